// The faint copy of where the curves were when a drag began. It copies the drawn paths, because
// more traces would slow every frame of the drag.

export function leaveGhost(element: HTMLElement): void {
  for (const layer of element.querySelectorAll('.cartesianlayer .scatterlayer')) {
    const ghost = document.createElementNS('http://www.w3.org/2000/svg', 'g')
    ghost.classList.add('ghost')
    for (const path of layer.querySelectorAll<SVGPathElement>('path.js-line')) {
      const trace = path.closest<SVGGElement>('.trace')!
      const isGuideOrContext = trace.querySelector('text') || Number(trace.style.opacity) < 1
      if (isGuideOrContext) continue
      const copy = path.cloneNode() as SVGPathElement
      copy.removeAttribute('class')
      ghost.append(copy)
    }
    layer.before(ghost)
  }
}

export function clearGhost(element: HTMLElement): void {
  for (const ghost of element.querySelectorAll('.ghost')) ghost.remove()
}

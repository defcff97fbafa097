// What a lesson needs in Present: a clicker's keys, and text that fits the screen.

const FORWARD = ['PageDown', 'ArrowRight', 'ArrowDown', ' ']
const BACK = ['PageUp', 'ArrowLeft', 'ArrowUp']

/** A control keeps its own keys only if Tab led to it, so a clicker goes on working after a drag. */
let hasTabbed = false

/** Returns what ends it. */
export function connectClicker(turn: (way: 1 | -1) => void): () => void {
  function onKey(event: KeyboardEvent): void {
    const { key, shiftKey, target } = event
    if (key === 'Tab') hasTabbed = true
    const way = BACK.includes(key) || (key === ' ' && shiftKey) ? -1 : FORWARD.includes(key) ? 1 : 0
    const isIn = (selector: string): boolean =>
      target instanceof Element && target.closest(selector) !== null
    if (way === 0 || event.ctrlKey || event.metaKey || event.altKey || isIn('dialog, .popover'))
      return
    const isWanted =
      isIn('input:not([type=range], [type=radio])') ||
      (hasTabbed && isIn('input, button, select, summary, .plot'))
    if (isWanted && !key.startsWith('Page')) return
    event.preventDefault()
    event.stopPropagation()
    if (!event.repeat) turn(way)
  }
  const listening = new AbortController()
  const options = { capture: true, signal: listening.signal }
  addEventListener('keydown', onKey, options)
  addEventListener('pointerdown', () => (hasTabbed = false), options)
  return () => listening.abort()
}

const SMALLEST_SHARE = 0.6

/** Shrinks the rail's type until it needs no scrolling. Returns what ends it. */
export function keepFitted(rail: HTMLElement): () => void {
  function fit(): void {
    for (let share = 1; share > SMALLEST_SHARE - 0.01; share -= 0.04) {
      rail.style.setProperty('--fit', share.toFixed(2))
      if (rail.scrollHeight <= rail.clientHeight) break
    }
  }
  const [sizes, content] = [new ResizeObserver(fit), new MutationObserver(fit)]
  sizes.observe(rail)
  for (const card of rail.querySelectorAll('.lesson'))
    content.observe(card, { childList: true, subtree: true })
  document.fonts.addEventListener('loadingdone', fit)
  fit()
  return () => {
    sizes.disconnect()
    content.disconnect()
    document.fonts.removeEventListener('loadingdone', fit)
    rail.style.removeProperty('--fit')
  }
}

// What lies over a plot on screen: where curves were, the user's marks, and the point in hand.
import { inPanel, type Series } from '../../figure/figure.ts'
import { colourOf, dashesOf, type Pen, SKETCH_PEN } from '../../figure/palette.ts'
import { curveKey, heightAt } from '../../figure/readings.ts'
import { clipTo, nearestIn, pathThrough } from '../../render/marks/geometry.ts'
import type { Sheet } from '../../render/marks/layer.ts'
import { blockOf } from '../../render/marks/rich-text.ts'

/** A point under the pointer or the keys. */
export interface Cursor {
  panel: number
  x: number
  y: number
  pen: Pen
  /** The key of a curve that is being pulled to it. A line shows the gap between them. */
  curve?: string
  words?: string
}

const sources = new WeakMap<Element, string>()

/** Gives each part a group, and parses only those that have changed. */
export function fillLayer(layer: Element, parts: string[]): void {
  while (layer.children.length > parts.length) layer.lastElementChild!.remove()
  parts.forEach((svg, i) => {
    const group =
      layer.children[i] ?? layer.appendChild(document.createElementNS(layer.namespaceURI, 'g'))
    if (sources.get(group) !== svg) sources.set(group, (group.innerHTML = svg))
  })
}

export function ghostsSvg({ geometry, font, palette }: Sheet, ghosts: Series[]): string {
  const width = 0.2 * font.size
  const panels = geometry.panels.map((area, panel) => {
    const paths = inPanel(ghosts, panel).map(({ x, y, pen }) => {
      const pixels = y.map((value, i) => geometry.toPixel(panel, x[i], value ?? NaN))
      return `<path d="${pathThrough(pixels)}" stroke="${colourOf(pen, palette)}" stroke-dasharray="${dashesOf(pen, width).join(' ')}"/>`
    })
    return `<svg ${clipTo(area)}>${paths.join('')}</svg>`
  })
  return ghosts.length > 0
    ? `<g class="ghost" fill="none" stroke-width="${width}">${panels.join('')}</g>`
    : ''
}

export function cursorSvg({ figure, geometry, font, palette }: Sheet, cursor?: Cursor): string {
  const area = cursor && geometry.panels[cursor.panel]
  if (!area || figure.kind !== 'lines') return ''
  const { panel, x, y, pen, curve, words } = cursor
  const [[left, top], colour] = [geometry.toPixel(panel, x, y), colourOf(pen, palette)]
  if (!Number.isFinite(left + top)) return ''
  const pulled = inPanel(figure.series, panel).find((each) => curveKey(each) === curve)
  const height = pulled && heightAt(figure, pulled, x)
  const reached =
    height === undefined ? top : nearestIn(area, geometry.toPixel(panel, x, height))[1]
  const parts = [
    Math.abs(reached - top) > 3 &&
      `<path class="gap" d="M${left} ${top}V${reached}" stroke="${colour}" stroke-width="2" stroke-dasharray="2 3"/>`,
    `<circle class="handle" cx="${left}" cy="${top}" r="${0.55 * font.size}" fill="${palette.ground}" stroke="${colour}" stroke-width="2.5"/>`,
  ]
  if (words) {
    const block = blockOf(
      words,
      font,
      palette.ground,
      Math.min(24 * font.size, geometry.whole.width),
    )
    const [width, tall] = [block.width + 12, block.height + 6]
    const room = {
      ...geometry.whole,
      width: geometry.whole.width - width,
      height: geometry.whole.height - tall,
    }
    const isBelow = reached < top - 3 || top - area.top < tall + 20
    const corner = nearestIn(room, [left - width / 2, isBelow ? top + 22 : top - tall - 16])
    parts.push(
      `<g transform="translate(${corner})"><rect width="${width}" height="${tall}" rx="4" fill="${palette.text}"/><g transform="translate(6 3)">${block.svg}</g></g>`,
    )
  }
  return parts.filter(Boolean).join('')
}

export function sketchSvg({ geometry, font }: Sheet, points: [number, number][]): string {
  if (points.length === 0 || geometry.panels.length === 0) return ''
  const path = pathThrough(points.map(([x, y]) => geometry.toPixel(0, x, y)))
  return `<path class="sketch" d="${path}h0" fill="none" stroke="${SKETCH_PEN}" stroke-width="${0.26 * font.size}" stroke-linecap="round" stroke-linejoin="round"/>`
}

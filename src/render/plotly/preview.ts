// A chart of curves as plain SVG, for the time that Plotly takes to load.
import type { PlotData } from 'plotly.js'
import type { Figure } from '../../figure/figure.ts'
import { clipTo, type Geometry, pathThrough } from '../marks/geometry.ts'
import type { Drawing, Look } from './look.ts'
import { axisSvg } from './quick-axes.ts'

/** A preview must not leave out a point, a panel's name or a date. */
export const hasPreview = (figure: Figure): boolean =>
  figure.kind === 'lines' &&
  !figure.x.isDate &&
  !figure.panels?.length &&
  figure.series.every(({ mark = 'line' }) => mark === 'line')

export function previewSvg({ data, layout }: Drawing, geometry: Geometry, look: Look): string[] {
  const paths = (data as PlotData[]).map(({ x, y, line, opacity = 1, fillcolor = 'none' }) => {
    const pixels = (y as (number | null)[]).map((value, i) =>
      geometry.toPixel(0, x[i] as number, value ?? NaN),
    )
    const stroke = `stroke="${line.color ?? 'none'}" stroke-width="${line.width}" stroke-dasharray="${line.dash?.replace('solid', 'none') ?? 'none'}"`
    return `<path d="${pathThrough(pixels)}" fill="${fillcolor}" opacity="${opacity}" ${stroke}/>`
  })
  return [
    axisSvg(layout, 'x', look),
    axisSvg(layout, 'y', look),
    `<svg class="preview" ${clipTo(geometry.whole)}>${paths.join('')}</svg>`,
  ]
}

// What the pointer finds on an exported page, worked out beforehand so that its script stays small.
import { asDate, type Axis, inPanel, isMarker } from '../../figure/figure.ts'
import { frameIn, onScale } from '../../figure/frame.ts'
import { colourOf } from '../../figure/palette.ts'
import { panelsOf } from '../marks/geometry.ts'
import type { Page } from '../page/page.ts'

/** Its place on the page, the line that says where it is, and its value. */
export type Reading = [left: number, top: number, place: string, value: string]

export interface Track {
  name: string
  colour: string
  panel: number
  /** It is read together with the other curves of its panel. */
  isCurve?: boolean
  step?: number
  readings: Reading[]
}

const written = (axis: Axis, value: number): string =>
  axis.isDate ? asDate(value) : String(Number(value.toPrecision(4))).replace(/^-/, '−')

export function tracksOf({ print, drawing }: Page): Track[] {
  const { figure, frame, palette } = print
  const valueAxis = figure.kind === 'lines' ? figure.y : figure.z
  const placeOn = (axis: 'x' | 'y', at: number): string =>
    `${figure[axis].title}: ${written(figure[axis], at)}`

  function shareOf(axis: 'x' | 'y', value: number, panel: number): number {
    const [low, high] = frameIn(figure, frame, panel)[axis]!
    const share = (onScale(figure[axis], value) - low) / (high - low)
    return figure[axis].reversed ? 1 - share : share
  }

  return panelsOf(drawing.layout).flatMap(({ left, top, width, height }, panel): Track[] => {
    /** None for a gap, or for a point outside the frame. */
    function readingAt(x: number, y: number | null, value: number | null): Reading[] {
      if (y === null || value === null) return []
      const [across, up] = [shareOf('x', x, panel), shareOf('y', y, panel)]
      if (![across, up].every((share) => Math.abs(share - 0.5) < 0.501)) return []
      const pixel = (at: number): number => Number(at.toFixed(2))
      return [
        [
          pixel(left + across * width),
          pixel(top + (1 - up) * height),
          figure.kind === 'lines' ? placeOn('x', x) : `${placeOn('x', x)}\n${placeOn('y', y)}`,
          written(valueAxis, value) + (valueAxis.suffix ?? ''),
        ],
      ]
    }

    if (figure.kind === 'lines') {
      return figure.series
        .filter((series) => series.mark !== 'none' && (series.panel ?? panel) === panel)
        .map((series) => ({
          name: series.name,
          colour: colourOf(series.pen, palette),
          panel,
          isCurve: !isMarker(series) && (!series.isUnlisted || series.sweepStep !== undefined),
          step: series.sweepStep,
          readings: series.x.flatMap((x, i) => readingAt(x, series.y[i], series.y[i])),
        }))
    }
    const sheet = figure.sheets[panel] ?? { name: '', x: [], y: [], z: [] }
    const cells = sheet.y.flatMap((y, row) =>
      sheet.x.flatMap((x, column) => readingAt(x, y, sheet.z[row][column])),
    )
    const clouds = inPanel(figure.clouds, panel).map(({ name, pen, x, y, z }) => ({
      name,
      colour: colourOf(pen, palette),
      panel,
      readings: z.flatMap((value, i) => readingAt(x[i], y[i], value)),
    }))
    return [...clouds, { name: sheet.name, colour: palette.text, panel, readings: cells }]
  })
}

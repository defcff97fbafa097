// A special function for the chosen value, beside a fixed family.
import type { LineFigure } from '../../figure/figure.ts'
import type { Ask } from '../../jobs/ask.ts'
import type { TableRequest } from '../../jobs/function-tables.ts'
import { linearGrid } from '../../quant/math/grid.ts'
import type { Scene } from '../../scene/schema.ts'
import { formatNumber } from '../../text/numbers.ts'
import type { Viewport } from '../chart.ts'
import { type Description, lines } from '../common/figures.ts'
import { ABOVE_ZERO, gridAcross } from '../common/grids.ts'

interface Family extends Description {
  name: TableRequest['name']
  /** The symbols of the fixed arguments. */
  symbols: string[]
  /** The fixed arguments of each curve. The chosen one comes first, and so gets the solid pen. */
  curves: number[][]
  points: number[]
}

export const FUNCTION_POINTS = 200

/** The frame's, or from just above zero, with more points there, where these functions turn fastest. */
export const upTo = ({ x, scenes }: Viewport, endIn: (scene: Scene) => number): number[] => {
  if (x) return gridAcross(x, 2 * FUNCTION_POINTS, ABOVE_ZERO)
  const end = Math.max(...scenes.map(endIn))
  return linearGrid(0.02, 1, 197).map((t) => Number((end * t * t).toPrecision(5)))
}

export function functionLines(
  ask: Ask,
  { name, symbols, curves, points, ...about }: Family,
): LineFigure {
  const { output, problem } = ask('functionTable', { name, curves, points })
  const nameOf = (fixed: number[]): string =>
    symbols.map((symbol, i) => `${symbol} = ${formatNumber(fixed[i])}`).join(', ') || about.y.title
  return lines(
    { ...about, notes: [problem] },
    output?.map((readings, pen) => ({
      ...(pen === 0 ? { id: 'chosen' } : { id: `family ${pen}`, givesWay: true }),
      name: nameOf(curves[pen]),
      pen,
      x: points,
      readings,
    })),
  )
}

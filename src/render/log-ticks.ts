import { roundGrid } from '../quant/math/grid.ts'
import { formatNumber } from '../text/numbers.ts'
import type { Axis, Range } from '../figure/figure.ts'

/**
 * Plain numbers for a log axis that is too short for powers of ten alone. There Plotly would label
 * 0.5 as 5, and pgfplots would use fractional powers.
 */
export function shortLogTicks([from, to]: Range): Axis['ticks'] {
  if (!(to - from < 2.5)) return undefined
  const [low, high] = [10 ** from, 10 ** to]
  const values =
    high > 10 * low
      ? [0, 1, 2, 3].flatMap((i) => [1, 2, 5].map((digit) => digit * 10 ** (Math.floor(from) + i)))
      : roundGrid(low, high, 3)
  return values
    .filter((value) => value >= low * (1 - 1e-9) && value <= high * (1 + 1e-9))
    .map((value) => ({ value, label: formatNumber(value) }))
}

// A split that was not adjusted for shows as one return that would swamp any estimate of vol.
import { quantile } from '../math/statistics.ts'

const RATIOS = [1.5, 2, 3, 4, 5, 6, 7, 8, 10, 15, 20, 25, 30, 50]

/** A sentence on the first such return. `whereOf` names the row of a close. */
export function splitWarning(
  close: number[],
  whereOf: (row: number) => string,
): string | undefined {
  const sizes = close.slice(1).map((each, i) => Math.abs(Math.log(each / close[i])))
  const usual = quantile(
    sizes.toSorted((a, b) => a - b),
    0.5,
  )
  const ratioOf = (size: number) =>
    RATIOS.find((ratio) => Math.abs(size - Math.log(ratio)) < 0.02 + 3 * usual)
  const at = sizes.findIndex((size) => size > 0.6 || (size > 15 * usual && ratioOf(size)))
  if (at < 0) return undefined
  const ratio = ratioOf(sizes[at])
  const parts = ratio === 1.5 ? [3, 2] : [ratio, 1]
  const kind = ratio
    ? `a ${(close[at + 1] < close[at] ? parts : parts.reverse()).join('-for-')} split`
    : 'a split or a typo'
  return `The price jumps ${whereOf(at + 1)}, as it would for ${kind}. If so, estimates of vol need adjusted closes.`
}

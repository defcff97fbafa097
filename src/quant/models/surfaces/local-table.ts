// Local variance at every level and time, as a pricer needs it. Where Dupire's formula gives none, the
// nearest trusted value is carried on flat, and a price that this can affect says so.
import { InputError } from '../../input-error.ts'
import { intervalOf } from '../../math/spline.ts'
import { memory } from '../../remember.ts'
import { FINE_DATES, type Section, sectionOf, type Source } from './source.ts'

const HALF = 300
/** Half of the nodes lie within this of the forward. */
const FOCUS = 0.25
const LARGEST_VARIANCE = 1e4

/** Each row has a value at these k = ln(S/F). */
export const LEVELS = Float64Array.from({ length: 2 * HALF + 1 }, (_, i) => {
  const u = (i - HALF) / (HALF + 1)
  return (FOCUS * u) / (1 - Math.abs(u))
})

export function placeOf(k: number): number {
  const place = HALF + ((HALF + 1) * k) / (FOCUS + Math.abs(k))
  return place > 0 ? Math.min(place, 2 * HALF - 1e-9) : 0
}

export function lookUp(row: Float64Array, k: number): number {
  const place = placeOf(k)
  const i = place | 0
  return row[i] + (place - i) * (row[i + 1] - row[i])
}

export interface LocalTable {
  /** The mean local variance between two times, at each of the levels. */
  over(from: number, to: number): Float64Array
  /** Why a price here may not be the source's. */
  caveat(k: number, expiry: number): string | undefined
}

/** `patched` is roughly the chance that the spot is where a value was carried on. */
function rowOf(section: Section, before?: Float64Array): { row: Float64Array; patched: number } {
  const row = LEVELS.map((k) => {
    const variance = section.localVariance(k)
    return typeof variance === 'number' && variance < LARGEST_VARIANCE ? variance : NaN
  })
  let [centre, patched] = [-1, 0]
  row.forEach((variance, i) => {
    if (variance >= 0)
      centre = centre < 0 || Math.abs(i - HALF) < Math.abs(centre - HALF) ? i : centre
    else if (i > 0) patched += Math.abs(section.density(LEVELS[i])) * (LEVELS[i] - LEVELS[i - 1])
  })
  if (centre < 0 && !before)
    throw new InputError('The source has no local vol: its variance is not above zero.')
  if (centre < 0) return { row: before!, patched: 1 }
  for (let i = centre + 1; i < row.length; i++) if (!(row[i] >= 0)) row[i] = row[i - 1]
  for (let i = centre - 1; i >= 0; i--) if (!(row[i] >= 0)) row[i] = row[i + 1]
  return { row, patched }
}

function buildTable(source: Source): LocalTable {
  const lastExpiry = source.expiries.at(-1)!
  const inner = FINE_DATES.filter((date) => date < lastExpiry)
  const dates = [...new Set([0, ...inner, ...source.expiries, Infinity])].sort((a, b) => a - b)
  /** For each stretch between dates: its row, the integrals up to its start, and the time spent patched. */
  const cells: { row: Float64Array; total: Float64Array; patched: number; share: number }[] = []

  function cellAt(time: number) {
    const index = intervalOf(dates, time * (1 - 1e-12))
    for (let i = cells.length; i <= index; i++) {
      const [before, width] = [cells[i - 1], dates[i] - dates[i - 1]]
      const { row, patched } =
        dates[i] === lastExpiry
          ? { row: before.row, patched: 0 }
          : rowOf(sectionOf(source, (dates[i] + dates[i + 1]) / 2), before?.row)
      const total = before
        ? before.total.map((sum, n) => sum + width * before.row[n])
        : row.map(() => 0)
      cells.push({
        row,
        total,
        share: patched,
        patched: before ? before.patched + width * before.share : 0,
      })
    }
    return { ...cells[index], since: time - dates[index] }
  }

  return {
    over(from, to) {
      const [a, b] = [cellAt(from), cellAt(to)]
      if (a.row === b.row && a.total === b.total) return a.row
      const mean = new Float64Array(LEVELS.length)
      for (let i = 0; i < mean.length; i++) {
        mean[i] =
          Math.max(b.total[i] + b.since * b.row[i] - a.total[i] - a.since * a.row[i], 0) /
          (to - from)
      }
      return mean
    },
    caveat(k, expiry) {
      if (expiry > lastExpiry * (1 + 1e-9))
        return 'the source ends before this expiry, and its last local vol is carried on'
      if (source.startsLate && expiry < source.expiries[0])
        return "the source's smile is too sharp at this expiry, and a later one stands in for it"
      const { patched, since, share } = cellAt(expiry)
      if (patched + since * share > 5e-4 * expiry) {
        return 'the source has arbitrage or too sharp a peak in places, where the local vol is carried on flat, so the smile can differ from it'
      }
      if (!source.isQuoted) return undefined
      const { from, to } = source.curve(
        source.expiries.findIndex((each) => each >= expiry * (1 - 1e-9)),
      )
      return k < from - 1e-9 || k > to + 1e-9
        ? 'the strike is beyond the quotes, whose wing is carried on'
        : undefined
    },
  }
}

const tables = memory<LocalTable>(6)

export const localTableOf = (source: Source): LocalTable =>
  tables(source.key, () => buildTable(source))

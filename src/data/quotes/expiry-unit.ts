// Times to expiry that are written as labels or as bare numbers.
import { parseTenor } from '../cells/tenors.ts'
import { keyOf, wordsOf } from '../cells/words.ts'
import { extent } from '../lists.ts'
import { ask, type Reading } from '../reading.ts'
import type { Sheet } from '../table/sheets.ts'
import type { Hints } from '../types.ts'

type Unit = NonNullable<Hints['expiryUnit']>

const PER_YEAR: Record<Unit, number> = { days: 365, months: 12, years: 1 }

function statedUnit(label: string): Unit | undefined {
  const key = keyOf(label)
  if (/day|dte|jours|tage|dias|\(d\)/.test(key) || /\(d\)/i.test(label)) return 'days'
  if (/month|mois|monate/.test(key) || /\(m\)/i.test(label)) return 'months'
  return /year|yrs|annee|jahre/.test(key) || /\(y\)/i.test(label) ? 'years' : undefined
}

function onlyUnit(values: number[], label: string): Unit | undefined {
  const { min, max } = extent(values)
  if (!values.every(Number.isInteger)) return max > 30 ? 'days' : 'years'
  const long = values.filter((value) => value > 12)
  const suitsMonths =
    (values.includes(12) || values.includes(24)) && long.every((value) => value % 3 === 0)
  const suitsYears = min <= 2 && max <= 30 && long.every((value) => value % 5 === 0)
  if (suitsMonths && max <= 360) return undefined
  if (max > 12 && !suitsYears) return 'days'
  // T is a time in years in every formula.
  return wordsOf(label).some((word) => word === 't' || word === 'tau') ? 'years' : undefined
}

/** Reads a column of these cells in years. */
export function tenorReader(
  sheet: Sheet,
  label: string,
  cells: Iterable<string>,
  { hints, understood, notes }: Reading,
): (cell: string | undefined) => number | undefined {
  const values = Array.from(new Set(cells)).flatMap((cell) => sheet.number(cell) ?? [])
  if (values.length === 0) return parseTenor
  const given = hints.expiryUnit ?? statedUnit(label)
  const unit = given ?? onlyUnit(values, label)
  if (!unit) {
    ask(
      ['expiryUnit'],
      `The expiries in ${sheet.name} (${values.slice(0, 5).join(', ')}) may be days, months or ` +
        'years. Say which.',
    )
  }
  if (!given) notes.add(`Expiries were read as ${unit}.`)
  if (!hints.expiryUnit) understood.expiryUnit = unit
  return (cell) => {
    const value = sheet.number(cell)
    return value === undefined ? parseTenor(cell) : value / PER_YEAR[unit]
  }
}

/** The quote date on which expiry dates and counts of days or years beside them all agree. */
export function countBack(pairs: [expiryDay: number, count: number][]): number | undefined {
  const isWhole = pairs.every(([, count]) => Number.isInteger(count))
  for (const daysPerUnit of isWhole ? [1, 365] : [365]) {
    const days = pairs.map(([expiryDay, count]) => expiryDay - count * daysPerUnit)
    const { min, max } = extent(days)
    const isNear = pairs.every(([, count]) => count * daysPerUnit < 30 * 365)
    if (isNear && max - min < 0.5 && Math.abs(min - Math.round(min)) < 0.25) return Math.round(min)
  }
  return undefined
}

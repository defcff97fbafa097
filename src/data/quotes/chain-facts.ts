// What the side columns of a chain give away about the quote date, the spot and the exercise.
import { parseContract, parseType } from '../cells/contracts.ts'
import { zoneOffset } from '../cells/dates.ts'
import { isPercent } from '../cells/numbers.ts'
import { extent, median, most, sampleOf } from '../lists.ts'
import { cellsOf } from '../table/header.ts'
import type { Sheet } from '../table/sheets.ts'
import type { ChainLayout } from './chain-layout.ts'
import type { DayReader } from './days.ts'
import { countBack } from './expiry-unit.ts'
import type { Facts } from './facts.ts'
import type { Section } from './sections.ts'

/** Vendors define moneyness in several ways. The right one gives the same spot in every row. */
function spotFromMoneyness(sheet: Sheet, { legs: [leg], sample }: ChainLayout): number | undefined {
  const rows = sample.flatMap((row) => {
    const cell = row[leg.moneyness ?? -1]
    const [value, strike] = [sheet.number(cell), sheet.number(row[leg.strike ?? -1])]
    if (value === undefined || !strike) return []
    const isPut = parseType(row[leg.type ?? -1]) === 'put'
    return { strike, isPut, moneyness: isPercent(cell) ? value / 100 : value }
  })
  if (new Set(rows.map(({ strike }) => strike)).size < 3) return undefined
  const ratios: ((moneyness: number, isPut: boolean) => number)[] = [
    (moneyness, isPut) => (isPut ? 1 + moneyness : 1 - moneyness),
    (moneyness) => 1 + moneyness,
    (moneyness) => (moneyness > 10 ? moneyness / 100 : moneyness),
  ]
  for (const ratio of ratios) {
    const spots = rows.map(({ strike, moneyness, isPut }) => strike / ratio(moneyness, isPut))
    const spot = median(spots) ?? 0
    const agreeing = spots.filter((each) => Math.abs(each / spot - 1) < 1e-3)
    if (spot > 0 && agreeing.length > 0.8 * spots.length) return Number(spot.toPrecision(7))
  }
  return undefined
}

function dayCounts(
  sheet: Sheet,
  { legs: [leg], sample }: ChainLayout,
  sections: Section[],
  days: DayReader,
): [number, number][] {
  const inHeadings = sampleOf(sections).map(({ heading, days: count }) => [
    heading && count !== undefined ? days.within(heading) : undefined,
    count,
  ])
  const inColumns = (leg.tenor === undefined ? [] : sample).map((row) => [
    parseContract(row[leg.symbol ?? -1])?.expiryDay ?? days.day(row[leg.expiry ?? -1]),
    sheet.number(row[leg.tenor ?? -1]),
  ])
  return [...inHeadings, ...inColumns].flatMap(([day, count]): [number, number][] =>
    day !== undefined && count !== undefined && count > 0 ? [[day, count]] : [],
  )
}

export function addChainFacts(
  facts: Facts,
  sheet: Sheet,
  layout: ChainLayout,
  sections: Section[],
  days: DayReader,
): void {
  const { legs, body, sample } = layout
  facts.spot ??= spotFromMoneyness(sheet, layout)
  facts.dates.push(
    {
      source: 'the days to expiry',
      read: () => countBack(dayCounts(sheet, layout, sections, days)),
    },
    {
      source: 'the latest trade',
      read: () => {
        const cells = new Set(legs.flatMap(({ lastTrade }) => cellsOf(body, lastTrade ?? -1)))
        // Whatever zone it is shown in, a trading day closes on the same date in UTC.
        const inUtc = (cell: string): number | [] => {
          const time = days.time(cell)
          return time === undefined ? [] : Math.floor(time - zoneOffset(cell))
        }
        const { max } = extent(Array.from(cells).flatMap(inUtc))
        return max > -Infinity ? max : undefined
      },
    },
  )
  const styles = cellsOf(sample, legs[0].style ?? -1)
  if (most(styles, (cell) => /^a/i.test(cell))) facts.exercise = 'american'
  if (most(styles, (cell) => /^e/i.test(cell))) facts.exercise = 'european'
}

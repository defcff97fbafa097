// FX quotes: an at-the-money vol, risk reversals and butterflies by delta (Reiswich and Wystup, 2010).
// At the money is the straddle with no delta, and a butterfly is that of the smile itself.
import { normalCdf, normalQuantile } from '../../quant/math/normal.ts'
import { solveRising } from '../../quant/math/solvers.ts'
import { isPercent } from '../cells/numbers.ts'
import { keyOf } from '../cells/words.ts'
import { countOf, median } from '../lists.ts'
import { ask, drop, type Reading } from '../reading.ts'
import { cellsOf, findTable, previewTable, type Table } from '../table/header.ts'
import type { Row, Sheet } from '../table/sheets.ts'
import { DELTA_NAMES } from '../types.ts'
import { dayReader } from './days.ts'
import { tenorReader } from './expiry-unit.ts'
import { readFacts } from './facts.ts'
import { type Field, nameOf } from './names.ts'
import type { Quote, QuoteTable } from './quote.ts'
import { volReader } from './stated-vols.ts'

interface Wing {
  delta: number
  reversal?: number
  butterfly?: number
}

export interface FxLayout extends Table, Partial<Record<Field | 'domestic' | 'foreign', number>> {
  atTheMoney: number
  wings: Required<Wing>[]
}

function columnOf(
  name: string,
):
  | { part: 'atTheMoney' | 'domestic' | 'foreign' }
  | { part: 'reversal' | 'butterfly'; delta: number }
  | undefined {
  const key = keyOf(name)
  if (/^atm|atm(vol|f)?$|^atthemoney/.test(key)) return { part: 'atTheMoney' }
  if (
    /^(r(ate)?)?(dom(estic)?|term|quote)(rate)?$|^rd$/.test(key) &&
    key !== 'term' &&
    key !== 'quote'
  )
    return { part: 'domestic' }
  if (/^(r(ate)?)?(for(eign)?|base)(rate)?$|^rf$/.test(key)) return { part: 'foreign' }
  const [, delta = '25'] = /(\d\d?)/.exec(key) ?? []
  const rest = key.replace(/\d+(d(elta)?|δ)?|vol/g, '')
  const part = /^(rr|riskrev(ersal)?)$/.test(rest)
    ? 'reversal'
    : /^(bf|fly|butterfly|str(angle)?)$/.test(rest)
      ? 'butterfly'
      : undefined
  return part && +delta > 0 && +delta < 50 ? { part, delta: +delta / 100 } : undefined
}

export function findFxLayout(sheet: Sheet): FxLayout | undefined {
  const table = findTable(sheet, (row) => countOf(row, columnOf))
  const found: Omit<Partial<FxLayout>, 'wings'> = {}
  const wings = new Map<number, Wing>()
  table.header.forEach((name, index) => {
    const [column, field] = [columnOf(name), nameOf(name)?.field]
    if (column && 'delta' in column)
      wings.set(column.delta, {
        ...wings.get(column.delta),
        delta: column.delta,
        [column.part]: index,
      })
    else if (column) found[column.part] ??= index
    else if (field) found[field] ??= index
  })
  const whole = [...wings.values()].filter(
    (wing): wing is Required<Wing> => wing.reversal !== undefined && wing.butterfly !== undefined,
  )
  return found.atTheMoney === undefined || whole.length === 0
    ? undefined
    : { ...table, ...found, atTheMoney: found.atTheMoney, wings: whole }
}

/** ln(K/F) at which an option of this deviation has the delta, which is negative for a put. */
function placeAt(delta: number, s: number, isAdjusted: boolean): number | null {
  const side = Math.sign(delta)
  if (Math.abs(delta) >= 1) return null
  const plain = s * (s / 2 - side * normalQuantile(Math.abs(delta)))
  if (!isAdjusted) return plain
  // A call's adjusted delta rises and then falls with the strike. The quoted one is on the way down.
  return solveRising(
    (k) => delta - side * Math.exp(k) * normalCdf((-side * (k + (s * s) / 2)) / s),
    plain,
    s / 20,
    1e-12,
  )
}

export function readFx(
  sheet: Sheet,
  layout: FxLayout,
  otherRows: Row[],
  reading: Reading,
): QuoteTable {
  const { hints, understood, notes } = reading
  const { header, body, above } = layout
  const dated = [layout.quoteDate, layout.expiry].flatMap((column) => cellsOf(body, column ?? -1))
  const days = dayReader(sheet, dated, reading)
  const facts = readFacts(sheet, [...above, ...otherRows], days)
  const { read: readVol } = volReader(sheet, cellsOf(body, layout.atTheMoney), reading)
  const rateCells = [layout.domestic, layout.foreign].flatMap((column) =>
    cellsOf(body, column ?? -1),
  )
  const areRatesPercent = rateCells.some(
    (cell) => isPercent(cell) || Math.abs(sheet.number(cell) ?? 0) > 0.3,
  )
  const timeColumn = layout.tenor ?? layout.expiry ?? 0
  const readTenor = tenorReader(sheet, header[timeColumn], cellsOf(body, timeColumn), reading)
  const usualSpot = median(cellsOf(body, layout.spot ?? -1).map((cell) => sheet.number(cell)))
  const convention = hints.delta ?? (understood.delta = 'spot')
  const isAdjusted = convention.endsWith('adjusted')
  notes.add(
    `Strikes come from ${DELTA_NAMES[convention]}s, with the straddle that has no delta at the money.`,
  )
  reading.tables.push(previewTable(sheet.name, 'FX quotes by delta', layout))

  const quotes = body.flatMap((row): Quote[] => {
    const cell = (column: number | undefined): string | undefined => row[column ?? -1]
    const level = readVol(cell(layout.atTheMoney))
    if (!level) return []
    const [quoteDay, expiryDay] = [
      days.day(cell(layout.quoteDate) ?? hints.quoteDate),
      days.day(cell(layout.expiry)),
    ]
    const overnight = /^o\/?n$/i.test(row[timeColumn]) ? 1 / 365 : undefined
    const expiry =
      quoteDay && expiryDay
        ? (expiryDay - quoteDay) / 365
        : (overnight ?? readTenor(cell(timeColumn)))
    if (!expiry || !(expiry > 0)) return (drop(reading, 'no readable expiry'), [])
    const spot = hints.spot ?? sheet.number(cell(layout.spot)) ?? usualSpot ?? facts.spot
    if (!spot)
      ask(
        ['spot'],
        `${sheet.name} quotes vols by delta, and their strikes need the spot. Give the spot.`,
      )
    const [domestic, foreign] = [
      layout.domestic ?? layout.rate,
      layout.foreign ?? layout.dividend,
    ].map((column) => {
      const value = sheet.number(cell(column))
      return value === undefined
        ? undefined
        : areRatesPercent || Math.abs(value) > 0.3
          ? value / 100
          : value
    })
    const rate = hints.rate ?? domestic ?? facts.rate
    const dividend = hints.dividend ?? foreign ?? facts.dividend
    const stated = hints.dividend === undefined ? sheet.number(cell(layout.forward)) : undefined
    const forward = stated ?? spot * Math.exp(((rate ?? 0) - (dividend ?? 0)) * expiry)
    const growth = convention.startsWith('spot')
      ? (spot / forward) * Math.exp((rate ?? 0) * expiry)
      : 1
    const quoteAt = (k: number | null, vol: number): Quote => ({
      ...{ strike: forward * Math.exp(k ?? 0), vol, expiry, spot, forward: stated, rate, dividend },
      quoteDay: layout.quoteDate === undefined ? undefined : quoteDay,
      fault: k !== null && vol > 0 ? undefined : 'no strike has its delta',
    })
    const wings = layout.wings.flatMap(({ delta, reversal, butterfly }) => {
      const [tilt, bend] = [reversal, butterfly].map((column) => readVol(cell(column)))
      if (tilt === undefined || bend === undefined) return []
      return [-1, 1].map((side) => {
        const vol = level + bend + (side * tilt) / 2
        return quoteAt(
          vol > 0 ? placeAt(side * delta * growth, vol * Math.sqrt(expiry), isAdjusted) : null,
          vol,
        )
      })
    })
    return [quoteAt(((isAdjusted ? -1 : 1) * level * level * expiry) / 2, level), ...wings]
  })
  return { name: sheet.name, quotes, facts, strikeLabel: 'strike', isInMoney: true }
}

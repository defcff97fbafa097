// Which columns of a price history hold the date and the prices.
import { isDate, numericDate } from '../cells/dates.ts'
import { isNumber, isPercent } from '../cells/numbers.ts'
import { glossary, keyOf, withoutUnit, wordsOf } from '../cells/words.ts'
import { best, countOf, extent, most } from '../lists.ts'
import { cellsOf, findTable, hintedRole, type Table } from '../table/header.ts'
import type { Row, Sheet } from '../table/sheets.ts'
import type { Hints, Role } from '../types.ts'

const lookUp = glossary({
  date: `date dates datetime tradedate observationdate datum data fecha day jour tag timestamp time
    opentime period month дата 日期 日付`,
  close: `close closelast closingprice closeprice pxlast last lastprice dernier cloture zuletzt
    schluss schlusskurs ultimo cierre chiusura fechamento zamkniecie slot slotkoers закрытие 收盘
    收盘价 終値 settle settlement adjclose adjustedclose price prix cours kurs precio preco цена prc
    value level nav`,
  open: `open openprice openingprice pxopen ouv ouverture eroffn eroffnung eroffnungskurs erster
    apertura abertura otwarcie откр открытие 开盘 开盘价 始値`,
  high: `high highprice pxhigh plushaut haut hoch tageshoch max maximo maxima massimo najwyzszy hoog
    макс 最高 最高价 高値`,
  low: `low lowprice pxlow plusbas bas tief tagestief min minimo minima najnizszy laag мин 最低
    最低价 安値`,
  return:
    'return returns ret rtn rets logreturn logreturns logret simplereturn dailyreturn rendite rendement 收益率',
  ignore: `volume vol volumen wolumen pxvolume change chg variation var openinterest
    dividends stocksplits ticker symbol strike`,
})

const PRICE_NAMES = ['close', 'open', 'high', 'low'] as const

export type PriceColumns = Partial<Record<'date' | (typeof PRICE_NAMES)[number], number>>

export interface PriceLayout extends Table {
  columns: PriceColumns
  roles: Role[]
  /** The columns that could be the close, when there is no telling which. */
  rivals: number[]
}

function meaningOf(name: string): ReturnType<typeof lookUp> {
  const whole = lookUp(keyOf(name)) ?? lookUp(keyOf(withoutUnit(name)))
  if (whole) return whole
  // As in XYZ.Close or Close_XYZ, but not Prev Close or Close Change.
  const words = wordsOf(name)
  const meanings = words.flatMap((word) => lookUp(word) ?? [])
  const isQualified = words.some((word) => /^(prev|previous|adj|52w?|week)$/.test(word))
  if (meanings.length !== 1 || isQualified) return undefined
  return { ...meanings[0], rank: meanings[0].rank + 100 }
}

function findDateColumn(
  { header, sample }: Table,
  sheet: Sheet,
  free: number[],
): number | undefined {
  const isNamed = (column: number): boolean => meaningOf(header[column])?.meaning === 'date'
  const holds = (column: number, test: (cell: string) => boolean): boolean =>
    most(sample, (row) => test(row[column] ?? ''))
  const written = free.filter((column) => holds(column, isDate))
  if (written.length > 0) {
    return best(
      written,
      (column) => new Set(cellsOf(sample, column)).size + Number(isNamed(column)),
    )
  }
  const isNumericDate = (cell: string): boolean =>
    /^\d{5}/.test(cell) && numericDate(sheet.number(cell)) !== undefined
  // Unnamed, a number passes for a date only at the start of its row.
  return [...free.filter(isNamed), ...free.slice(0, 1)].find((at) => holds(at, isNumericDate))
}

/** Row numbers, as data frames write them. */
function isCounter({ body }: Table, column: number): boolean {
  const cells = cellsOf(body.slice(0, 10), column)
  return /^[01]$/.test(cells[0]) && cells.every((cell, index) => +cell === +cells[0] + index)
}

export function findPriceLayout(sheet: Sheet, hints: Hints): PriceLayout {
  const score = (row: Row): number => {
    const meanings = row.map((name) => hintedRole(hints, name, -1) ?? meaningOf(name)?.meaning)
    const found = new Set(meanings.filter(Boolean)).size
    // A title or an export stamp may use one of these words too.
    return row.some((cell) => isDate(cell) || isNumber(cell) || wordsOf(cell).length > 5) ||
      countOf(row, Boolean) < 2
      ? 0
      : found && found + Number(meanings.includes('close'))
  }
  const table = findTable(sheet, score)
  const { header, sample } = table
  const hinted = header.map((name, column) => hintedRole(hints, name, column))
  const free = header.flatMap((_, column) => (hinted[column] ? [] : column))
  const date = hinted.includes('date') ? hinted.indexOf('date') : findDateColumn(table, sheet, free)
  const numeric = free.filter((at) => at !== date && cellsOf(sample, at).some(isNumber))

  const candidatesFor = (role: Role): number[] => {
    if (hinted.includes(role)) return [hinted.indexOf(role)]
    if (role === 'close' && hinted.includes('return')) return candidatesFor('return')
    const named = numeric.filter((column) => meaningOf(header[column])?.meaning === role)
    const rankOf = (column: number): number => meaningOf(header[column])?.rank ?? 0
    const { min } = extent(named.map(rankOf))
    if (named.length > 0 || role !== 'close') return named.filter((at) => rankOf(at) === min)
    const returns = candidatesFor('return')
    if (returns.length > 0) return returns
    return numeric.filter(
      (column) =>
        !meaningOf(header[column]) &&
        !isCounter(table, column) &&
        !cellsOf(sample, column).some(isPercent),
    )
  }

  const columns: PriceColumns = { date }
  const roles = header.map((_, column): Role => (column === date ? 'date' : 'ignore'))
  for (const role of PRICE_NAMES) {
    const [column, rival] = candidatesFor(role)
    if (column === undefined || rival !== undefined) continue
    columns[role] = column
    const isReturn = hinted[column]
      ? hinted[column] === 'return'
      : meaningOf(header[column])?.meaning === 'return'
    roles[column] = isReturn ? 'return' : role
  }
  return { ...table, columns, roles, rivals: candidatesFor('close') }
}

// Which columns of a chain hold what, judged by their names and then by their cells.
import type { OptionType } from '../../quant/market.ts'
import { parseContract, parseType } from '../cells/contracts.ts'
import { isDate, numericDate } from '../cells/dates.ts'
import { isNumber } from '../cells/numbers.ts'
import { parseTenor } from '../cells/tenors.ts'
import { keyOf } from '../cells/words.ts'
import { groupBy, most } from '../lists.ts'
import { cellsOf, findTable, hintedRole, type Table } from '../table/header.ts'
import type { Row, Sheet } from '../table/sheets.ts'
import { type Hints, QUOTE_ROLES, type Role } from '../types.ts'
import { type Field, type Name, nameOf } from './names.ts'

/** The columns of one option in a row. Side by side, a row has two. */
export interface Leg extends Partial<Record<Field, number>> {
  side?: OptionType
}

export type Source = 'spread' | 'price' | 'vol' | 'last'

export interface ChainLayout extends Table {
  legs: Leg[]
  roles: Role[]
  /** The most reliable thing that the chain quotes. Undefined if it is no chain. */
  source?: Source
}

interface Column extends Name {
  index: number
}

const HINTED = -1
const BY_CONTENT = 1000
const VALUES: Field[] = ['bid', 'ask', 'price', 'last', 'vol', 'bidVol', 'askVol']
const NUMERIC: Field[] = [...VALUES, 'strike', 'moneyness', 'spot', 'forward', 'rate', 'dividend']

export const isDateCell = (sheet: Sheet, cell: string): boolean =>
  isDate(cell) || (/^\d{5}/.test(cell) && numericDate(sheet.number(cell)) !== undefined)

/** Some Barchart files name a ratio for which their rows have no cell. */
function withoutPhantomColumn(table: Table): Table {
  const { header, sample } = table
  const phantom = header.findIndex((name) => keyOf(name) === 'volumeopeninterestratio')
  const type = header.findIndex((name) => keyOf(name) === 'type')
  if (phantom < 0 || type < phantom || !most(sample, (row) => parseType(row[type - 1])))
    return table
  return { ...table, header: header.filter((_, column) => column !== phantom) }
}

function identify(sheet: Sheet, table: Table, index: number, hints: Hints): Name | undefined {
  const cells = cellsOf(table.sample, index)
  const role = hintedRole(hints, table.header[index], index)
  const named = nameOf(table.header[index])
  if (role === 'ignore') return undefined
  const field = QUOTE_ROLES.filter((each) => each !== 'ignore').find((each) => each === role)
  const name = field ? { field, rank: HINTED, side: named?.side } : named
  if (name?.field === 'expiry' || name?.field === 'tenor') {
    if (cells.length === 0) return undefined
    const isTenor = (cell: string): boolean =>
      !isDateCell(sheet, cell) && (isNumber(cell) || parseTenor(cell) !== undefined)
    return { ...name, field: most(cells, isTenor) ? 'tenor' : 'expiry' }
  }
  if (field) return name
  if (most(cells, parseContract)) return { field: 'symbol', rank: 0, side: named?.side }
  if (most(cells, parseType)) {
    // Exchanges have codes such as C and P too.
    const isSpelledOut = most(cells, (cell) => cell.length > 2)
    if (name?.field === 'type' || isSpelledOut) return { field: 'type', rank: 0 }
    const isCode = /^(.?x|exch.*)$/.test(keyOf(table.header[index]))
    if (!isCode && cells.every(parseType)) return { field: 'type', rank: BY_CONTENT }
  }
  if (!name || name.field === 'type') return undefined
  if (name.field === 'symbol') return { ...name, rank: BY_CONTENT }
  return NUMERIC.includes(name.field) && !cells.some(isNumber) ? undefined : name
}

/** Settles the names whose meaning depends on the other columns. */
function reconsider(columns: Column[], { header, sample }: Table): Column[] {
  const has = (...fields: Field[]): boolean => columns.some(({ field }) => fields.includes(field))
  const keys = header.map(keyOf)
  const hasContracts = columns.some(({ field, rank }) => field === 'symbol' && rank < BY_CONTENT)
  return columns.flatMap((column): Column | [] => {
    const key = keys[column.index]
    const cells = cellsOf(sample, column.index)
    const distinct = new Set(cells).size
    if (column.rank === HINTED) return column
    const isVolume =
      has('bid', 'price', 'last') && !cells.some((cell) => /%|[.,]\d\d?$|^0[.,]/.test(cell))
    if (key === 'vol' && isVolume) return []
    if (key === 'underlyingprice' && keys.includes('indexprice')) {
      return { ...column, field: 'forward' }
    }
    if (key === 'price' && distinct === 1 && cells.length > 2) return { ...column, field: 'spot' }
    if (key === 'date' && distinct > 1 && !hasContracts && !has('expiry', 'tenor')) {
      return { ...column, field: 'expiry' }
    }
    if (column.field === 'moneyness' && !has('strike') && !hasContracts) {
      return { ...column, field: 'strike' }
    }
    return column
  })
}

function findLegs(columns: Column[]): Leg[] {
  const byField = groupBy(columns, ({ field }) => field)
  for (const group of byField.values()) group.sort((a, b) => a.rank - b.rank)
  const isSideBySide = VALUES.some((field) => {
    const [first, second] = byField.get(field) ?? []
    if (!second) return false
    return first.side ? first.side !== second.side : first.rank === second.rank
  })
  const legs: Leg[] = isSideBySide ? [{}, {}] : [{}]
  const sides = [...new Set(columns.flatMap(({ side }) => side ?? []))]
  for (const [field, group] of byField) {
    const [first, second] = group
    const isPair = isSideBySide && second && (first.rank === second.rank || first.rank === HINTED)
    const pair = isPair ? [first, second].sort((a, b) => a.index - b.index) : [first, first]
    legs.forEach((leg, position) => {
      const side = sides.length === legs.length ? sides[position] : undefined
      const own = side && group.find((column) => column.side === side)
      const column = own || pair[position]
      if (side && column.side && column.side !== side) return
      leg[field] = column.index
      leg.side = side
    })
  }
  return legs
}

function sourceOf(leg: Leg, columns: Column[]): Source | undefined {
  const has = (field: Field): boolean => leg[field] !== undefined
  const isChosen = (field: Field): boolean =>
    columns.some((column) => column.field === field && column.rank === HINTED)
  if (has('bid') && has('ask')) return 'spread'
  if (has('price') && (isChosen('price') || !isChosen('vol'))) return 'price'
  if (has('vol') || (has('bidVol') && has('askVol'))) return 'vol'
  return has('last') ? 'last' : undefined
}

function rolesOf(header: Row, legs: Leg[], source: Source | undefined): Role[] {
  const roles = header.map((): Role => 'ignore')
  for (const leg of legs) {
    const shown: Leg = {
      ...leg,
      expiry: leg.expiry ?? leg.tenor,
      quoteDate: leg.quoteDate ?? leg.stamp,
      price: source === 'last' ? leg.last : leg.price,
    }
    for (const role of QUOTE_ROLES) {
      const column = role === 'ignore' ? undefined : shown[role]
      if (column !== undefined) roles[column] = role
    }
  }
  return roles
}

export function findChainLayout(sheet: Sheet, hints: Hints): ChainLayout {
  const score = (row: Row): number => {
    const fields = row.flatMap((name) => hintedRole(hints, name, -1) ?? nameOf(name)?.field ?? [])
    const count = new Set(fields).size
    // The underlying may have a small table of its own, with a bid and an ask but no strike.
    return count < 2 ? 0 : count + (fields.includes('strike') ? 100 : 0)
  }
  const table = withoutPhantomColumn(findTable(sheet, score))
  const identified = table.header.flatMap((_, index) => {
    const name = identify(sheet, table, index, hints)
    return name ? { ...name, index } : []
  })
  const columns = reconsider(identified, table)
  const legs = findLegs(columns)
  const hasStrikes = columns.some(
    ({ field, rank }) => field === 'strike' || (field === 'symbol' && rank < BY_CONTENT),
  )
  const source = hasStrikes ? sourceOf(legs[0], columns) : undefined
  return { ...table, legs, roles: rolesOf(table.header, legs, source), source }
}

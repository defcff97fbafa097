// A grid of vols to quotes.
import { InputError } from '../../quant/input-error.ts'
import { isNumber, isPercent } from '../cells/numbers.ts'
import { extent, median, most, sampleOf } from '../lists.ts'
import { drop, quoted, type Reading } from '../reading.ts'
import { cellsOf, previewTable } from '../table/header.ts'
import { requireRowCount } from '../table/limits.ts'
import type { Row, Sheet } from '../table/sheets.ts'
import { isDateCell } from './chain-layout.ts'
import { dayReader } from './days.ts'
import { countBack, tenorReader } from './expiry-unit.ts'
import { readFacts, readRate, readYield } from './facts.ts'
import { hasStrikesAcross, isAtTheMoney, type Matrix } from './matrix-layout.ts'
import { type Field, nameOf } from './names.ts'
import { positive, type Quote, type QuoteTable } from './quote.ts'
import { volReader } from './stated-vols.ts'

/** One expiry of the grid, whichever way it runs. */
interface Line {
  expiry: string
  vols: string[]
  /** What is written beside the vols, such as the forward. */
  beside: (field: Field) => string | undefined
}

interface Axes {
  strikes: string[]
  /** Bloomberg repeats its percentages as true strikes. */
  trueStrikes?: string[]
  lines: Line[]
}

function strikesAcross(sheet: Sheet, { header, body, grid, label }: Matrix): Axes {
  const fields = header.map((name, column) => (column === label ? undefined : nameOf(name)?.field))
  const gridOf = (row: Row): string[] => grid.map((column) => row[column] ?? '')
  const isStrikeRow = (row: Row): boolean =>
    !/\d/.test(row[label] ?? '') && most(gridOf(row), (cell) => positive(sheet.number(cell)))
  const strikeRow = body.slice(0, 1).find(isStrikeRow)
  return {
    strikes: gridOf(header),
    trueStrikes: strikeRow && gridOf(strikeRow),
    lines: body.slice(strikeRow ? 1 : 0).map((row) => ({
      expiry: row[label] ?? '',
      vols: gridOf(row),
      beside: (field) => row[fields.indexOf(field)],
    })),
  }
}

function strikesDown({ header, body, grid, label }: Matrix): Axes {
  const fields = body.map((row) =>
    /^\p{L}/u.test(row[label] ?? '') ? nameOf(row[label])?.field : undefined,
  )
  const rows = body.filter((_, index) => !fields[index])
  const named = new Map(fields.map((field, index) => [field, body[index]]))
  return {
    strikes: rows.map((row) => row[label] ?? ''),
    lines: grid.map((column) => ({
      expiry: header[column],
      vols: rows.map((row) => row[column] ?? ''),
      beside: (field) => named.get(field)?.[column],
    })),
  }
}

function readStrikes(sheet: Sheet, cells: string[]): (number | undefined)[] {
  const values = cells.map((cell) => sheet.number(cell))
  const { min, max } = extent(values.flatMap((value) => value ?? []))
  const centre = [0, 1, 100].find((each) => min < each && each < max)
  return values.map((value, index) => (isAtTheMoney(cells[index]) ? centre : value))
}

/** Premiums span orders of magnitude across strikes, as no smile does. */
function requireVols(sheet: Sheet, lines: readonly Line[]): void {
  const isSteep = ({ vols }: Line): boolean => {
    const values = vols.flatMap((cell) => sheet.number(cell) ?? []).filter((value) => value > 0.02)
    const { min, max } = extent(values)
    const isMonotone = [min, max].every((end) => end === values[0] || end === values.at(-1))
    return isMonotone && max > 10 * min
  }
  if (most(lines, isSteep)) {
    throw new InputError(
      `${sheet.name} looks like a grid of prices, but a matrix must hold vols. ` +
        'List prices in columns headed Expiry, Strike and Price.',
    )
  }
}

function noteUnreadColumns({ header, body, grid, label }: Matrix, { notes }: Reading): void {
  const read = new Set([...grid, label])
  header.forEach((name, column) => {
    if (read.has(column) || nameOf(name) || !most(body, (row) => isNumber(row[column] ?? '')))
      return
    notes.add(`Column ${column}, ${quoted(name)}, was left out, as it names no strike or expiry.`)
  })
}

export function readMatrix(
  sheet: Sheet,
  matrix: Matrix,
  otherRows: Row[],
  reading: Reading,
): QuoteTable {
  const { header, body, grid, label, remarks } = matrix
  const shown = previewTable(sheet.name, 'Vol matrix', matrix)
  reading.tables.push(shown)
  requireRowCount(`${sheet.name}, at one vol to a row,`, body.length * grid.length)
  const around = [...remarks, ...otherRows]
  const days = dayReader(sheet, [...header, ...cellsOf(body, label), ...around.flat()], reading)
  const facts = readFacts(sheet, around, days)
  const isAcross = hasStrikesAcross(sheet, matrix, reading.hints.spot ?? facts.spot)
  shown.layout = `Vol matrix, ${isAcross ? 'strikes' : 'expiries'} across`

  noteUnreadColumns(matrix, reading)
  const axes = isAcross ? strikesAcross(sheet, matrix) : strikesDown(matrix)
  const { lines, trueStrikes } = axes
  const written = readStrikes(sheet, axes.strikes)
  const strikes = trueStrikes ? readStrikes(sheet, trueStrikes) : written
  const sign = most(axes.strikes, isPercent) ? '%' : ''
  if (trueStrikes && (sign || written.includes(100))) {
    const spots = strikes.map((strike, index) =>
      positive(strike && written[index] && (100 * strike) / written[index]),
    )
    facts.spot ??= positive(strikes[written.indexOf(100)]) ?? median(spots)
  }

  const sample = sampleOf(lines)
  requireVols(sheet, sample)
  const vols = volReader(
    sheet,
    sample.flatMap((line) => sampleOf(line.vols)),
    reading,
  )
  const expiries = lines.map(({ expiry }) => expiry)
  const tenors = expiries.filter((cell) => !isDateCell(sheet, cell))
  const readTenor = tenorReader(sheet, header[label], tenors, reading)
  facts.dates.push({
    source: 'the days to expiry',
    read: () =>
      countBack(
        sample.flatMap(({ expiry, beside }): [number, number][] => {
          const [day, count] = [days.day(expiry), sheet.number(beside('tenor'))]
          return day !== undefined && count !== undefined ? [[day, count]] : []
        }),
      ),
  })

  const quotes: Quote[] = []
  for (const line of lines) {
    const expiryDay = days.day(line.expiry)
    const terms = {
      expiryDay,
      expiry: expiryDay === undefined ? readTenor(line.expiry) : undefined,
      spot: positive(sheet.number(line.beside('spot'))),
      forward: positive(sheet.number(line.beside('forward'))),
      discount: positive(sheet.number(line.beside('discount'))),
      rate: readRate(sheet, line.beside('rate')),
      dividend: readYield(sheet, line.beside('dividend')),
    }
    strikes.forEach((strike, index) => {
      const vol = vols.read(line.vols[index])
      if (strike === undefined) drop(reading, 'no readable strike')
      else quotes.push({ strike, vol, fault: vols.faultOf(vol), ...terms })
    })
  }
  if ((median(quotes.map(({ vol }) => vol)) ?? 0) > 10 && !reading.hints.volUnit) {
    throw new InputError(`The numbers in ${sheet.name} are too large to be vols.`)
  }
  const titles = facts.text.match(/(forward |log.?)?moneyness|% of (spot|forward)/i)?.[0] ?? ''
  const strikeLabel = trueStrikes
    ? 'strike'
    : `${header[label].replace(/vol.*/i, '')} ${titles}${sign}`
  return { name: sheet.name, quotes, facts, strikeLabel }
}

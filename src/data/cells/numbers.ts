// Numbers as people write them. Only a cell such as 1,234 depends on the file's decimal mark.
import { sampleOf } from '../lists.ts'
import { ask, quoted, type Reading } from '../reading.ts'

/** Undefined for anything that is no number. A percent sign is dropped, not applied. */
export type NumberReader = (cell: string | undefined) => number | undefined

const CURRENCY = '(?:[A-Z]{0,2}\\$|[€£¥₹]|USD|EUR|GBP|CHF|JPY|INR)'
const DECORATED = new RegExp(
  `^'?([-+(]?) ?${CURRENCY}? ?([-+(]?)([\\d.,](?:[\\d.,' ’]*[\\d.])?)([eE][-+]?\\d+)?` +
    ` ?(?:%|${CURRENCY})?([-)]?)$`,
)
// Groups of two are the Indian lakh and crore.
const WITH_POINT = /^(?:\d*|[1-9]\d{0,2}(?:[,' ’]\d{2,3})*[,' ’]\d{3})(?:\.\d*)?$/
const WITH_COMMA = /^(?:\d*|[1-9]\d{0,2}(?:[.' ’]\d{3})+)(?:,\d+)?$/
const PLAIN = /^-?\d{1,20}(?:\.\d{1,30})?$/

/** The cell's value under each decimal mark. */
interface Readings {
  point?: number
  comma?: number
}

function readingsOf(cell: string): Readings {
  const match = cell.length <= 50 ? DECORATED.exec(cell) : null
  if (!match || !/\d/.test(match[3])) return {}
  const [, outer, inner, digits, exponent = '', closing] = match
  if ((outer + inner).includes('(') !== (closing === ')')) return {}
  const sign = /[-(]/.test(outer + inner + closing) ? -1 : 1
  const value = (plain: string): number | undefined => {
    const size = Number(plain + exponent)
    return Number.isFinite(size) ? sign * size : undefined
  }
  return {
    point: WITH_POINT.test(digits) ? value(digits.replace(/[^\d.]/g, '')) : undefined,
    comma: WITH_COMMA.test(digits)
      ? value(digits.replace(/[^\d,]/g, '').replace(',', '.'))
      : undefined,
  }
}

export function isNumber(cell: string): boolean {
  if (PLAIN.test(cell)) return true
  const { point, comma } = readingsOf(cell)
  return (point ?? comma) !== undefined
}

export const isPercent = (cell: string | undefined): boolean => cell?.includes('%') ?? false

function findDecimalMark(rows: string[][]): keyof Readings | undefined {
  let lead = 0
  for (const row of sampleOf(rows, 1000)) {
    for (const cell of row.slice(0, 100)) {
      const { point, comma } = readingsOf(cell)
      lead += Number(point !== undefined) - Number(comma !== undefined)
    }
  }
  return lead === 0 ? undefined : lead > 0 ? 'point' : 'comma'
}

export function numberReader(
  name: string,
  rows: string[][],
  separator: string | undefined,
  { hints, understood, notes }: Reading,
): NumberReader {
  const found = findDecimalMark(rows)
  const mark = hints.decimalMark ?? found
  if (found) understood.decimalMark = found

  /** With no other evidence, semicolons go with decimal commas and other separators with points. */
  function customaryMark(cell: string): keyof Readings {
    const custom = separator === ';' ? 'comma' : 'point'
    if (!separator || (separator !== ',' && cell.includes(',') !== (custom === 'comma'))) {
      ask(
        ['decimalMark'],
        `In ${name}, ${quoted(cell)} may have a decimal mark or a thousands separator. ` +
          'Say whether its decimal mark is a point or a comma.',
      )
    }
    understood.decimalMark = custom
    notes.add(`Nothing in ${name} settles its decimal mark, so it was taken to be a ${custom}.`)
    return custom
  }

  return (cell) => {
    if (!cell) return undefined
    if (PLAIN.test(cell) && (mark === 'point' || cell.at(-4) !== '.')) return Number(cell)
    const readings = readingsOf(cell)
    const { point, comma } = readings
    if (point === undefined || comma === undefined || point === comma) return point ?? comma
    return readings[mark ?? customaryMark(cell)]
  }
}

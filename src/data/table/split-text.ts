// Text to rows of cells. The separator is the one that leaves the most numbers and dates whole.
import Papa from 'papaparse'
import { InputError } from '../../quant/input-error.ts'
import { isDate } from '../cells/dates.ts'
import { isNumber } from '../cells/numbers.ts'
import { tidy } from '../cells/words.ts'
import { best, most } from '../lists.ts'
import { MAX_ROWS, requireCellCount, requireRowCount } from './limits.ts'

const WIDE_GAP = '  '
const SEPARATORS = ['\t', ';', ',', '|', WIDE_GAP, ' ']
const MAX_LINE_LENGTH = 200_000

function splitAtSpaces(line: string, separator: string): string[] {
  if (separator === WIDE_GAP) return line.trim().split(/\s{2,}/)
  return Array.from(line.matchAll(/"([^"]*)"|\S+/g), (match) => match[1] ?? match[0])
}

function split(text: string, separator: string): string[][] {
  if (separator.startsWith(' ')) {
    return text.split('\n').map((line) => splitAtSpaces(line, separator))
  }
  const parse = (part: string): Papa.ParseResult<string[]> =>
    Papa.parse<string[]>(part, { delimiter: separator, newline: '\n' })
  // A quote opens a cell only as its first character.
  const closed = text.replaceAll(`${separator} "`, `${separator}"`)
  const { data, errors } = parse(closed)
  if (errors.length === 0) return data
  // A stray quote must not swallow the lines after it.
  return closed
    .split('\n')
    .map((line) => (line.includes('"') ? (parse(line).data[0] ?? []) : line.split(separator)))
}

function findSeparator(text: string): string {
  const head = text.slice(0, 65_536).split('\n', 150).join('\n')
  const legibleLength = (separator: string): number =>
    split(head, separator)
      .filter((row) => row.length > 1)
      .flat()
      .map(tidy)
      .reduce((sum, cell) => sum + (isNumber(cell) || isDate(cell) ? cell.length : 0), 0)
  // Spaces also pad other separators, so they must do clearly better.
  const score = (separator: string): number =>
    legibleLength(separator) * (separator.startsWith(' ') ? 0.8 : 1)
  const isMarked = most(head.split('\n').filter(Boolean), (line) => /[\t;|]/.test(line))
  const present = SEPARATORS.filter(
    (separator) => head.includes(separator) && !(isMarked && separator.startsWith(' ')),
  )
  return best(present, score) ?? ','
}

function requireFewLines(name: string, text: string): void {
  const lineEnd = text.includes('\n') ? '\n' : '\r'
  let filled = 0
  for (let start = 0, lines = 0; start < text.length; lines++) {
    const found = text.indexOf(lineEnd, start)
    const end = found < 0 ? text.length : found
    if (end - start > 1) filled++
    requireRowCount(name, Math.max(filled, lines - MAX_ROWS))
    if (end - start > MAX_LINE_LENGTH) {
      throw new InputError(`${name} is not a table: line ${lines + 1} is over 200,000 characters.`)
    }
    start = end + 1
  }
}

function occurrences(text: string, character: string): number {
  const code = character.charCodeAt(0)
  let count = 0
  for (let index = 0; index < text.length; index++) if (text.charCodeAt(index) === code) count++
  return count
}

/** A header that was lined up by eye has spare tabs, which would shift its names off their columns. */
function withoutSpareTabs(rows: string[][]): string[][] {
  const [header = [], ...next] = rows.slice(0, 4)
  const names = header.filter((cell) => cell.trim())
  const isWhole = (row: string[]): boolean => row.length === names.length && row.every(Boolean)
  return next.length > 0 && next.every(isWhole) ? rows.with(0, names) : rows
}

export function splitText(name: string, source: string): { rows: string[][]; separator: string } {
  requireFewLines(name, source)
  const text = source.replace(/\r\n?/g, '\n')
  const declared = /^"?sep=([^\n"])"?[^\n]{0,200}\n/i.exec(text)
  const body = declared ? text.slice(declared[0].length) : text
  const separator = declared?.[1] ?? findSeparator(body)
  if (!separator.startsWith(' ')) requireCellCount(name, occurrences(body, separator))
  const rows = split(body, separator)
  return { rows: separator === '\t' ? withoutSpareTabs(rows) : rows, separator }
}

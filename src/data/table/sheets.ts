// A file of any kind to sheets of tidy text, without empty rows.
import { InputError } from '../../quant/input-error.ts'
import { numberReader, type NumberReader } from '../cells/numbers.ts'
import { tidy } from '../cells/words.ts'
import type { Reading } from '../reading.ts'
import type { DataFile } from '../types.ts'
import { decode } from './decode.ts'
import { splitJson } from './json.ts'
import { requireRowCount, requireSize } from './limits.ts'
import { splitText } from './split-text.ts'
import { splitWorkbook } from './workbook.ts'

export type Row = string[]

export interface Sheet {
  /** For messages: the file's name, and the sheet's if there are several. */
  name: string
  fileName: string
  /** The name on a workbook's tab. */
  title: string
  rows: Row[]
  number: NumberReader
}

const OTHER_FORMATS: [RegExp, string][] = [
  [/^ÐÏ/, 'an old or encrypted Excel workbook'],
  [/^%PDF/, 'a PDF'],
  [/^\s*<(!|\?xml|html|head|body|table|meta)/i, 'a web page or XML'],
  [/\0[^\0]{0,8}\0[^]*[^\p{L}\p{N}\p{P}\p{S}\p{M}\s\0]/u, 'binary data'],
]

function tidyRows(name: string, rows: Row[]): Row[] {
  for (const row of rows) {
    for (let column = 0; column < row.length; column++) row[column] = tidy(row[column])
  }
  const filled = rows.filter((row) => row.some(Boolean))
  requireRowCount(name, filled.length)
  return filled
}

async function splitFile(
  file: DataFile,
): Promise<{ title: string; rows: Row[]; separator?: string; typed?: Row[] }[]> {
  const { name, bytes } = file
  if (bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] < 9) return splitWorkbook(file)
  const text = decode(bytes)
  const head = text.slice(0, 200)
  if (/^\s*(\[\s*)?\{\s*"/.test(head))
    return [{ title: '', rows: splitJson(name, text), separator: ',' }]
  const format = OTHER_FORMATS.find(([pattern]) => pattern.test(head))?.[1]
  if (format) throw new InputError(`${name} is ${format}. Save the table as CSV or xlsx.`)
  return [{ title: '', ...splitText(name, text) }]
}

export async function readSheets(file: DataFile, reading: Reading): Promise<Sheet[]> {
  requireSize(file.name, file.bytes.length)
  const parts = await splitFile(file)
  const sheets = parts.flatMap(({ title, separator, typed, rows: raw }) => {
    const name = parts.length > 1 ? `${file.name} (${title})` : file.name
    const rows = tidyRows(name, raw)
    if (rows.length === 0) return []
    const number = numberReader(name, typed ?? rows, separator, reading)
    return { name, fileName: file.name, title, rows, number }
  })
  if (sheets.length === 0) throw new InputError(`${file.name} is empty.`)
  return sheets
}

import { unzipSync, zipSync } from 'fflate'
import readWorkbook from 'read-excel-file/universal'
import { InputError } from '../../quant/input-error.ts'
import { tidy } from '../cells/words.ts'
import { sampleOf } from '../lists.ts'
import type { DataFile } from '../types.ts'
import { requireCellCount, requireRowCount, requireSize } from './limits.ts'

function unpack({ name, bytes }: DataFile): Record<string, Uint8Array> {
  // The directory is read alone first. No part is then inflated past the size that it declares.
  let total = 0
  unzipSync(bytes, {
    filter: ({ size, originalSize }) => {
      total += Math.max(size, originalSize)
      requireSize(`${name}, once unpacked,`, total)
      return false
    },
  })
  return unzipSync(bytes, { filter: (part) => /\.(xml|rels)$/.test(part.name) })
}

const columnNumber = (letters: string): number =>
  Array.from(letters).reduce((number, letter) => 26 * number + letter.charCodeAt(0) - 64, 0)

/** The parser fills every gap, so one far cell in a small file could exhaust the memory. */
function requireSmallGrids(name: string, parts: Uint8Array[]): void {
  const addresses = /<(?:\w{1,20}:)?(?:row|c)\s(?:[^<>]{0,400}?\s)?r\s*=\s*["']([A-Z]*)([^"'<>]*)/g
  let cells = 0
  for (const part of parts) {
    let rows = 0
    let widest = ''
    for (const [, letters, row] of new TextDecoder().decode(part).matchAll(addresses)) {
      rows = Math.max(rows, Number(row) || 0)
      requireRowCount(name, rows)
      if ((letters.length - widest.length || Number(letters > widest)) > 0) widest = letters
    }
    cells += rows * columnNumber(widest.slice(0, 8))
    requireCellCount(name, cells)
  }
}

function cellText(value: unknown): string {
  if (value instanceof Date) {
    // Serial numbers come back a millisecond short of the second that was meant.
    const time = new Date(Math.round(value.getTime() / 1000) * 1000)
    return Number.isNaN(time.getTime()) ? '' : time.toISOString().replace(/(T00:00:00)?\.000Z/, '')
  }
  // A fourth decimal keeps a true 1.234 from being taken for thousands.
  if (typeof value === 'number') return String(value).replace(/^-?\d{1,3}\.\d{3}$/, '$&0')
  return String(value ?? '')
}

/** `typed` holds some cells of text, which alone can show a decimal mark. */
export async function splitWorkbook(
  file: DataFile,
): Promise<{ title: string; rows: string[][]; typed: string[][] }[]> {
  try {
    const parts = unpack(file)
    requireSmallGrids(file.name, Object.values(parts))
    // Given compressed parts, the parser would start workers that a page's policy may forbid.
    const stored = zipSync(parts, { level: 0 })
    const sheets = await readWorkbook(stored.slice().buffer)
    return sheets.map(({ sheet, data }) => ({
      title: sheet,
      rows: data.map((row) => row.map(cellText)),
      typed: sampleOf(data).map((row) => row.filter((cell) => typeof cell === 'string').map(tidy)),
    }))
  } catch (error) {
    if (error instanceof InputError) throw error
    throw new InputError(
      `${file.name} is not a readable xlsx workbook. Unpack it, or save it again as xlsx or CSV.`,
      { cause: error },
    )
  }
}

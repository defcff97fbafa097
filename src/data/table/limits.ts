import { InputError } from '../../quant/input-error.ts'

const MAX_BYTES = 100e6
export const MAX_ROWS = 1e6
/** Empty cells cost a byte or less in a file, but far more in memory. */
const MAX_CELLS = 50e6

export function requireSize(name: string, bytes: number): void {
  if (bytes > MAX_BYTES) throw new InputError(`${name} is larger than the limit of 100 MB.`)
}

/** The header is not counted. */
export function requireRowCount(name: string, rows: number): void {
  if (rows > MAX_ROWS + 1) throw new InputError(`${name} is over the limit of 1,000,000 rows.`)
}

export function requireCellCount(name: string, cells: number): void {
  if (cells > MAX_CELLS) throw new InputError(`${name} is over the limit of 50,000,000 cells.`)
}

// Between threads an object costs far more than a number, and a curve is hundreds of readings. So a
// list of those that have only a value travels as numbers.
import type { Reading } from '../quant/analytics/smile.ts'

interface Packed {
  bareValues: Float64Array
}

function isBare(item: unknown): item is { value: number } {
  const reading = item as Record<string, unknown> | null | undefined
  if (typeof reading?.value !== 'number') return false
  for (const key in reading) if (key !== 'value' && reading[key] !== undefined) return false
  return true
}

function packList(list: unknown): unknown {
  if (!Array.isArray(list) || list.length === 0) return list
  if (Array.isArray(list[0])) return list.map(packList)
  return list.every(isBare)
    ? { bareValues: new Float64Array(list.map(({ value }) => value)) }
    : list
}

const isPacked = (part: unknown): part is Packed =>
  (part as Partial<Packed> | null | undefined)?.bareValues !== undefined

function unpackList(list: unknown): unknown {
  if (isPacked(list)) return Array.from(list.bareValues, (value): Reading => ({ value }))
  const isRows = Array.isArray(list) && list.some((row) => isPacked(row) || Array.isArray(row))
  return isRows ? list.map(unpackList) : list
}

const inFields =
  (change: (field: unknown) => unknown) =>
  (output: unknown): unknown =>
    output?.constructor === Object
      ? Object.fromEntries(Object.entries(output).map(([key, field]) => [key, change(field)]))
      : output

/** Of a job's output, the fields that are such lists, or rows of them. */
export const pack = inFields(packList)
export const unpack = inFields(unpackList)

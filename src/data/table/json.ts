// Nested JSON to a table. Each innermost record is a row, with the fields of all that enclose it.
import { InputError } from '../../quant/input-error.ts'
import { requireCellCount, requireRowCount } from './limits.ts'
import type { Row } from './sheets.ts'

type Fields = Map<string, string>

const DEEPEST = 20
const MOST_COLUMNS = 500

const isNested = (value: unknown): value is object => typeof value === 'object' && value !== null

/** What the key of a part says of the options in it. */
function keyField(key: string): [string, string] | undefined {
  const side = /^(call|put)|^(c|p)e$/i.exec(key)
  if (side) return ['type', /^c/i.test(key) ? 'call' : 'put']
  if (/^\d{4}-\d\d-\d\d/.test(key)) return ['expiry', key.slice(0, 10)]
  return /^\d+(\.\d+)?$/.test(key) ? ['k', key] : undefined
}

/** A group of fields, such as an option's Greeks, and no list of rows. */
const isDetail = ([key, value]: [string, unknown]): boolean =>
  isNested(value) && !Array.isArray(value) && !keyField(key) && !Object.values(value).some(isNested)

/** Lists of one length are the columns of a table. */
function rowsAcross(entries: [string, unknown][]): Record<string, unknown>[] {
  const lists = entries.filter(
    (entry): entry is [string, unknown[]] => Array.isArray(entry[1]) && !entry[1].some(isNested),
  )
  const { length } = lists[0]?.[1] ?? []
  if (lists.length < 2 || lists.length < entries.filter(([, value]) => isNested(value)).length)
    return []
  return lists.every(([, list]) => list.length === length)
    ? Array.from({ length }, (_, i) =>
        Object.fromEntries(lists.map(([key, list]) => [key, list[i]])),
      )
    : []
}

export function splitJson(name: string, text: string): Row[] {
  const records: Fields[] = []

  function visit(node: unknown, outer: Fields, depth: number): void {
    if (!isNested(node) || depth > DEEPEST) return
    if (Array.isArray(node)) return node.forEach((item) => visit(item, outer, depth + 1))
    const [entries, fields, before] = [Object.entries(node), new Map(outer), records.length]
    for (const [key, value] of entries.filter(isDetail)) {
      // Yahoo writes a number as { raw, fmt }.
      const parts = 'raw' in value ? [[key, value.raw]] : Object.entries(value)
      for (const [part, each] of parts) fields.set(part, String(each ?? ''))
    }
    for (const [key, value] of entries) if (!isNested(value)) fields.set(key, String(value ?? ''))
    if (fields.size > MOST_COLUMNS)
      throw new InputError(`${name} has a record of over ${MOST_COLUMNS} fields.`)
    visit(rowsAcross(entries), fields, depth)
    for (const [key, value] of entries) {
      const said = keyField(key)
      if (isNested(value) && !isDetail([key, value]))
        visit(value, said ? new Map([...fields, said]) : fields, depth + 1)
    }
    if (records.length === before && !entries.some(([, value]) => Array.isArray(value)))
      records.push(fields)
    requireRowCount(name, records.length)
  }

  let root: unknown
  try {
    // Python writes a missing number as NaN.
    root = JSON.parse(text.replace(/(?<=[:[,]\s{0,40})(NaN|-?Infinity)(?=\s*[,\]}])/g, 'null'))
  } catch {
    throw new InputError(`${name} begins as JSON, but is damaged or cut short.`)
  }
  visit(root, new Map(), 0)
  const names = new Set<string>()
  for (const fields of records) for (const key of fields.keys()) names.add(key)
  const header = [...names]
  requireCellCount(name, header.length * records.length)
  return [header, ...records.map((fields) => header.map((key) => fields.get(key) ?? ''))]
}

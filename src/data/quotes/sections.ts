// Rows of a chain that are not quotes: headings that govern the rows below them, and remarks.
import type { OptionType } from '../../quant/market.ts'
import { parseContract, parseType } from '../cells/contracts.ts'
import { isNumber } from '../cells/numbers.ts'
import { countOf } from '../lists.ts'
import { drop, type Reading } from '../reading.ts'
import type { Row } from '../table/sheets.ts'
import type { ChainLayout } from './chain-layout.ts'
import { spotDate } from './facts.ts'

export interface Section {
  rows: Row[]
  type?: OptionType
  /** The text that names the expiry. */
  heading?: string
  /** The days to expiry, which brokers put in brackets after it. */
  days?: number
}

const MAX_REMARKS = 200

function expiryHeading(row: Row): Pick<Section, 'heading' | 'days'> | undefined {
  const heading = row.filter(Boolean).join(', ')
  const found = spotDate(heading)
  if (
    !found ||
    !/^(\d+, )?([a-z]{3},? |(exp|matur)[a-z .]*[:,]? |.*到期日:? ?)?$/.test(found.before)
  ) {
    return undefined
  }
  const days =
    /^ *\((\d+) ?(d|days?|dte)?\)/.exec(found.after) ?? /剩余(\d+)个?(自然日|天)/.exec(found.after)
  return { heading, days: days ? Number(days[1]) : undefined }
}

function typeHeading(row: Row): OptionType | undefined {
  const cells = row.filter(Boolean)
  return cells.length === 1 && cells[0].length > 2 ? parseType(cells[0]) : undefined
}

export function splitSections(
  { above, body, legs, source }: ChainLayout,
  reading: Reading,
): { sections: Section[]; remarks: Row[] } {
  const cell = (row: Row, column: number | undefined): string => row[column ?? -1] ?? ''
  const isQuote = (row: Row): boolean =>
    legs.some((leg) => isNumber(cell(row, leg.strike)) || parseContract(cell(row, leg.symbol)))
  const valueColumn = source && legs[0][source === 'spread' ? 'ask' : source]

  let section: Section = { rows: [], type: above.map(typeHeading).findLast(Boolean) }
  const sections = [section]
  const below: Row[] = []
  for (const row of body) {
    const isShort = row.length < 3 || !row[2] || !isQuote(row)
    const heading = isShort && countOf(row, isNumber) < 2 ? expiryHeading(row) : undefined
    // An unquoted "June 20, 2025" may leave its year where the strike belongs.
    const isCutHeading = heading && countOf(row, Boolean) <= 2 && !spotDate(row[0])
    if (!isCutHeading && isQuote(row)) {
      section.rows.push(row)
      continue
    }
    const type = typeHeading(row)
    if (heading || type) {
      section = { ...section, ...(heading ?? { type }), rows: [] }
      sections.push(section)
    } else if (isNumber(cell(row, valueColumn))) {
      drop(reading, 'no readable strike')
    } else if (below.length < MAX_REMARKS) {
      below.push(row)
    }
  }

  // The first heading may stand above the header, where a lone date is otherwise the quote date.
  const hasHeadings = sections.some(({ heading, rows }) => heading && rows.length > 0)
  const opening = above.findLast((row) => {
    const heading = expiryHeading(row)
    return heading && (heading.days !== undefined || (hasHeadings && sections[0].rows.length > 0))
  })
  for (const each of sections) {
    if (opening && !each.heading) Object.assign(each, expiryHeading(opening))
  }
  const trailing = sections.filter(({ rows }) => !hasHeadings && rows.length === 0)
  const footers = trailing.slice(0, 5).flatMap(({ heading }) => (heading ? [[heading]] : []))
  return {
    sections: sections.filter(({ rows }) => rows.length > 0),
    remarks: [...above.filter((row) => row !== opening), ...below, ...footers],
  }
}

// The sheets of one file to tables of quotes. A sheet without quotes may hold facts about them.
import { InputError } from '../../quant/input-error.ts'
import { best, countOf } from '../lists.ts'
import { ask, type Reading } from '../reading.ts'
import { HEADER_SEARCH_ROWS, previewTable } from '../table/header.ts'
import type { Sheet } from '../table/sheets.ts'
import { type ChainLayout, findChainLayout } from './chain-layout.ts'
import { readChain } from './chain.ts'
import { findFxLayout, readFx } from './fx.ts'
import { withOtherHeaders } from './headers.ts'
import { findMatrix } from './matrix-layout.ts'
import { readMatrix } from './matrix.ts'
import type { QuoteTable } from './quote.ts'

function describeLayout({ source, legs }: ChainLayout): string {
  if (!source) return 'Table'
  const kind = source === 'vol' ? 'List of vols' : 'Option chain'
  return `${kind}, ${legs.length > 1 ? 'calls and puts side by side' : 'one option to a row'}`
}

const columnsRead = ({ source, roles }: ChainLayout): number =>
  source ? countOf(roles, (role) => role !== 'ignore') : 0

function askForColumns({ name }: Sheet, { roles, sample }: ChainLayout): never {
  if (sample.length === 0) throw new InputError(`${name} has no rows of quotes.`)
  const lack = roles.includes('strike') ? 'a bid and an ask, a price or a vol' : 'strikes'
  return ask(
    ['columns'],
    `${name} is no vol matrix, and has no column for ${lack}. Say what each column holds.`,
  )
}

export function readTables(sheets: Sheet[], reading: Reading): QuoteTable[] {
  const found = sheets.map((sheet) => {
    const chain = findChainLayout(sheet, reading.hints)
    const fx = chain.source ? undefined : findFxLayout(sheet)
    for (const other of fx ? [] : withOtherHeaders(sheet)) {
      const otherChain = findChainLayout(other, reading.hints)
      if (columnsRead(otherChain) > columnsRead(chain)) return { sheet: other, chain: otherChain }
    }
    return { sheet, chain, fx, matrix: chain.source || fx ? undefined : findMatrix(sheet) }
  })
  const show = ({ sheet, chain }: (typeof found)[number]): void => {
    reading.tables.push(previewTable(sheet.name, describeLayout(chain), chain, chain.roles))
  }
  const withQuotes = found.filter(({ chain, matrix, fx }) => chain.source ?? matrix ?? fx)
  if (withQuotes.length === 0) {
    const longest = best(found, ({ sheet }) => sheet.rows.length) ?? found[0]
    show(longest)
    askForColumns(longest.sheet, longest.chain)
  }
  const otherRows = found
    .filter((each) => !withQuotes.includes(each))
    .flatMap(({ sheet }) => (sheet.rows.length <= HEADER_SEARCH_ROWS ? sheet.rows : []))
  return withQuotes.map((each) => {
    if (each.fx) return readFx(each.sheet, each.fx, otherRows, reading)
    if (each.matrix) return readMatrix(each.sheet, each.matrix, otherRows, reading)
    show(each)
    return readChain(each.sheet, each.chain, otherRows, reading)
  })
}

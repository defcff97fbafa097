import { type ReactElement, useEffect, useState } from 'react'
import { callJob } from '../../compute/jobs.ts'
import {
  type Hints,
  type Preview,
  PRICE_ROLES,
  type Prices,
  QUOTE_ROLES,
  type Quotes,
} from '../../data/types.ts'
import { countQuotes } from '../../quant/slice.ts'
import type { Dataset } from '../../state/dataset-store.ts'
import { loadDataset, MOST_LINKED_QUOTES } from '../../state/datasets.ts'
import { ownStep } from '../../state/store.ts'
import { counted, formatNumber } from '../../text/numbers.ts'
import { Button } from '../../ui/button.tsx'
import { Segmented } from '../../ui/choice.tsx'
import { ConditionLine } from '../../ui/condition.tsx'
import { closeDialog } from '../../ui/dialog-store.ts'
import { Dialog } from '../../ui/dialog.tsx'
import { FileButton } from '../../ui/file-button.tsx'
import { HintFields } from './hint-fields.tsx'
import { KIND_NAMES, pastedFile } from './names.ts'
import { TableSample } from './table-sample.tsx'
import { toDataset } from './to-dataset.ts'

type Kind = Dataset['kind']

interface Request {
  kind: Kind
  files: File[]
  hints: Hints
  /** The user chose the kind, so the other is not tried. */
  isChosen?: boolean
}

type Answer = { request: Request; kind: Kind; preview: Preview<Quotes | Prices> }

const LARGEST_FILE = 100e6
const JOBS = { quotes: 'previewQuoteFiles', prices: 'previewPriceFiles' } as const

async function read(request: Request, signal: AbortSignal): Promise<Answer> {
  const { kind, isChosen } = request
  const { market, expiry } = ownStep().scene
  const otherwise = { ...market, expiry }
  const hints = { ...request.hints, otherwise }
  try {
    const huge = request.files.find(({ size }) => size > LARGEST_FILE)
    if (huge) throw new Error(`${huge.name} is larger than the limit of 100 MB.`)
    const files = await Promise.all(
      request.files.map(async (file) => ({
        name: file.name,
        bytes: new Uint8Array(await file.arrayBuffer()),
      })),
    )
    const preview = await callJob(JOBS[kind], { files, hints }, signal)
    if (preview.result || isChosen) return { request, kind, preview }
    const otherKind = kind === 'quotes' ? 'prices' : 'quotes'
    const other = await callJob(JOBS[otherKind], { files, hints: { otherwise } }, signal)
    const hasStrikes = (each: Preview<unknown>): boolean =>
      each.tables.some(({ roles }) => roles?.includes('strike'))
    const isOther = !hasStrikes(preview) && (other.result || hasStrikes(other))
    return isOther ? { request, kind: otherKind, preview: other } : { request, kind, preview }
  } catch (error) {
    return {
      request,
      kind,
      preview: { tables: [], understood: {}, needs: [], problem: (error as Error).message },
    }
  }
}

function summaryOf(result: Quotes | Prices): string {
  if ('dates' in result)
    return `${counted(result.close.length, result.returns ? 'return' : 'price')}${result.dates.length > 0 ? ` from ${result.dates[0]} to ${result.dates.at(-1)}` : ''}.`
  const count = countQuotes(result.slices)
  const link =
    count > MOST_LINKED_QUOTES
      ? ` A link carries up to ${MOST_LINKED_QUOTES}, so it will leave these out.`
      : ''
  return `${counted(count, 'quote')} at ${counted(result.slices.length, 'expiry', 'expiries')}, with a spot of ${formatNumber(result.spot)}.${link}`
}

function load(files: File[], result: Quotes | Prices): void {
  const dataset = toDataset(
    files.map(({ name }) => name),
    result,
  )
  loadDataset(dataset)
  closeDialog()
}

export function LoadDialog(props: { kind: Kind; files: File[] }): ReactElement {
  const [request, setRequest] = useState<Request>({ ...props, hints: {} })
  const [answer, setAnswer] = useState<Answer>()
  const { files, hints } = request
  useEffect(() => {
    const stale = new AbortController()
    if (request.files.length > 0)
      void read(request, stale.signal).then((next) => stale.signal.aborted || setAnswer(next))
    return () => stale.abort()
  }, [request])

  const isReading = files.length > 0 && answer?.request !== request
  const kind = isReading || !answer ? request.kind : answer.kind
  const preview = answer?.request.files === files ? answer.preview : undefined
  const result = isReading ? undefined : preview?.result
  const start = (next: File[]): void => setRequest({ kind, files: next, hints: {} })
  const correct = (patch: Hints): void =>
    setRequest({ kind, files, hints: { ...hints, ...patch }, isChosen: true })

  return (
    <Dialog
      title="Load data"
      isWide
      actions={
        <>
          <Button onClick={closeDialog}>Cancel</Button>
          <Button isPrimary disabled={!result} onClick={() => load(files, result!)}>
            Load
          </Button>
        </>
      }
    >
      <div className="controls">
        <Segmented
          label="Kind of data"
          options={KIND_NAMES}
          value={kind}
          onChange={(next) => setRequest({ kind: next, files, hints: {}, isChosen: true })}
        />
        <FileButton label="Choose files…" multiple onFiles={start} />
        <span className="remarks">
          CSV, TSV, text, JSON or xlsx, or drop them here. Nothing leaves this browser.
        </span>
      </div>
      {(files.length === 0 || files[0].name === pastedFile('').name) && (
        <textarea
          rows={files.length === 0 ? 7 : 2}
          aria-label="Paste a table"
          placeholder="Or paste a table here, or just pairs of strike and vol."
          onChange={({ target }) => start(target.value.trim() ? [pastedFile(target.value)] : [])}
        />
      )}
      <div role="status" aria-busy={isReading}>
        {isReading && <p className="condition">Reading…</p>}
        {result && <ConditionLine status="holds" text={summaryOf(result)} />}
        {!isReading && preview?.problem && (
          <ConditionLine status="invalid" text={preview.problem} />
        )}
      </div>
      {preview?.result && preview.result.warnings.length > 0 && (
        <ul className="remarks">
          {preview.result.warnings.map((text, i) => (
            <li key={i}>{text}</li>
          ))}
        </ul>
      )}
      {preview && preview.tables.length > 0 && (
        <HintFields kind={kind} preview={preview} hints={hints} onChange={correct} />
      )}
      {preview?.tables.map((table, i) => (
        <TableSample
          key={i}
          table={table}
          roles={kind === 'quotes' ? QUOTE_ROLES : PRICE_ROLES}
          onRole={(column, role) => correct({ columns: { ...hints.columns, [column]: role } })}
        />
      ))}
    </Dialog>
  )
}

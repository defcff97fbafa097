import type { Remote } from 'comlink'
import type { InputOf, JobName, OutputOf, Work } from '../jobs/index.ts'
import { unpack } from '../jobs/packing.ts'
import { addTally } from '../quant/methods/monte-carlo/chunks.ts'
import { trackTask } from './progress.ts'
import { refine } from './refine.ts'
import { pool } from './workers.ts'

/** Refining waits this long after any new request, which leaves the workers free during a drag. */
const QUIET_MS = 120
/** A curve is redrawn this often as it sharpens, at first; drawing competes with the workers. */
const FIRST_UPDATE_MS = 250
const SLOWEST_UPDATE_MS = 2000

let lastRequest = 0

async function untilQuiet(): Promise<void> {
  for (let wait; (wait = lastRequest + QUIET_MS - performance.now()) > 0;) {
    await new Promise((resolve) => setTimeout(resolve, wait))
  }
}

type Call<Output> = (api: Remote<Work>) => Promise<Output>

/** What is left of a job after its first answer. */
interface Rest<Piece> {
  pieces: number
  compute(index: number): Call<Piece>
  add(piece: Piece): void
  show(): Promise<void>
}

/** Stop keeps what has been added; an abort by `stale` wants nothing more. */
async function sharpen<Piece>(rest: Rest<Piece>, stale: AbortSignal): Promise<void> {
  const { pieces, show } = rest
  const stopper = new AbortController()
  const { signal } = stopper
  stale.addEventListener('abort', () => stopper.abort(), { signal })
  const task = trackTask(pieces - 1, () => stopper.abort())
  let interval = FIRST_UPDATE_MS
  let nextUpdate = performance.now() + QUIET_MS + interval
  let showing = Promise.resolve()

  function add(piece: Piece): void {
    rest.add(piece)
    task.advance()
    if (performance.now() < nextUpdate) return
    interval = Math.min(2 * interval, SLOWEST_UPDATE_MS)
    nextUpdate = performance.now() + interval
    // A failure here comes again, and is reported, in the last reading.
    showing = showing.then(show).catch(() => {})
  }

  async function compute(index: number): Promise<Piece> {
    await untilQuiet()
    return pool.run(rest.compute(index), signal, 'background')
  }

  try {
    // One lane more than workers, so that a worker never waits for its next chunk to be asked for.
    await refine({ pieces, lanes: pool.size + 1, compute, add, signal }).catch((error) => {
      if (!signal.aborted) throw error
    })
    await showing
    if (!stale.aborted) await show()
  } finally {
    stopper.abort()
    task.end()
  }
}

/** For a job that is a plain function. */
export async function callJob<Name extends JobName>(
  name: Name,
  input: InputOf<Name>,
  signal?: AbortSignal,
  rank?: 'background',
): Promise<OutputOf<Name>> {
  const { output } = await pool.run((api) => api.start(name, input), signal, rank)
  return unpack(output) as OutputOf<Name>
}

/** Curves by a model's usual method take a few milliseconds, unless it simulates or has a source. */
function isQuick(name: JobName, input: unknown): boolean {
  if (name !== 'smileCurves' && name !== 'termCurves') return false
  const { method, paths, source } = (input as InputOf<typeof name>).choice
  return !method && !paths && !source
}

/** Publishes the answer, and then better ones for as long as a simulation sharpens it. */
export async function runJob(
  name: JobName,
  input: unknown,
  signal: AbortSignal,
  publish: (output: unknown) => void,
): Promise<void> {
  lastRequest = performance.now()
  const { output, refinement, series } = await pool.run(
    (api) => api.start(name, input),
    signal,
    isQuick(name, input) ? 'quick' : undefined,
  )
  publish(unpack(output))
  if (signal.aborted) return
  const showing = (read: Call<unknown>) => async (): Promise<void> =>
    publish(await pool.run(read, signal))
  if (refinement) {
    const { plan, chunks, tally } = refinement
    await sharpen(
      {
        pieces: chunks,
        compute: (chunk) => (api) => api.tallyChunk({ plan, chunk }),
        add: (next) => addTally(tally, next),
        show: showing((api) => api.read(name, input, refinement)),
      },
      signal,
    )
  } else if (series) {
    const parts = [series.first]
    await sharpen(
      {
        pieces: series.count,
        compute: (index) => (api) => api.part(name, input, index),
        add: (part) => parts.push(part),
        show: showing((api) => api.gather(name, input, parts)),
      },
      signal,
    )
  }
}

import { addTally, type Tally } from '../quant/methods/monte-carlo/chunks.ts'

export interface Refining {
  chunks: number
  /** The first chunk's, to which the others are added. */
  tally: Tally
  lanes: number
  tallyChunk(chunk: number): Promise<Tally>
  /** After each chunk that has been added. */
  onProgress(): void
  signal: AbortSignal
}

/** Tallies the chunks side by side and adds them in order, whichever finishes first. */
export async function refine(job: Refining): Promise<void> {
  const { chunks, signal } = job
  const early = new Map<number, Tally>()
  let [started, added] = [1, 1]

  async function lane(): Promise<void> {
    while (started < chunks && !signal.aborted) {
      const chunk = started++
      early.set(chunk, await job.tallyChunk(chunk))
      for (let next; !signal.aborted && (next = early.get(added)); early.delete(added++)) {
        addTally(job.tally, next)
        job.onProgress()
      }
    }
  }
  await Promise.all(Array.from({ length: job.lanes }, lane))
}

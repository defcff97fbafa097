export interface Refining<Piece> {
  /** The first of them is done already. */
  pieces: number
  lanes: number
  compute(index: number): Promise<Piece>
  add(piece: Piece): void
  signal: AbortSignal
}

/** Computes the pieces side by side and adds them in order, whichever finishes first. */
export async function refine<Piece>(job: Refining<Piece>): Promise<void> {
  const { pieces, signal } = job
  const early = new Map<number, Piece>()
  let [started, added] = [1, 1]

  async function lane(): Promise<void> {
    while (started < pieces && !signal.aborted) {
      const index = started++
      early.set(index, await job.compute(index))
      for (; !signal.aborted && early.has(added); early.delete(added++)) job.add(early.get(added)!)
    }
  }
  await Promise.all(Array.from({ length: job.lanes }, lane))
}

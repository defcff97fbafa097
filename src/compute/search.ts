// Runs a calibration's errands side by side on the workers.
import type { Calibration } from '../quant/fitting/fit-report.ts'
import type { FitRequest } from '../quant/fitting/objective.ts'
import { type Descent, type Errand, goesOn, searchOf } from '../quant/fitting/search.ts'
import type { Params } from '../quant/models/model.ts'
import { callJob } from './jobs.ts'

export interface Watcher {
  onBetter(params: Params): void
  /** From 0 to 1. */
  onProgress(share: number): void
}

/** An abort ends it at once, whatever the workers are still doing. */
export function searchOnWorkers(
  request: FitRequest,
  isSimulated: boolean,
  watcher: Watcher,
  signal: AbortSignal,
): Promise<Calibration> {
  let least = Infinity

  async function run(errand: Errand): Promise<Descent[]> {
    for (let share = 0.7; ;) {
      const found = await callJob('fitErrand', { request, errand }, signal, 'background')
      signal.throwIfAborted()
      if (!('from' in errand)) return found
      const [descent] = found
      // The last descent has other costs, and each of its steps is the best so far.
      if (descent.cost < least || errand.kind === 'last') watcher.onBetter(descent.params)
      least = Math.min(least, descent.cost)
      if (errand.kind === 'last') watcher.onProgress((share += (1 - share) / 8))
      if (!goesOn(errand, found)) return found
      errand = { ...errand, from: descent }
    }
  }

  async function search(): Promise<Calibration> {
    const rounds = searchOf(request.triesAll, isSimulated)
    let round = rounds.next([])
    while (!round.done) {
      watcher.onProgress(round.value.progress)
      round = rounds.next((await Promise.all(round.value.errands.map(run))).flat())
    }
    return callJob('fitReport', { request, best: round.value }, signal, 'background')
  }

  return new Promise((resolve, reject) => {
    signal.addEventListener('abort', () => reject(signal.reason))
    search().then(resolve, reject)
  })
}

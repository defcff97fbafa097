// Refits a card to the pointer, and moves its sliders.
import type { Pulled, PullRequest } from '../quant/fitting/pull.ts'
import type { Card } from '../scene/card-schema.ts'
import { cardIn, changeCard, choiceOf, isSimulated } from '../scene/changes.ts'
import { keyOf, parameterControls } from '../scene/controls.ts'
import { withData } from '../state/dataset-store.ts'
import { sceneStore, slide } from '../state/store.ts'
import { tidy } from './fits.ts'
import { callJob } from './jobs.ts'
import { trackTask } from './progress.ts'

type Points = PullRequest['points']

export interface Pull {
  /** The newest point wins. */
  to(point: Points[number]): void
  /** A model that is too slow to follow is fitted now. */
  letGo(): void
  isLive(): boolean
}

/** A refit that takes longer would trail the pointer. */
const SLOWEST_LIVE_MS = 150

let pulls = 0

/** All of it is one undo step. `report` hears of each answer, or of why there is none. */
export function startPull(
  card: Card,
  holds: Points,
  report: (answer: Pulled | Error) => void,
): Pull {
  const scene = withData(sceneStore.getState().scene)
  const ends = parameterControls(card).flatMap((control) =>
    scene.ends[control.id] ? [[keyOf(control), scene.ends[control.id]]] : [],
  )
  const request = {
    choice: choiceOf(card, scene),
    locked: card.locked ?? [],
    ends: Object.fromEntries(ends),
  }
  const control = `pull ${++pulls}`
  let [shown, slowAnswers, isHeld, isBusy] = [card.params, isSimulated(card) ? 2 : 0, true, false]
  let wanted: Points[number] | undefined
  // The first answer also warms its worker up.
  const isLive = (): boolean => slowAnswers < 2

  async function work(): Promise<void> {
    if (isBusy || !wanted || (isHeld && !isLive())) return
    const [points, stopper] = [[wanted, ...holds], new AbortController()]
    const task = isLive() ? undefined : trackTask(1, () => stopper.abort())
    ;[wanted, isBusy] = [undefined, true]
    try {
      const pulled = await callJob('pullSmile', { ...request, points }, stopper.signal)
      // An edit or an undo has taken the card over.
      if (cardIn(sceneStore.getState().scene, card.slot)?.params !== shown) return
      slowAnswers = pulled.milliseconds > SLOWEST_LIVE_MS ? slowAnswers + 1 : isLive() ? 0 : 2
      const params = tidy(card, pulled.params, points[0].expiry, 4)
      if (JSON.stringify(params) !== JSON.stringify(shown))
        slide(control, changeCard(card.slot, { params: (shown = params) }), 'lasting')
      report(pulled)
    } catch (error) {
      report(stopper.signal.aborted ? new Error('Stopped.') : (error as Error))
    } finally {
      task?.end()
      isBusy = false
    }
    void work()
  }

  return {
    to: (point) => ((wanted = point), void work()),
    letGo: () => ((isHeld = false), void work()),
    isLive,
  }
}

// Runs calibrations on the workers, and moves the cards' sliders as they go.
import { createStore } from 'zustand/vanilla'
import type { Calibration } from '../quant/fitting/fit-report.ts'
import type { FitRequest } from '../quant/fitting/objective.ts'
import { modelOf } from '../quant/models/index.ts'
import type { Params } from '../quant/models/model.ts'
import { invalidity } from '../quant/models/parameters.ts'
import type { QuoteSet } from '../quant/slice.ts'
import { isInDomain } from '../quant/validation.ts'
import type { Card } from '../scene/card-schema.ts'
import { cardIn, changeCard, choiceOf, isSimulated } from '../scene/changes.ts'
import type { Scene } from '../scene/schema.ts'
import { withData } from '../state/dataset-store.ts'
import { hold, release, sceneStore, slide } from '../state/store.ts'
import { callJob } from './jobs.ts'
import { trackTask } from './progress.ts'
import type { Watcher } from './search.ts'

export interface FitNote {
  /** It is shown only while the card has the fitted values, and the fit's inputs are as they were. */
  holdsFor(scene: Scene): boolean
  status: 'holds' | 'caution' | 'invalid'
  summary?: string
  /** What not to trust. */
  remarks: string[]
}

/** By the card's slot. */
export const fitStore = createStore<Record<number, FitNote | undefined>>(() => ({}))

export interface FitOrder extends Pick<FitRequest, 'weights' | 'triesAll' | 'stiffness'> {
  card: Card
  /** Such as "Matched to Heston". */
  outcome: string
  quotes: QuoteSet | Promise<QuoteSet>
  /** What the quotes and the weights go by, as plain data. */
  inputsOf(scene: Scene): unknown
}

/** Often enough to watch, and seldom enough to leave the workers to the fit. */
const SHOW_EVERY_MS = 120

const LONGEST_HOLD_MS = 5000

let runs = 0

function pricingOf(slot: number, scene: Scene): object | undefined {
  const card = cardIn(scene, slot)
  return card && choiceOf(card, scene)
}

/** As many digits as the fields have room for, unless rounding would cross a limit that the fit rests on. */
export function tidy(card: Card, params: Params, expiry: number, digits = 5): Params {
  const model = modelOf(card)
  const entries = Object.entries(params).map(([name, value]) => {
    const short = Number(value.toPrecision(digits))
    return [
      name,
      isInDomain(short, model.parameters[name].domain) && !card.locked?.includes(name)
        ? short
        : value,
    ]
  })
  const rounded: Params = Object.fromEntries(entries)
  return invalidity(model, rounded, expiry) ? params : rounded
}

const describe = (outcome: string, { rmse, warnings }: Calibration): Omit<FitNote, 'holdsFor'> => ({
  status: warnings.length > 0 ? 'caution' : 'holds',
  summary: `${outcome}: RMSE ${(100 * rmse).toFixed(3)} vol points.`,
  remarks: warnings,
})

async function fitCard(
  { card, outcome, quotes, inputsOf, ...settings }: FitOrder,
  control: string,
): Promise<void> {
  const stopper = new AbortController()
  const task = trackTask(1, () => stopper.abort())
  let [shown, best, shownAt] = [card.params, card.params, 0]
  const keyOf = (scene: Scene): string =>
    JSON.stringify([inputsOf(scene), { ...pricingOf(card.slot, scene), params: undefined }])
  const inputs = keyOf(sceneStore.getState().scene)
  const holds = (scene: Scene, params: Params): boolean =>
    cardIn(scene, card.slot)?.params === params && keyOf(scene) === inputs
  // By an edit, an undo or another fit.
  const isTakenOver = (): boolean => !holds(sceneStore.getState().scene, shown)
  const unsubscribe = sceneStore.subscribe(() => isTakenOver() && stopper.abort())

  function show(note?: Omit<FitNote, 'holdsFor'>): void {
    if (isTakenOver()) return
    shownAt = performance.now()
    if (best !== shown) slide(control, changeCard(card.slot, { params: (shown = best) }), 'lasting')
    fitStore.setState({
      [card.slot]: note && { ...note, holdsFor: (scene) => holds(scene, shown) },
    })
  }

  try {
    const choice = { ...choiceOf(card, withData(sceneStore.getState().scene)), paths: undefined }
    const request = { ...(await quotes), ...settings, choice, locked: card.locked ?? [] }
    const { expiry } = request.slices.at(-1)!
    let done = 0
    const watcher: Watcher = {
      onBetter(params) {
        best = tidy(card, params, expiry)
        if (performance.now() > shownAt + SHOW_EVERY_MS) show()
      },
      onProgress: (share) => (task.advance(share - done), (done = share)),
    }
    // The search brings linear algebra, which the first script can do without.
    const { searchOnWorkers } = await import('./search.ts').catch(() => {
      throw new Error('Its code did not load. Check the connection and reload.')
    })
    const result = await searchOnWorkers(request, isSimulated(card), watcher, stopper.signal)
    best = tidy(card, result.params, expiry)
    watcher.onProgress(1)
    show(describe(outcome, result))
  } catch (error) {
    show(
      stopper.signal.aborted
        ? { status: 'caution', remarks: ['Stopped: these are the best values so far.'] }
        : { status: 'invalid', remarks: [`The fit failed. ${(error as Error).message}`] },
    )
  } finally {
    unsubscribe()
    task.end()
  }
}

/** One undo takes all of them back. */
export async function fitCards(orders: FitOrder[]): Promise<void> {
  const control = `fit ${++runs}`
  // As in a drag, the curves move and the rest waits: a redraw of a whole chain would stall the page.
  const isQuick = !orders.some(({ card }) => isSimulated(card))
  if (isQuick) hold('key')
  // Nothing is saved during a hold, so it must end soon.
  const timer = isQuick ? setTimeout(release, LONGEST_HOLD_MS) : undefined
  await Promise.all(
    orders.map((order) =>
      // A model on a source fits quotes by being built on them.
      modelOf(order.card).withSource
        ? slide(control, changeCard(order.card.slot, { source: 'quotes' }), 'lasting')
        : fitCard(order, control),
    ),
  )
  clearTimeout(timer)
  if (isQuick) release()
}

/** Holds a parameter that one expiry cannot tell near where it is. */
const MATCH_STIFFNESS = 3e-4

export function matchCard(card: Card, target: Card): Promise<void> {
  const scene = withData(sceneStore.getState().scene)
  const { market, expiry } = scene
  const quotes = callJob('smileAsQuotes', { choice: choiceOf(target, scene), market, expiry }).then(
    (slice) => ({ spot: market.spot, slices: [slice] }),
    (error: Error) => Promise.reject(new Error(`${target.name}: ${error.message}`)),
  )
  const outcome = `Matched to ${target.name}`
  const inputsOf = (now: Scene) => [
    now.market,
    now.expiry,
    cardIn(now, target.slot)?.name,
    pricingOf(target.slot, now),
    cardIn(now, target.slot)?.source === 'quotes' && now.data.quotes,
  ]
  return fitCards([
    {
      card,
      outcome,
      quotes,
      inputsOf,
      weights: 'equal',
      triesAll: false,
      stiffness: MATCH_STIFFNESS,
    },
  ])
}

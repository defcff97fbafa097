// Pure changes of a scene, for `edit` and `slide`.
import type { ModelChoice } from '../quant/analytics/choice.ts'
import { chooseMethod, METHODS } from '../quant/methods/index.ts'
import { findModel, modelOf } from '../quant/models/index.ts'
import type { Model } from '../quant/models/model.ts'
import { defaultParams } from '../quant/models/parameters.ts'
import { type Card, hasOwnSurface, LONGEST_NAME, MOST_CARDS } from './card-schema.ts'
import { cardControls } from './controls.ts'
import { quotesOf } from './data.ts'
import type { Change, ChartState, Scene } from './schema.ts'

type Section = 'market' | 'simulation' | 'data' | 'tabs' | 'stage'

export const changeSection =
  <Key extends Section>(key: Key, patch: Partial<Scene[Key]>): Change =>
  (scene) => ({ ...scene, [key]: { ...scene[key], ...patch } })

/** A sweep, the ends or the stage would otherwise name a slider that is gone, or pass to another card's. */
function withCards(scene: Scene, cards: Card[]): Scene {
  const ids = new Set(cards.flatMap(cardControls).map(({ id }) => id))
  const isLeft = (id: string): boolean => ids.has(id) || !/^(card|premium)\./.test(id)
  return {
    ...scene,
    cards,
    sweeps: scene.sweeps.filter(({ control }) => isLeft(control)),
    ends: Object.fromEntries(Object.entries(scene.ends).filter(([id]) => isLeft(id))),
    stage: { ...scene.stage, sliders: scene.stage.sliders.filter(isLeft) },
  }
}

export const changeCard =
  (slot: number, patch: Partial<Card>): Change =>
  (scene) =>
    withCards(
      scene,
      scene.cards.map((card) => (card.slot === slot ? { ...card, ...patch } : card)),
    )

export const UNTOUCHED: ChartState = { notes: [], readings: [], pins: [], tracings: [] }

export const NO_FRAME = {
  ...{ x: undefined, y: undefined, z: undefined },
  ...{ logX: undefined, logY: undefined, camera: undefined },
}

export const isFramed = (state: ChartState): boolean =>
  Object.keys(NO_FRAME).some((key) => state[key as keyof typeof NO_FRAME] !== undefined)

export const stateOf = ({ charts }: Scene, id: string): ChartState => charts[id] ?? UNTOUCHED

export const changeChart =
  (id: string, patch: Partial<ChartState>): Change =>
  (scene) => {
    const charts = { ...scene.charts, [id]: { ...stateOf(scene, id), ...patch } }
    if (JSON.stringify(charts[id]) === JSON.stringify(UNTOUCHED)) delete charts[id]
    return { ...scene, charts }
  }

/** Its slot may go to another card, so nothing is left that refers to it. */
export const removeCard =
  (slot: number): Change =>
  (scene) => {
    const cards = scene.cards
      .filter((card) => card.slot !== slot)
      .map((card) => (card.source === slot ? { ...card, source: undefined } : card))
    return Object.entries(scene.charts).reduce(
      (next, [id, { baseline, readings }]) =>
        changeChart(id, {
          readings: readings.filter(
            ({ curve }) => !curve.startsWith(`card ${slot}`) || curve.includes(' pin '),
          ),
          ...(baseline === slot && { baseline: undefined, y: undefined }),
        })(next),
      withCards(scene, cards),
    )
  }

export const canBeSource = ({ model }: Card): boolean => hasOwnSurface(findModel(model))

/** A curve is not taken from a model that could take one too, so sources never form a ring. */
export const sourcesFor = ({ cards }: Scene, { model }: Card): Card[] =>
  cards.filter(
    (card) => canBeSource(card) && !(findModel(model).onCurve && findModel(card.model).onCurve),
  )

/** These cards, and all that they are built on. */
export function withSources(scene: Scene, own: Card[]): Card[] {
  const all = scene.cards.filter((card) =>
    own.some((each) => each === card || each.source === card.slot),
  )
  return all.every((card) => own.includes(card)) ? all : withSources(scene, all)
}

function freeName(cards: Card[], wanted: string): string {
  const stem = wanted.replace(/ \d$/, '').slice(0, LONGEST_NAME - 2)
  let name = wanted
  for (let n = 2; cards.some((card) => card.name === name); n++) name = `${stem} ${n}`
  return name
}

function insertCard(scene: Scene, index: number, card: Omit<Card, 'slot'>): Scene {
  const { cards } = scene
  if (cards.length >= MOST_CARDS) return scene
  let slot = 0
  while (cards.some((other) => other.slot === slot)) slot++
  const added = { ...card, slot, name: freeName(cards, card.name), hidden: false }
  return { ...scene, cards: cards.toSpliced(index, 0, added) }
}

const startingValues = ({ parameters, formulas }: Model): Pick<Card, 'params' | 'formulas'> => ({
  params: defaultParams(parameters),
  formulas,
})

export const addCard =
  (model: Model, values: Partial<Card> = {}): Change =>
  (scene) =>
    insertCard(scene, scene.cards.length, {
      model: model.id,
      name: model.name,
      hidden: false,
      ...startingValues(model),
      ...(model.withSource && { source: scene.cards.find(canBeSource)?.slot ?? 'quotes' }),
      ...values,
    })

export const resetCard = ({ slot, model }: Card): Change =>
  changeCard(slot, {
    ...startingValues(findModel(model)),
    method: undefined,
    scheme: undefined,
    expansion: undefined,
    riskPremium: undefined,
    locked: undefined,
    colour: undefined,
  })

export const duplicateCard =
  (card: Card): Change =>
  (scene) =>
    insertCard(scene, scene.cards.findIndex(({ slot }) => slot === card.slot) + 1, {
      ...card,
      colour: undefined,
    })

export const nextSeed: Change = (scene) => ({ ...scene, seed: (scene.seed + 1) % 2 ** 31 })

export const cardIn = ({ cards }: Scene, slot: number): Card | undefined =>
  cards.find((card) => card.slot === slot)

export const visibleCards = (scene: Scene): Card[] => scene.cards.filter((card) => !card.hidden)

export function isSimulated(card: Card): boolean {
  const method =
    METHODS.find(({ id }) => id === card.method) ?? chooseMethod(modelOf(card), card.params)
  return method.prepare === undefined
}

/** Undefined if it is gone. */
export function sourceIn(scene: Scene, built: Card): ModelChoice['source'] {
  const { source } = built
  const quotes = source === 'quotes' && quotesOf(scene)
  if (quotes) return { slices: quotes.slices }
  const card = sourcesFor(scene, built).find(({ slot }) => slot === source)
  return card && { ...choiceOf(card, scene), paths: undefined, steps: undefined }
}

/** The scene's paths and steps are those of a simulation, and no grid or tree takes them. */
export function choiceOf(card: Card, scene: Scene): ModelChoice {
  const { model, params, formulas, riskPremium, method, scheme, expansion } = card
  const sampling = isSimulated(card) && scene.simulation
  const { withSource, onCurve } = findModel(model)
  // Quotes that are not here must not pass for a flat curve.
  const lost = onCurve && card.source === 'quotes' ? { slices: [] } : undefined
  const source = (withSource || onCurve) && (sourceIn(scene, card) ?? lost)
  return {
    model,
    params,
    formulas,
    riskPremium,
    method,
    scheme,
    expansion,
    source,
    seed: scene.seed,
    ...sampling,
  }
}

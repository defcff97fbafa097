// Pure changes of a scene, for `edit` and `slide`.
import type { ModelChoice } from '../quant/analytics/choice.ts'
import { chooseMethod, METHODS } from '../quant/methods/index.ts'
import { findModel, modelOf } from '../quant/models/index.ts'
import type { Model } from '../quant/models/model.ts'
import { defaultParams } from '../quant/models/parameters.ts'
import { quotesOf } from '../state/dataset-store.ts'
import { type Card, LONGEST_NAME, MOST_CARDS, type Scene } from './schema.ts'
import type { Change } from '../state/store.ts'

export type Section = {
  [Key in keyof Scene]-?: Scene[Key] extends number | unknown[]
    ? never
    : Key extends 'sweep'
      ? never
      : Key
}[keyof Scene]

export const changeSection =
  <Key extends Section>(key: Key, patch: Partial<Scene[Key]>): Change =>
  (scene) => ({ ...scene, [key]: { ...scene[key], ...patch } })

export const changeCard =
  (slot: number, patch: Partial<Card>): Change =>
  (scene) => ({
    ...scene,
    cards: scene.cards.map((card) => (card.slot === slot ? { ...card, ...patch } : card)),
  })

const isOfCard = (control: string, slot: number): boolean =>
  new RegExp(`^(card|premium)\\.${slot}\\.`).test(control)

/** Its slot may go to another card, so nothing is left that refers to it. */
export const removeCard =
  (slot: number): Change =>
  (scene) => ({
    ...scene,
    sweep: scene.sweep && isOfCard(scene.sweep.control, slot) ? undefined : scene.sweep,
    stage: { ...scene.stage, sliders: scene.stage.sliders.filter((id) => !isOfCard(id, slot)) },
    cards: scene.cards
      .filter((card) => card.slot !== slot)
      .map((card) => (card.source === slot ? { ...card, source: undefined } : card)),
  })

export function canBeSource({ model: id }: Card): boolean {
  const model = findModel(id)
  return !model.withSource && !model.isOneExpiry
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
  })

export const duplicateCard =
  (card: Card): Change =>
  (scene) =>
    insertCard(scene, scene.cards.findIndex(({ slot }) => slot === card.slot) + 1, card)

export const nextSeed: Change = (scene) => ({ ...scene, seed: (scene.seed + 1) % 2 ** 31 })

export const visibleCards = (scene: Scene): Card[] => scene.cards.filter((card) => !card.hidden)

/** The card in this slot, or the first that is showing if that one is gone or hidden. */
export const chosenCard = (scene: Scene, slot: number): Card | undefined =>
  visibleCards(scene).find((card) => card.slot === slot) ?? visibleCards(scene)[0]

export function isSimulated(card: Card): boolean {
  const method =
    METHODS.find(({ id }) => id === card.method) ?? chooseMethod(modelOf(card), card.params)
  return method.prepare === undefined
}

/** Undefined if it is gone. */
export function sourceIn(scene: Scene, source: Card['source']): ModelChoice['source'] {
  const quotes = source === 'quotes' && quotesOf(scene)
  if (quotes) return { slices: quotes.slices }
  const card = scene.cards.find(({ slot }) => slot === source)
  return card && canBeSource(card)
    ? { ...choiceOf(card, scene), paths: undefined, steps: undefined }
    : undefined
}

/** The scene's paths and steps are those of a simulation, and no grid or tree takes them. */
export function choiceOf(card: Card, scene: Scene): ModelChoice {
  const { model, params, formulas, riskPremium, method, scheme, expansion } = card
  const sampling = isSimulated(card) && scene.simulation
  const source = findModel(model).withSource && sourceIn(scene, card.source)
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

// A scene with every default left out, as links hold it.
import { modelOf } from '../quant/models/index.ts'
import { defaultParams } from '../quant/models/parameters.ts'
import type { Card } from './card-schema.ts'
import { UNTOUCHED } from './changes.ts'
import { openingScene } from './read-scene.ts'
import type { Scene } from './schema.ts'

type Fields = Record<string, unknown>

const isFields = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

/** Undefined where the two are equal. A list is kept whole. */
function difference(value: unknown, usual: unknown): unknown {
  if (!isFields(value) || !isFields(usual))
    return JSON.stringify(value) === JSON.stringify(usual) ? undefined : value
  const kept = Object.entries(value)
    .map(([key, part]) => [
      key,
      difference(part, Object.hasOwn(usual, key) ? usual[key] : undefined),
    ])
    .filter(([, part]) => part !== undefined)
  return kept.length > 0 ? Object.fromEntries(kept) : undefined
}

function shortCard(card: Card, place: number): object {
  const model = modelOf(card)
  const optional = Object.entries(model.parameters).filter(([, { isRequired }]) => !isRequired)
  const usual = {
    // Without its slot it would be given a source.
    slot: model.withSource && card.source === undefined ? undefined : place,
    name: model.name,
    hidden: false,
    params: defaultParams(Object.fromEntries(optional)),
  }
  return difference(card, usual) as object
}

const withShortCards = <Inputs extends Pick<Scene, 'cards'>>(inputs: Inputs): object => ({
  ...inputs,
  cards: inputs.cards.map(shortCard),
})

export function shortScene(scene: Scene): object {
  const usual = withShortCards(openingScene())
  const charts = Object.entries(scene.charts).map(([id, state]) => {
    const pins = state.pins.map((pin) => ({
      ...pin,
      inputs: difference(withShortCards(pin.inputs), usual) ?? {},
    }))
    return [id, difference({ ...state, pins }, UNTOUCHED)]
  })
  const short = { ...withShortCards(scene), charts: Object.fromEntries(charts) }
  return { version: scene.version, ...(difference(short, usual) as object) }
}

// Every slider has an id, by which a sweep, a lesson or a presentation names it: `expiry`,
// `market.<name>`, `card.<slot>.<parameter>`, `premium.<slot>.<parameter>`, or a setting's.
import type { Market } from '../quant/market.ts'
import { modelOf } from '../quant/models/index.ts'
import type { Parameter } from '../quant/models/model.ts'
import { asDuration, asPercent } from '../quant/models/readouts.ts'
import { isInDomain } from '../quant/validation.ts'
import { formatNumber, formatPercent } from '../text/numbers.ts'
import type { Card } from './card-schema.ts'
import { EXPIRY, MARKET } from './market.ts'
import type { Change, Scene } from './schema.ts'

export interface Control {
  id: string
  parameter: Parameter
  card?: Pick<Card, 'slot' | 'name' | 'colour'>
}

export const EXPIRY_CONTROL: Control = { id: 'expiry', parameter: EXPIRY }

const controlsIn = (
  prefix: string,
  parameters: Record<string, Parameter> = {},
  card?: Control['card'],
): Control[] =>
  Object.entries(parameters).map(([name, parameter]) => ({
    id: `${prefix}.${name}`,
    parameter,
    card,
  }))

export const MARKET_CONTROLS = controlsIn('market', MARKET)

export const parameterControls = (card: Card): Control[] =>
  controlsIn(`card.${card.slot}`, modelOf(card).parameters, card).filter(
    (control) => card.source === undefined || keyOf(control) !== modelOf(card).onCurve?.replaces,
  )

export const premiumControls = (card: Card): Control[] =>
  controlsIn(
    `premium.${card.slot}`,
    card.riskPremium && modelOf(card).riskPremium!.parameters,
    card,
  )

export const cardControls = (card: Card): Control[] => [
  ...parameterControls(card),
  ...premiumControls(card),
]

/** All but those that charts declare. */
export const sceneControls = ({ cards }: Pick<Scene, 'cards'>): Control[] => [
  ...MARKET_CONTROLS,
  EXPIRY_CONTROL,
  ...cards.flatMap(cardControls),
]

const partOf = (id: string): 'params' | 'riskPremium' =>
  id.startsWith('card.') ? 'params' : 'riskPremium'

export const keyOf = ({ id }: Control): string => id.slice(id.lastIndexOf('.') + 1)

export function valueOf(scene: Scene, control: Control): number {
  const { id, parameter, card } = control
  if (id === 'expiry') return scene.expiry
  if (id.startsWith('market.')) return scene.market[keyOf(control) as keyof Market]
  const value = card
    ? scene.cards.find(({ slot }) => slot === card.slot)?.[partOf(id)]?.[keyOf(control)]
    : scene.settings[id]
  return typeof value === 'number' ? value : parameter.default
}

export function withSetting(
  scene: Scene,
  id: string,
  value: Scene['settings'][string] | undefined,
): Scene {
  const settings = { ...scene.settings, [id]: value! }
  if (value === undefined) delete settings[id]
  return { ...scene, settings }
}

/** It changes nothing if the slider's card is gone. */
export const setControl =
  (control: Control, value: number): Change =>
  (scene) => {
    const [{ id, parameter, card }, key] = [control, keyOf(control)]
    if (id === 'expiry') return { ...scene, expiry: value }
    if (id.startsWith('market.')) return { ...scene, market: { ...scene.market, [key]: value } }
    if (!card) return withSetting(scene, id, value === parameter.default ? undefined : value)
    const values = scene.cards.find(({ slot }) => slot === card.slot)?.[partOf(id)]
    if (values?.[key] === undefined) return scene
    const cards = scene.cards.map((each) =>
      each.slot === card.slot ? { ...each, [partOf(id)]: { ...values, [key]: value } } : each,
    )
    return { ...scene, cards }
  }

export const symbolOf = ({ parameter }: Control): string => parameter.symbol || parameter.label

/** Such as "Heston: Correlation ρ". */
export const nameOf = ({ card, parameter }: Control): string =>
  `${card ? `${card.name}: ` : ''}${parameter.label} ${parameter.symbol}`.trim()

/** In the slider's own units, and with as many digits as tell them apart. */
export function valueTexts({ parameter: { readout } }: Control, values: number[]): string[] {
  const exact = (value: number, digits: number): string =>
    readout === asPercent
      ? formatPercent(value, digits)
      : formatNumber(value, digits) +
        (readout !== asDuration ? '' : value === 1 ? ' year' : ' years')
  const ways = [
    (value: number) => (readout === asDuration ? asDuration(value) : exact(value, 4)),
    (value: number) => exact(value, 6),
    (value: number) => exact(value, 15),
  ].map((write) => values.map(write))
  return ways.find((texts) => new Set(texts).size === new Set(values).size) ?? ways[2]
}

/** Its parameter, with the ends that the user gave its slider if the domain allows them. */
export function withEnds({ ends }: Scene, { id, parameter }: Control): Parameter {
  const own = Object.hasOwn(ends, id) ? ends[id] : undefined
  if (!own?.every((end) => isInDomain(end, parameter.domain))) return parameter
  const [min, max] = own
  return { ...parameter, slider: { min, max, scale: min > 0 ? parameter.slider.scale : undefined } }
}

export const setEnds =
  ({ id }: Control, own: [number, number] | undefined): Change =>
  (scene) => {
    const others = Object.entries(scene.ends).filter(([other]) => other !== id)
    return { ...scene, ends: Object.fromEntries(own ? [...others, [id, own]] : others) }
  }

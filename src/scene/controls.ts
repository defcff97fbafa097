// Every slider has an id, by which a sweep, a lesson or a presentation names it. A card's is
// `card.<slot>.<parameter>` or `premium.<slot>.<parameter>`; any other's is its path in the scene.
import { geometricGrid, linearGrid } from '../quant/math/grid.ts'
import { modelOf } from '../quant/models/index.ts'
import type { Parameter } from '../quant/models/model.ts'
import { isInDomain } from '../quant/validation.ts'
import { changeCard } from './changes.ts'
import { type Card, DECLARATIONS, type Scene, sceneSchema } from './schema.ts'
import type { Change } from '../state/store.ts'

export interface Control {
  id: string
  parameter: Parameter
  value: number
  card?: Card
}

type Tree = Record<string, unknown>
type Field = { def: { shape?: Record<string, Field>; innerType?: Field } }

const CARD_PARTS: Record<string, 'params' | 'riskPremium' | undefined> = {
  card: 'params',
  premium: 'riskPremium',
}

const own = <Value>(record: Record<string, Value> | undefined, key: string): Value | undefined =>
  record && Object.hasOwn(record, key) ? record[key] : undefined

export function findControl(scene: Scene, id: string): Control | undefined {
  const path = id.split('.')
  const part = own(CARD_PARTS, path[0])
  if (part) {
    const card = scene.cards.find(({ slot }) => String(slot) === path[1])
    const value = own(card?.[part], path[2])
    if (!card || value === undefined) return undefined
    const { parameters } = part === 'params' ? modelOf(card) : modelOf(card).riskPremium!
    return { id, parameter: parameters[path[2]], value, card }
  }
  const field = path.reduce<Field | undefined>(
    (at, key) => own((at?.def.innerType ?? at)?.def.shape, key),
    sceneSchema as unknown as Field,
  )
  const parameter = field && DECLARATIONS.get(field)
  return (
    parameter && {
      id,
      parameter,
      value: path.reduce<unknown>((at, key) => (at as Tree)[key], scene) as number,
    }
  )
}

const withValue = (tree: unknown, [key, ...rest]: string[], value: number): unknown =>
  key === undefined
    ? value
    : { ...(tree as Tree), [key]: withValue((tree as Tree)[key], rest, value) }

/** It changes nothing if the slider is gone. */
export const setControl =
  (id: string, value: number): Change =>
  (scene) => {
    const [control, path] = [findControl(scene, id), id.split('.')]
    if (!control?.card) return control ? (withValue(scene, path, value) as Scene) : scene
    const part = CARD_PARTS[path[0]]!
    return changeCard(control.card.slot, { [part]: { ...control.card[part], [path[2]]: value } })(
      scene,
    )
  }

export const symbolOf = ({ parameter }: Control): string => parameter.symbol || parameter.label

/** Such as "Heston: Correlation ρ". */
export const nameOf = ({ card, parameter }: Control): string =>
  `${card ? `${card.name}: ` : ''}${parameter.label} ${parameter.symbol}`.trim()

/** Evenly along the slider, and short enough to read. */
export function valuesAlong(
  { slider, domain }: Parameter,
  from: number,
  to: number,
  count: number,
): number[] {
  const grid = slider.scale === 'log' && from > 0 && to > 0 ? geometricGrid : linearGrid
  const digits = Math.min(
    Math.ceil(
      Math.log10((count * Math.max(Math.abs(from), Math.abs(to))) / Math.abs(to - from) || 1),
    ) + 2,
    12,
  )
  const tidy = (value: number): number =>
    domain.whole
      ? Math.round(value)
      : Math.abs(value) < 1e-12 * Math.abs(to - from) && grid === linearGrid
        ? 0
        : Number(value.toPrecision(digits))
  return [...new Set(grid(from, to, count).map(tidy))].filter((value) => isInDomain(value, domain))
}

export function sweptValues(scene: Scene): { control: Control; values: number[] } | undefined {
  const control = scene.sweep && findControl(scene, scene.sweep.control)
  if (!control) return undefined
  const { from, to, count } = scene.sweep!
  return { control, values: valuesAlong(control.parameter, from, to, count) }
}

/** Clear of the slider's ends, where a model is often at its most extreme. */
export const toggleSweep =
  (id: string): Change =>
  (scene) => {
    const control = findControl(scene, id)
    if (!control || scene.sweep?.control === id) return { ...scene, sweep: undefined }
    const { min, max, scale } = control.parameter.slider
    const at = (share: number): number =>
      Number(
        (scale === 'log' ? min * (max / min) ** share : min + share * (max - min)).toPrecision(2),
      )
    const [from, to] =
      scale === 'log' ? [at(0.2), at(0.8)] : [min === 0 ? 0 : at(0.1), at(min === 0 ? 0.8 : 0.9)]
    return { ...scene, sweep: { control: id, from, to, count: 5 } }
  }

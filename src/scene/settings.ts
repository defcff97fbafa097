// A chart declares its settings with these. The scene keeps a value under the setting's id, which
// is therefore never changed, and neither is its default.
import type { Model, Parameter, Params } from '../quant/models/model.ts'
import { describeDomain, isInDomain, refuse } from '../quant/validation.ts'
import type { Card } from './card-schema.ts'
import { visibleCards } from './changes.ts'
import { type Control, valueOf } from './controls.ts'
import type { Scene } from './schema.ts'

export type Value = Scene['settings'][string]

interface Declared<Meaning> {
  id: string
  /** What a stored value must be, in words, if this one is not. */
  faultOf(value: Value): string | undefined
  of(scene: Scene): Meaning
}

export interface Slider extends Declared<number>, Control {
  kind: 'slider'
}

export interface Choice<Meaning = unknown> extends Declared<Meaning> {
  kind: 'choice'
  label: string
  /**
   * `style` and `axes` change only how a quantity is shown, so pins follow them. `quantity` changes
   * what is measured, which hides a pin. The last two also make a frame void.
   */
  role?: 'style' | 'axes' | 'quantity'
  /** All its options stay in sight. */
  isSegmented?: boolean
  /** A gesture has replaced it, so it has a control only in a scene that uses it. */
  isRetired?: boolean
  default?: Value
  options(scene: Scene): [value: Value, text: string][]
  chosen(scene: Scene): Value | undefined
}

/** A choice among the cards, which makes its charts about that card alone. */
export interface CardChoice extends Choice<Card | undefined> {
  isOfCards: true
}

export interface Day extends Declared<string | undefined> {
  kind: 'day'
  label: string
  /** What its field shows while none is chosen. */
  usual(scene: Scene): string | undefined
}

export type Setting = Slider | Choice | Day

/** A model that a chart brings along, with a slider for each parameter. */
export interface Example {
  kind: 'example'
  id: string
  model: Model
  sliders: Slider[]
  of(scene: Scene): Params
}

/** Throws an InputError if the scene holds a value that the setting does not take. */
export function requireSetting(scene: Scene, { id, faultOf }: Setting): void {
  const value: Value | undefined = scene.settings[id]
  const fault = value === undefined ? undefined : faultOf(value)
  if (fault) refuse(`The setting ${id}`, fault, value)
}

export const slider = (id: string, parameter: Parameter): Slider => ({
  kind: 'slider',
  id,
  parameter,
  faultOf: (value) =>
    isInDomain(value, parameter.domain) ? undefined : describeDomain(parameter.domain),
  of: (scene) => valueOf(scene, { id, parameter }),
})

/** The first option is the default, unless `more` names another. */
export function choice<Key extends string>(
  id: string,
  label: string,
  options: Record<Key, string>,
  more: Pick<Choice, 'role' | 'isSegmented' | 'isRetired'> & { default?: NoInfer<Key> } = {},
): Choice<Key> {
  const keys = Object.keys(options) as Key[]
  const usual = more.default ?? keys[0]
  const of = ({ settings }: Scene): Key => keys.find((key) => key === String(settings[id])) ?? usual
  return {
    kind: 'choice',
    id,
    label,
    ...more,
    default: usual,
    faultOf: (value) =>
      keys.includes(String(value) as Key) ? undefined : `one of: ${keys.join(', ')}`,
    options: () => Object.entries(options),
    chosen: of,
    of,
  }
}

/** The same choice where one option makes no sense. There the default takes its place. */
export function without<Key extends string, Left extends Key>(
  whole: Choice<Key>,
  left: Left,
): Choice<Exclude<Key, Left>> {
  const of = (scene: Scene) =>
    (whole.of(scene) === left ? whole.default : whole.of(scene)) as Exclude<Key, Left>
  const options = (scene: Scene) => whole.options(scene).filter(([value]) => value !== left)
  return { ...whole, options, chosen: of, of }
}

/** If the chosen card is gone or hidden, the first that is offered takes its place. */
export function cardChoice(
  id: string,
  label = 'Model',
  offered: (scene: Scene) => Card[] = visibleCards,
  usual = 0,
): CardChoice {
  const of = (scene: Scene): Card | undefined =>
    offered(scene).find(({ slot }) => slot === (scene.settings[id] ?? usual)) ?? offered(scene)[0]
  return {
    kind: 'choice',
    isOfCards: true,
    id,
    label,
    default: usual,
    faultOf: (value) => (Number.isInteger(value) ? undefined : "a card's slot"),
    options: (scene) => offered(scene).map(({ slot, name }) => [slot, name]),
    chosen: (scene) => of(scene)?.slot,
    of,
  }
}

export const day = (id: string, label: string, usual: Day['usual']): Day => ({
  kind: 'day',
  id,
  label,
  usual,
  faultOf: (value) => (/^\d{4}-\d\d-\d\d$/.test(String(value)) ? undefined : 'a date, YYYY-MM-DD'),
  of: ({ settings }) => settings[id] as string | undefined,
})

export function example(id: string, model: Model): Example {
  const names = Object.keys(model.parameters)
  const sliders = names.map((name) => slider(`${id}.${name}`, model.parameters[name]))
  const of = (scene: Scene): Params =>
    Object.fromEntries(names.map((name, i) => [name, sliders[i].of(scene)]))
  return { kind: 'example', id, model, sliders, of }
}

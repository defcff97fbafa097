// A pin is the inputs that drew a curve. It is drawn afresh from them, and named by what differs.
import {
  curveId,
  type Figure,
  isCurve,
  type LineFigure,
  SEPARATOR,
  type Series,
} from '../figure/figure.ts'
import type { Pinned } from '../figure/marks.ts'
import { chooseMethod, METHODS } from '../quant/methods/index.ts'
import { modelOf } from '../quant/models/index.ts'
import type { Card } from '../scene/card-schema.ts'
import { isSimulated, stateOf, withSources } from '../scene/changes.ts'
import {
  type Control,
  setControl,
  symbolOf,
  valueOf,
  valueTexts,
  withSetting,
} from '../scene/controls.ts'
import { dataName } from '../scene/data.ts'
import { positionOf, positionWords, storedLegs } from '../scene/position.ts'
import type { Pin, Scene, Tracing } from '../scene/schema.ts'
import type { Choice } from '../scene/settings.ts'
import { counted } from '../text/numbers.ts'
import { cardChoicesOf, type Chart, controlsOf, inputsOf, settingsIn } from './chart.ts'

const MOST_NAMED_DIFFERENCES = 3

const choicesOf = (chart: Chart, scene: Scene): Choice[] =>
  settingsIn(inputsOf(chart, scene)).filter((setting) => setting.kind === 'choice')

const isOfLook = ({ role }: Choice): boolean => role === 'style' || role === 'axes'

/** The curve's own card or the chart's chosen ones, the baseline, and what those are built on. */
function cardsBehind(chart: Chart, scene: Scene, { card }: Series): Card[] {
  if (!inputsOf(chart, scene).includes('cards')) return []
  const chosen = cardChoicesOf(chart, scene)
  if (card === undefined && chosen.length === 0) return scene.cards
  const slots = [
    card,
    stateOf(scene, chart.id).baseline,
    ...chosen.map((each) => each.chosen(scene)),
  ]
  return withSources(
    scene,
    scene.cards.filter(({ slot }) => slots.includes(slot)),
  )
}

/** `drawn` is the scene that the chart's figure is of. */
export function pinOf(chart: Chart, drawn: Scene, series: Series): Pin {
  const scene = controlsOf([chart], drawn).reduce(
    (each, control) =>
      setControl(control, series.swept?.[control.id] ?? valueOf(each, control))(each),
    drawn,
  )
  const { seed, market, expiry, simulation } = scene
  const [inputs, cards] = [inputsOf(chart, scene), cardsBehind(chart, scene, series)]
  const ids = settingsIn(inputs).map(({ id }) => id)
  const settings = Object.fromEntries(
    Object.entries(scene.settings).filter(([id]) => ids.includes(id)),
  )
  const usesQuotes = inputs.includes('quotes') || cards.some(({ source }) => source === 'quotes')
  const position = inputs.includes('position') ? { legs: storedLegs(scene) } : undefined
  const data = {
    leftOut: usesQuotes ? scene.data.leftOut : undefined,
    quotes: usesQuotes ? scene.data.quotes : undefined,
    prices: inputs.includes('prices') ? scene.data.prices : undefined,
  }
  return {
    curve: curveId(series),
    baseline: stateOf(scene, chart.id).baseline,
    inputs: { seed, market, expiry, simulation, cards, data, settings, position },
  }
}

const chosenText = (choice: Choice, scene: Scene): string =>
  choice.options(scene).find(([value]) => value === choice.chosen(scene))?.[1] ?? ''

/** Each of the chart's inputs in words, by a key that is the same in any scene. */
function inputTexts(chart: Chart, scene: Scene, own?: number): Map<string, string> {
  const inputs = inputsOf(chart, scene)
  const texts = new Map<string, string>()
  const whose = (card?: Control['card']): string =>
    card && card.slot !== own && scene.cards.length > 1 ? `${card.name}'s ` : ''
  for (const control of controlsOf([chart], scene)) {
    const [text] = valueTexts(control, [valueOf(scene, control)])
    texts.set(control.id, `${whose(control.card)}${symbolOf(control)} = ${text}`)
  }
  for (const card of scene.cards) {
    const { slot, method, scheme, formulas, source, riskPremium } = card
    const usual = chooseMethod(modelOf(card), card.params)
    texts.set(`card.${slot}.method`, (METHODS.find(({ id }) => id === method) ?? usual).name)
    texts.set(`card.${slot}.scheme`, scheme === 'euler' ? 'Euler' : 'QE')
    texts.set(`card.${slot}.measure`, riskPremium ? 'real-world' : 'risk-neutral')
    texts.set(`card.${slot}.floor`, formulas?.floor ? 'v floored' : 'v not floored')
    texts.set(`card.${slot}.expansion`, `series for the ${card.expansion ?? 'price'}`)
    for (const key of formulas ? (['f', 'b', 'a'] as const) : [])
      texts.set(`card.${slot}.${key}(v)`, `${key}(v) = ${formulas![key]}`)
    const basis =
      scene.cards.find((each) => each.slot === source)?.name ?? dataName(scene, 'quotes')
    if (source !== undefined) texts.set(`card.${slot}.source`, `on ${basis}`)
  }
  for (const setting of settingsIn(inputs)) {
    if (setting.kind === 'day')
      texts.set(setting.id, `${setting.label.toLowerCase()} ${setting.of(scene) ?? 'the end'}`)
    if (setting.kind === 'choice' && !setting.role) {
      const text = chosenText(setting, scene)
      texts.set(setting.id, /^\d+$/.test(text) ? `${setting.label.toLowerCase()} ${text}` : text)
    }
  }
  for (const kind of ['quotes', 'prices'] as const)
    if (inputs.includes(kind)) texts.set(kind, dataName(scene, kind))
  if (inputs.includes('position')) texts.set('position', positionWords(positionOf(scene)))
  if (inputs.includes('simulation') || scene.cards.some(isSimulated)) {
    texts.set('paths', counted(scene.simulation.paths, 'path'))
    texts.set('steps', `${scene.simulation.steps ?? 'automatic'} steps`)
  }
  if (texts.has('paths') || inputs.includes('seed')) texts.set('seed', `seed ${scene.seed}`)
  return texts
}

/** What would have to change in the scene to give the pinned curve. */
function differences(chart: Chart, then: Scene, now: Scene, own?: number): string[] {
  const [before, after] = [then, now].map((scene) => inputTexts(chart, scene, own))
  const isGone = ({ slot, model }: Card): boolean =>
    !now.cards.some((card) => card.slot === slot && card.model === model)
  const gone = then.cards.filter(isGone).map(({ slot }) => `.${slot}.`)
  const bare = (text?: string): string | undefined => text?.replace(/^.*'s /, '')
  return [...before]
    .filter(([key]) => !gone.some((slot) => key.includes(slot)))
    .filter(
      ([key, text]) =>
        (after.has(key) && bare(after.get(key)) !== bare(text)) ||
        now.sweeps.some(({ control }) => control === key),
    )
    .map(([, text]) => text)
}

const hidden = (name: string, reason: string): Pinned => ({
  series: [],
  caption: [],
  notes: [`${name} is hidden, as it was pinned on ${reason}.`],
})

function drawPin(
  chart: Chart,
  scene: Scene,
  pin: Pin,
  shown: LineFigure,
  figureOf: (scene: Scene) => Figure,
): Pinned {
  const choices = choicesOf(chart, scene)
  const then = choices
    .filter(isOfLook)
    .reduce((each, { id }) => withSetting(each, id, scene.settings[id]), {
      ...scene,
      ...pin.inputs,
    } as Scene)
  const other = choices.find(
    (each) => each.role === 'quantity' && each.chosen(then) !== each.chosen(scene),
  )
  const called = pin.name ?? 'A pinned curve'
  if (other) return hidden(called, `another quantity: ${chosenText(other, then)}`)
  if (pin.baseline !== stateOf(scene, chart.id).baseline)
    return hidden(called, pin.baseline === undefined ? 'the curves themselves' : 'a difference')

  const figure = figureOf(then)
  const curves =
    figure.kind === 'lines'
      ? figure.series.filter((each) => curveId(each) === pin.curve && isCurve(each))
      : []
  const notes = figure.notes.filter((note) => !shown.notes.includes(note))
  if (curves.length === 0)
    return { series: [], caption: [], notes: [[`${called} cannot be drawn.`, ...notes].join(' ')] }

  const [{ name: own, card }] = curves
  const all = differences(chart, then, scene, card).filter((text) => text !== own)
  const named =
    all.slice(0, MOST_NAMED_DIFFERENCES).join(', ') +
    (all.length > MOST_NAMED_DIFFERENCES ? ', …' : '')
  const name = pin.name ?? `${own}, ${named || 'pinned'}`
  const isAlone = shown.series.every(
    (each) => each.isUnlisted || each.pen === 'reference' || curveId(each) === pin.curve,
  )
  const label = pin.name ?? (isAlone && named ? named : name)
  const lines = figure.caption.filter((line) => !shown.caption.includes(line))
  const { panels, showsContext } = figure as LineFigure
  return {
    series: curves.map(({ x, y, band, doubts, mark, panel }) => ({
      ...{ name, label, id: pin.curve, x, y, band, doubts, mark },
      home:
        showsContext || (card !== undefined && panels?.[panel!] === own)
          ? undefined
          : panels?.[panel!],
    })),
    caption: lines.length > 0 ? [[`Pinned as ${label}`, ...lines].join(SEPARATOR)] : [],
    notes: notes.map((note) => `Pinned as ${label}: ${note}`),
  }
}

function drawTracing(
  chart: Chart,
  scene: Scene,
  { name, caption, settings, panel, x, y }: Tracing,
): Pinned {
  const isElsewhere = choicesOf(chart, scene).some(
    (choice) => Object.hasOwn(settings, choice.id) && settings[choice.id] !== choice.chosen(scene),
  )
  if (isElsewhere || stateOf(scene, chart.id).baseline !== undefined)
    return hidden(name, 'other axes')
  return { series: [{ name, x, y, home: panel }], caption: [`${name}: ${caption}`], notes: [] }
}

export function drawPins(
  chart: Chart,
  scene: Scene,
  shown: LineFigure,
  figureOf: (scene: Scene) => Figure,
): Pinned[] {
  const { pins, tracings } = stateOf(scene, chart.id)
  return [
    ...tracings.map((tracing) => drawTracing(chart, scene, tracing)),
    ...pins.map((pin) => drawPin(chart, scene, pin, shown, figureOf)),
  ]
}

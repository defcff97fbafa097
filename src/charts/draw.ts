// A chart's figure as the user has it: with the difference, sweeps, pins, frame and words.
import { withDifference } from '../figure/difference.ts'
import { areEqual } from '../figure/equal.ts'
import { blankFigure, type Figure, isBlank, type LineFigure } from '../figure/figure.ts'
import { withFrame, withPins, withWords } from '../figure/marks.ts'
import { type Sweep, withSweeps } from '../figure/sweep.ts'
import type { Ask } from '../jobs/ask.ts'
import { InputError } from '../quant/input-error.ts'
import { requireNumber } from '../quant/validation.ts'
import { stateOf } from '../scene/changes.ts'
import { type Control, nameOf, setControl, symbolOf, valueTexts } from '../scene/controls.ts'
import { requireData } from '../scene/data.ts'
import type { Scene } from '../scene/schema.ts'
import { requireSetting } from '../scene/settings.ts'
import {
  type Chart,
  controlsOf,
  type Fact,
  inputsOf,
  measureOf,
  settingsIn,
  type Tab,
  type Viewport,
} from './chart.ts'
import { drawPins } from './pins.ts'

function ownFigure(chart: Chart, scene: Scene, ask: Ask, viewport: Viewport): Figure {
  try {
    const inputs = inputsOf(chart, scene)
    for (const setting of settingsIn(inputs)) requireSetting(scene, setting)
    for (const kind of ['quotes', 'prices'] as const)
      if (inputs.includes(kind)) requireData(scene, kind)
    const figure = chart.figure(scene, ask, viewport)
    return { ...figure, title: figure.title || chart.title }
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    return blankFigure(chart.title, error.message)
  }
}

/** Those of sliders that the chart reads. It throws an InputError for a value that one does not take. */
function sweepsOf(charts: Chart[], scene: Scene): (Sweep & { control: Control })[] {
  const controls = scene.sweeps.length > 0 ? controlsOf(charts, scene) : []
  return scene.sweeps.flatMap(({ control: id, values }) => {
    const control = controls.find((each) => each.id === id)
    if (!control) return []
    for (const value of values)
      requireNumber(`A swept value of ${id}`, value, control.parameter.domain)
    const [symbol, name, texts] = [symbolOf(control), nameOf(control), valueTexts(control, values)]
    return { id, control, symbol, name, values, texts }
  })
}

/** The scene for each value of the sweeps, or for each pair of values. */
const sweptScenes = (charts: Chart[], scene: Scene): Scene[] =>
  sweepsOf(charts, scene).reduce(
    (scenes, { control, values }) =>
      scenes.flatMap((each) => values.map((value) => setControl(control, value)(each))),
    [scene],
  )

function withRemarks(figure: LineFigure): LineFigure {
  const remarks = new Set(figure.series.flatMap(({ remark }) => remark ?? []))
  return { ...figure, caption: [...figure.caption, ...remarks] }
}

export interface Circumstances extends Pick<Viewport, 'isNarrow'> {
  /** The scene that the axes should suit, if not the one that is drawn. */
  atRest?: Scene
}

export function draw(chart: Chart, scene: Scene, ask: Ask, more: Circumstances = {}): Figure {
  const state = stateOf(scene, chart.id)
  const { x, y, baseline } = state
  try {
    const sweeps = sweepsOf([chart], scene)
    const scenes = sweptScenes([chart], more.atRest ?? scene)
    const viewport = { scenes, x, y, isNarrow: more.isNarrow }
    const figureOf = (each: Scene): Figure =>
      withDifference(ownFigure(chart, each, ask, viewport), baseline)
    const swept = withSweeps(sweeps, (values) =>
      figureOf(
        sweeps.reduce((each, { control }, i) => setControl(control, values[i])(each), scene),
      ),
    )
    const pinned =
      swept.kind === 'lines' && !isBlank(swept)
        ? withPins(withRemarks(swept), drawPins(chart, scene, swept, figureOf))
        : swept
    return withWords(withFrame(pinned, state), state, measureOf(chart, scene))
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    return blankFigure(chart.title, error.message)
  }
}

/** A fact that a sweep moves has no one value. */
export function factsOf(tab: Tab, scene: Scene, ask: Ask): Fact[] {
  try {
    const all = sweptScenes(tab.charts, scene).map((each) => tab.facts?.(each, ask) ?? [])
    return all[0].map((fact, i) =>
      areEqual(all.map((facts) => facts[i]))
        ? fact
        : { ...fact, value: 'varies', meaning: 'with the sweep' },
    )
  } catch (error) {
    // The charts give the reason.
    if (error instanceof InputError) return []
    throw error
  }
}

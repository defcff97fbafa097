// Pure changes of a step.
import { cardsOn, type Chart, controlsOf, inputsOf, settingsIn } from '../charts/chart.ts'
import { changeChart, stateOf } from '../scene/changes.ts'
import { MARKET_CONTROLS, valueOf } from '../scene/controls.ts'
import type { Scene } from '../scene/schema.ts'
import { shortScene } from '../scene/short-scene.ts'
import { homeOf, sharedCharts, type Step, type StepChart } from './lesson.ts'

const MOST_FIRST_SLIDERS = 4

const usesQuotes = (chart: Chart, scene: Scene): boolean =>
  inputsOf(chart, scene).includes('quotes') ||
  cardsOn([chart], scene).some(({ source }) => source === 'quotes')

/** Without the other charts' marks, and data that it does not use, which would only lengthen a link. */
function sceneForChart(chart: Chart, scene: Scene): Scene {
  const [{ quotes, leftOut, prices }, { view, tab }] = [scene.data, homeOf(chart, scene)]
  const keepsQuotes =
    usesQuotes(chart, scene) || scene.cards.some(({ source }) => source === 'quotes')
  return {
    ...scene,
    data: {
      ...(keepsQuotes && { quotes, leftOut }),
      ...(inputsOf(chart, scene).includes('prices') && { prices }),
    },
    charts: Object.fromEntries(Object.entries(scene.charts).filter(([id]) => id === chart.id)),
    tabs: { [view]: tab.id },
    enlarged: undefined,
    stage: { charts: [], sliders: [] },
  }
}

/** Those that were chosen for presenting, else those that have been moved, else the first. */
function firstSliders(chart: Chart, scene: Scene): string[] {
  const slots = cardsOn([chart], scene).flatMap(({ slot, hidden }) => (hidden ? [] : slot))
  const free = controlsOf([chart], scene).filter(
    (each) =>
      (each.card ? slots.includes(each.card.slot) : !MARKET_CONTROLS.includes(each)) &&
      !scene.sweeps.some(({ control }) => control === each.id),
  )
  const staged = free.filter(({ id }) => scene.stage.sliders.includes(id))
  const moved = free
    .filter((each) => valueOf(scene, each) !== each.parameter.default)
    .slice(0, MOST_FIRST_SLIDERS)
  return ([staged, moved].find(({ length }) => length > 0) ?? free.slice(0, 1)).map(({ id }) => id)
}

export const stepWith = (chart: Chart, scene: Scene): Step => ({
  ...{ title: stateOf(scene, chart.id).title || chart.title, text: '', predict: '', answer: '' },
  scene: sceneForChart(chart, scene),
  charts: [{ chart }],
  sliders: firstSliders(chart, scene),
  ...{ toolbar: false, about: 0, set: {}, isDiscreet: false },
})

/** All that a chart's curves depend on. */
function inputsKey(chart: Chart, scene: Scene): string {
  const ids = settingsIn(inputsOf(chart, scene)).map(({ id }) => id)
  const settings = Object.fromEntries(ids.map((id) => [id, scene.settings[id]]))
  return JSON.stringify(
    shortScene({ ...sceneForChart(chart, scene), settings, charts: {}, tabs: {}, ends: {} }),
  )
}

/** It shares the step's scene if that draws it as it is, and else keeps its own. */
export function withChart(step: Step, chart: Chart, scene: Scene): Step {
  const canShare =
    !sharedCharts(step).includes(chart) && inputsKey(chart, scene) === inputsKey(chart, step.scene)
  if (!canShare)
    return { ...step, charts: [...step.charts, { chart, scene: sceneForChart(chart, scene) }] }
  const marks = { ...step.scene.charts, [chart.id]: stateOf(scene, chart.id) }
  return {
    ...step,
    scene: changeChart(chart.id, {})({ ...step.scene, charts: marks }),
    charts: [...step.charts, { chart }],
  }
}

/** The question stays with its chart. */
export const withCharts = (step: Step, charts: StepChart[]): Step => ({
  ...step,
  charts,
  about: Math.max(charts.indexOf(step.charts[step.about]), 0),
})

export const moved = <Item>(items: Item[], from: number, to: number): Item[] =>
  items.toSpliced(from, 1).toSpliced(to, 0, items[from])

export const withOwnScene = (step: Step, index: number, isOwn: boolean): Step => {
  const { chart } = step.charts[index]
  return {
    ...step,
    charts: step.charts.with(
      index,
      isOwn ? { chart, scene: sceneForChart(chart, step.scene) } : { chart },
    ),
  }
}

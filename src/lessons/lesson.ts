// A lesson is a list of steps, and a step is text, sliders and charts.
import { type Chart, findControls, type Tab } from '../charts/chart.ts'
import { CHARTS, TABS } from '../charts/index.ts'
import { CHART_VIEWS, type ChartView } from '../charts/views.ts'
import { setControl } from '../scene/controls.ts'
import type { Change, Scene } from '../scene/schema.ts'

export const LIMITS = { steps: 50, charts: 4, options: 8, title: 120, option: 300, text: 5000 }

export const LAYOUTS = {
  row: 'Side by side',
  column: 'Stacked',
  'main-first': 'First one large',
  square: 'Grid',
}

export interface StepChart {
  chart: Chart
  /** Left out for the step's, which its sliders move. */
  scene?: Scene
}

/** `curve` is a key of a curve in the chart that the step is about: see `curveKey`. A tolerance is in that chart's units. */
export type Question =
  | { kind: 'choice'; options: string[]; correct: number }
  | { kind: 'number'; curve: string; x: number; tolerance: number }
  | { kind: 'sketch'; curve: string; tolerance: number }
  /** With `card`, the target is the curve of that hidden card. */
  | { kind: 'match'; curve: string; tolerance: number; card?: number }

export interface Step {
  title: string
  /** These three are prose: see `blocksOf`. */
  text: string
  predict: string
  answer: string
  scene: Scene
  charts: StepChart[]
  layout?: Tab['arrangement']
  sliders: string[]
  toolbar: boolean
  question?: Question
  /** The index of the chart that the question is about. */
  about: number
  /** By their ids, the values of sliders that the question asks about. */
  set: Record<string, number>
  /** Until the answer shows, the charts keep back their warnings and the small print of their legends. */
  isDiscreet: boolean
}

export interface Lesson {
  id: string
  title: string
  steps: Step[]
}

/** The view and the tab that have a chart, and of several tabs the open one. */
export function homeOf(chart: Chart, scene: Scene): { view: ChartView; tab: Tab } {
  const homes = CHART_VIEWS.flatMap((view) =>
    TABS[view].filter(({ charts }) => charts.includes(chart)).map((tab) => ({ view, tab })),
  )
  return homes.find(({ view, tab }) => scene.tabs[view] === tab.id) ?? homes[0]
}

export const sharedCharts = ({ charts }: Step): Chart[] =>
  charts.flatMap(({ chart, scene }) => (scene ? [] : chart))

/** That of the first chart which its sliders move. */
export const homeOfStep = (step: Step): ReturnType<typeof homeOf> =>
  homeOf(sharedCharts(step)[0] ?? step.charts[0].chart, step.scene)

export function layoutOf(step: Step): NonNullable<Tab['arrangement']> {
  const [{ charts, layout }, { tab }] = [step, homeOfStep(step)]
  if (charts.length === 1) return 'row'
  const isWholeTab =
    tab.charts.length === charts.length && charts.every(({ chart }, i) => chart === tab.charts[i])
  return (
    layout ??
    (isWholeTab ? tab.arrangement : undefined) ??
    (charts.length > 3 ? 'square' : charts.length > 2 ? 'main-first' : 'row')
  )
}

export const hasAnswer = ({ answer, question }: Step): boolean => Boolean(answer.trim() || question)

/** With the sliders where the question puts them. */
export const asAnswered =
  ({ set }: Step): Change =>
  (scene) =>
    findControls(Object.keys(set), scene, CHARTS).reduce(
      (next, control) => setControl(control, set[control.id])(next),
      scene,
    )

export const scenesIn = ({ steps }: Lesson): Scene[] =>
  steps.flatMap(({ scene, charts }) => [scene, ...charts.flatMap((each) => each.scene ?? [])])

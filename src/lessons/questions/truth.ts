// What a question's answer is, read off the step's own charts, and how far a student is from it.
import { findControls } from '../../charts/chart.ts'
import { draw } from '../../charts/draw.ts'
import { CHARTS } from '../../charts/index.ts'
import { type Figure, isCurve, type LineFigure, type Series } from '../../figure/figure.ts'
import { curveKey, heightAt } from '../../figure/readings.ts'
import type { Ask } from '../../jobs/ask.ts'
import { mean } from '../../quant/math/statistics.ts'
import { cardIn, changeCard } from '../../scene/changes.ts'
import { symbolOf, valueOf, valueTexts } from '../../scene/controls.ts'
import type { Scene } from '../../scene/schema.ts'
import { withOwnValues } from '../../scene/sweeps.ts'
import { withData } from '../../state/dataset-store.ts'
import { formatNumber } from '../../text/numbers.ts'
import { asAnswered, type Step } from '../lesson.ts'
import { asTyped } from '../prose.ts'

export type Points = [x: number, y: number][]

/** An option's index or a number, a sketch, or a scene whose sliders have been moved. */
export type Given = number | Points | Scene

/** One of a step's charts in a scene. `atRest` sets its grid. */
export function stepFigure(
  step: Step,
  index: number,
  scene: Scene,
  ask: Ask,
  atRest = scene,
): Figure {
  const { chart, scene: own } = step.charts[index]
  const [now, rest] = [scene, atRest].map((each) =>
    withData(own ?? withOwnValues(each, findControls(step.sliders, each, CHARTS))),
  )
  return draw(chart, now, ask, { atRest: rest })
}

export interface Truth {
  figure: LineFigure
  curve: Series
}

export const namedCurves = (figure: Figure): Series[] =>
  figure.kind === 'lines' ? figure.series.filter((each) => isCurve(each) && each.x.length > 0) : []

function curveIn(figure: Figure, key: string): Truth | undefined {
  const curve = namedCurves(figure).find((each) => curveKey(each) === key)
  return curve && { figure: figure as LineFigure, curve }
}

/** The curve that the question is about, with the sliders where it puts them. Undefined if there is none. */
export function truthOf(step: Step, ask: Ask, atRest?: Scene): Truth | undefined {
  const { question, about } = step
  if (!question || question.kind === 'choice') return undefined
  const card = question.kind === 'match' ? question.card : undefined
  const scene =
    card === undefined
      ? asAnswered(step)(step.scene)
      : changeCard(card, { hidden: false })(step.scene)
  return curveIn(
    stepFigure(step, about, scene, ask, atRest),
    card === undefined ? question.curve : `card ${card}`,
  )
}

/** The least share of a curve that a sketch or a match must cover. */
const LEAST_COVER = 0.7

/** The mean distance at the true curve's points that are in sight. Undefined if it covers too few. */
function gapTo({ figure, curve }: Truth, other: Pick<Series, 'x' | 'y'>): number | undefined {
  const [low, high] = figure.x.range ?? [-Infinity, Infinity]
  const places = [...curve.x.keys()].filter(
    (i) => curve.y[i] !== null && curve.x[i] >= low && curve.x[i] <= high,
  )
  const gaps = places.flatMap((i) => {
    const height = heightAt(figure, { ...curve, ...other }, curve.x[i])
    return height === undefined ? [] : Math.abs(height - curve.y[i]!)
  })
  return gaps.length > 0 && gaps.length >= LEAST_COVER * places.length ? mean(gaps) : undefined
}

export const asCurve = (points: Points): Pick<Series, 'x' | 'y'> => ({
  x: points.map(([x]) => x),
  y: points.map(([, y]) => y),
})

const distanceWords = (figure: LineFigure, gap: number): string =>
  `${formatNumber(gap, 2)}${figure.y.suffix === '%' ? ' percentage points' : ''}`

const valueWords = (step: Step, scene: Scene, ids: string[]): string =>
  findControls(ids, step.scene, CHARTS)
    .map((control) => `${symbolOf(control)} = ${valueTexts(control, [valueOf(scene, control)])[0]}`)
    .join(', ')

function readingOf(step: Step, truth?: Truth): { value: number; text: string } | undefined {
  const value =
    truth && step.question?.kind === 'number'
      ? heightAt(truth.figure, truth.curve, step.question.x)
      : undefined
  return value === undefined
    ? undefined
    : { value, text: formatNumber(value, 4) + (truth!.figure.y.suffix ?? '') }
}

const NO_TRUTH = 'This cannot be checked: the chart has no such curve, or no value there.'

/** The right answer in prose, beside the lecturer's own words. A sketch's is its curve. */
export function solutionOf(step: Step, ask: Ask): string {
  const { question } = step
  if (question?.kind === 'choice') return question.options[question.correct]
  if (question?.kind === 'number') {
    const reading = readingOf(step, truthOf(step, ask))
    return reading ? `The chart reads ${reading.text}.` : NO_TRUTH
  }
  if (question?.kind !== 'match') return ''
  const card = question.card === undefined ? undefined : cardIn(step.scene, question.card)
  const values = valueWords(step, asAnswered(step)(step.scene), Object.keys(step.set))
  return asTyped(card ? `The target is ${card.name}.` : values && `The target has ${values}.`)
}

export interface Verdict {
  /** What was given, for handing in. */
  words: string
  /** Left out where it cannot be checked. */
  isRight?: boolean
  /** Of a sketch or a match. */
  gap?: number
  remark: string
}

export function judge(step: Step, given: Given, ask: Ask): Verdict {
  const question = step.question!
  if (question.kind === 'choice')
    return {
      words: question.options[given as number],
      isRight: given === question.correct,
      remark: '',
    }
  const truth = truthOf(step, ask, question.kind === 'match' ? (given as Scene) : undefined)
  if (question.kind === 'number') {
    const [reading, words] = [readingOf(step, truth), formatNumber(given as number)]
    if (!reading) return { words, remark: '' }
    const isRight = Math.abs((given as number) - reading.value) <= question.tolerance * (1 + 1e-9)
    return {
      words,
      isRight,
      remark: `You said ${words}, and within ${formatNumber(question.tolerance)} counts.`,
    }
  }
  const isSketch = question.kind === 'sketch'
  const words = isSketch ? 'a sketch' : valueWords(step, given as Scene, step.sliders)
  const own = isSketch
    ? asCurve(given as Points)
    : curveIn(stepFigure(step, step.about, given as Scene, ask), question.curve)?.curve
  if (!truth) return { words, remark: NO_TRUTH }
  const gap = own && gapTo(truth, own)
  if (gap === undefined)
    return { words, isRight: false, remark: 'It covers too little of the curve.' }
  const remark = `It is off by ${distanceWords(truth.figure, gap)} on average, and within ${formatNumber(question.tolerance)} counts.`
  return { words, gap, isRight: gap <= question.tolerance, remark }
}

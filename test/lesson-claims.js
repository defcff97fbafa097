// Holds what each step of a lesson says against the numbers that it draws. A claim is a check of the
// stage before and after the sliders are put where the question has them.
import { readdirSync, readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { findControls } from '../src/charts/chart.ts'
import { CHARTS } from '../src/charts/index.ts'
import { textOf } from '../src/figure/figure.ts'
import { valuesIn, wordsIn } from '../src/figure/flaws.ts'
import { heightAt } from '../src/figure/readings.ts'
import { answererHere } from '../src/jobs/answer-here.ts'
import { asAnswered } from '../src/lessons/lesson.ts'
import { readLesson } from '../src/lessons/lesson-file.ts'
import { dressed } from '../src/lessons/questions/dress.ts'
import { judge, stepFigure, truthOf } from '../src/lessons/questions/truth.ts'
import { calibrate } from '../src/quant/index.ts'
import { withEnds } from '../src/scene/controls.ts'
import { quotesOf } from '../src/scene/data.ts'

const CONTENT = 'src/lessons/content'

/** Without its gaps, and with a straight line between its points. Beyond its ends it is NaN. */
function curveOf({ x: xs, y: ys, ...rest }) {
  if (rest.z) return { ...rest, x: xs, y: ys }
  const [x, y] = [xs, ys].map((values) => values.filter((_, i) => ys[i] !== null))
  function at(place) {
    const i = x.findIndex((each) => each >= place)
    if (x[i] === place) return y[i]
    return y[i - 1] + ((y[i] - y[i - 1]) * (place - x[i - 1])) / (x[i] - x[i - 1])
  }
  return { ...rest, x, y, at }
}

/** What a step shows in this scene. */
async function stageOf(step, scene, answer) {
  const figures = await answer((ask) =>
    step.charts.map((_, i) =>
      dressed(step, i, { isRevealed: true }, stepFigure(step, i, scene, ask), ask, scene),
    ),
  )
  for (const figure of figures)
    expect(valuesIn(figure).some(Number.isFinite), wordsIn(figure)).toBe(true)
  const curves = figures.flatMap(({ title, series, sheets }) =>
    (series ?? sheets ?? []).map((each) => curveOf({ ...each, chart: title })),
  )
  return {
    scene,
    curves,
    first: curves[0],
    text: figures.map(wordsIn).join('\n'),
    rows: figures.flatMap(({ rows = [] }) => rows.map(({ cells }) => cells.map(textOf))),
    curve(name, chart) {
      const found = curves.find((each) => each.name === name && (!chart || each.chart === chart))
      expect(found, `the curve ${name}`).toBeDefined()
      return found
    },
  }
}

/** What the button "Fit all" does. */
const fitted = (scene) => ({
  ...scene,
  cards: scene.cards.map((card) => ({
    ...card,
    params: calibrate({ model: card.model, ...quotesOf(scene) }).params,
  })),
})

/** The true answer counts, and what the step shows at its start does not. */
async function expectFairQuestion(step, answer) {
  const { question, scene } = step
  if (question.kind === 'choice')
    return expect(new Set(question.options).size).toBe(question.options.length)
  const [truth, start] = await answer((ask) =>
    [step, { ...step, set: {} }].map((each) => truthOf(each, ask)),
  )
  const givenFor = ({ figure, curve }) =>
    question.kind === 'number'
      ? heightAt(figure, curve, question.x)
      : curve.x.flatMap((x, i) => (curve.y[i] === null ? [] : [[x, curve.y[i]]]))
  const isHidden = JSON.stringify(start.curve.y) === JSON.stringify(truth.curve.y)
  const idle = isHidden
    ? { ...start, curve: { ...start.curve, y: start.curve.y.map(() => 0) } }
    : start
  const givens =
    question.kind === 'match' ? [asAnswered(step)(scene), scene] : [truth, idle].map(givenFor)
  const verdicts = await answer((ask) => givens.map((given) => judge(step, given, ask)))
  expect(
    verdicts.map(({ isRight }) => isRight),
    JSON.stringify(verdicts),
  ).toEqual([true, false])
}

export function checkLesson(id, claims) {
  const name = readdirSync(CONTENT).find((each) => each.slice(3) === `${id}.json`)
  const { steps } = readLesson(JSON.parse(readFileSync(`${CONTENT}/${name}`, 'utf8')))
  test(`${id} has a claim for every step`, () => expect(claims).toHaveLength(steps.length))

  test.each(steps.map((step, index) => [index + 1, step]))(
    `${id}, step %i, says what its charts show`,
    async (number, step) => {
      expect(Object.keys(step.set)).toEqual(step.sliders)
      for (const control of findControls(step.sliders, step.scene, CHARTS)) {
        const [value, { min, max }] = [step.set[control.id], withEnds(step.scene, control).slider]
        expect(value >= min && value <= max, `${control.id} can be dragged to ${value}`).toBe(true)
        if (step.question.kind !== 'match')
          expect(step.predict.replaceAll('−', '-')).toContain(`to ${value}`)
      }
      const answer = answererHere()
      await expectFairQuestion(step, answer)
      const end = step.toolbar ? fitted(step.scene) : asAnswered(step)(step.scene)
      const [before, after] = [
        await stageOf(step, step.scene, answer),
        await stageOf(step, end, answer),
      ]
      await claims[number - 1](before, after, (set) =>
        stageOf(step, asAnswered({ set })(end), answer),
      )
    },
  )
}

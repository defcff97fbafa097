// How a step's question is asked, and what counts as right.
import { Plus, X } from 'lucide-react'
import { type ReactElement, useCallback, useId } from 'react'
import { useStore } from 'zustand'
import { useDriven } from '../../compute/use-driven.ts'
import type { Figure } from '../../figure/figure.ts'
import { curveKey } from '../../figure/readings.ts'
import { roundStep } from '../../quant/math/grid.ts'
import { POSITIVE, requireNumber } from '../../quant/validation.ts'
import { type Control, nameOf, symbolOf } from '../../scene/controls.ts'
import { unitsOf } from '../../scene/sweeps.ts'
import { useScene } from '../../state/use-scene.ts'
import { formatWithUnit, parseNumber } from '../../text/numbers.ts'
import { Button } from '../../ui/button.tsx'
import { Checkbox, Select } from '../../ui/choice.tsx'
import { ConditionLine } from '../../ui/condition.tsx'
import { IconButton } from '../../ui/icon-button.tsx'
import { TextField } from '../../ui/text-field.tsx'
import { LIMITS, type Question, type Step } from '../lesson.ts'
import { PRACTICE_ONLY } from '../questions/answers.ts'
import { namedCurves, solutionOf, stepFigure } from '../questions/truth.ts'
import { changeStep } from './editing.ts'
import { LineField, NumberSetting } from './fields.tsx'

const KINDS = {
  open: 'Thinking it over',
  choice: 'A choice',
  number: 'A number',
  sketch: 'A sketch',
  match: 'Matching a curve',
}

type Of<Kind> = Extract<Question, { kind: Kind }>

/** A question about the first curve, at the middle of the axis. */
function firstQuestion(kind: Question['kind'], figure?: Figure): Question {
  if (kind === 'choice') return { kind, options: ['Yes', 'No'], correct: 0 }
  const [series] = figure ? namedCurves(figure) : []
  const values = series?.y.filter((value) => value !== null) ?? []
  const span =
    values.length > 0 ? Math.max(...values) - Math.min(...values) || Math.abs(values[0]) : 0
  const about = {
    curve: series ? curveKey(series) : 'card 0',
    tolerance: roundStep((span || 1) / (kind === 'match' ? 40 : 10)),
  }
  return kind === 'number'
    ? { kind, ...about, x: Number((series?.x[series.x.length >> 1] ?? 1).toPrecision(2)) }
    : { kind, ...about }
}

function OptionFields({ question }: { question: Of<'choice'> }): ReactElement {
  const [{ options, correct }, name] = [question, useId()]
  const change = (patch: Partial<Of<'choice'>>, run?: string): void =>
    changeStep({ question: { ...question, ...patch } }, run)
  return (
    <div className="option-fields">
      {options.map((text, i) => (
        <div key={i}>
          <input
            type="radio"
            name={name}
            aria-label={`Option ${i + 1} is right`}
            title="The right one"
            checked={i === correct}
            onChange={() => change({ correct: i })}
          />
          <LineField
            label={`Option ${i + 1}`}
            placeholder="An option"
            text={text}
            most={LIMITS.option}
            onChange={(typed) => change({ options: options.with(i, typed) }, `option ${i}`)}
          />
          <IconButton
            icon={X}
            label={`Remove option ${i + 1}`}
            disabled={options.length < 3}
            onClick={() =>
              change({
                options: options.toSpliced(i, 1),
                correct: correct === i ? 0 : correct - Number(correct > i),
              })
            }
          />
        </div>
      ))}
      <Button
        icon={Plus}
        disabled={options.length >= LIMITS.options}
        onClick={() => change({ options: [...options, ''] })}
      >
        Add an option
      </Button>
    </div>
  )
}

function CurveFields({
  step,
  question,
  figure,
}: {
  step: Step
  question: Exclude<Question, { kind: 'choice' }>
  figure?: Figure
}): ReactElement {
  const change = (patch: object): void => changeStep({ question: { ...question, ...patch } })
  const curves = new Map(
    (figure ? namedCurves(figure) : []).map((each) => [curveKey(each), each.name]),
  )
  const hidden = useScene(({ cards }) =>
    cards
      .filter((card) => card.hidden)
      .map(({ slot, name }): [number, string] => [slot, `Hidden card: ${name}`]),
  )
  const isLost = figure !== undefined && !curves.has(question.curve)
  const hasNoTarget =
    question.kind === 'match' && question.card === undefined && Object.keys(step.set).length === 0
  return (
    <>
      <div className="controls">
        <Select
          label="Curve"
          options={[
            ...(curves.has(question.curve) ? [] : [[question.curve, 'None'] as [string, string]]),
            ...curves,
          ]}
          value={question.curve}
          onChange={(curve) => change({ curve })}
        />
        {question.kind === 'number' && (
          <NumberSetting label="Read at" value={question.x} onChange={(x) => change({ x })} />
        )}
        <NumberSetting
          label="Within"
          value={question.tolerance}
          domain={POSITIVE}
          onChange={(tolerance) => change({ tolerance })}
        />
        {question.kind === 'match' && (hidden.length > 0 || question.card !== undefined) && (
          <Select
            label="Target"
            options={[[-1, 'Other slider values'], ...hidden]}
            value={question.card ?? -1}
            onChange={(slot) => change({ card: slot < 0 ? undefined : slot })}
          />
        )}
      </div>
      {isLost && (
        <ConditionLine status="invalid" text="Choose a curve, on a chart that has some." />
      )}
      {hasNoTarget && (
        <ConditionLine
          status="caution"
          text="Give the target's slider values below, or hide a card and match that."
        />
      )}
      {question.kind === 'match' && step.charts[step.about].scene && (
        <ConditionLine
          status="invalid"
          text="This chart has its own scene, so no slider moves it."
        />
      )}
    </>
  )
}

function SetField({ step, control }: { step: Step; control: Control }): ReactElement {
  const { id, parameter } = control
  const units = unitsOf(parameter)
  function commit(typed: string): void {
    const others = Object.entries(step.set).filter(([other]) => other !== id)
    const own = typed.trim()
      ? [[id, requireNumber(parameter.label, parseNumber(typed, units), parameter.domain)]]
      : []
    changeStep({ set: Object.fromEntries([...others, ...own]) })
  }
  return (
    <label className="field" title={nameOf(control)}>
      <span className="symbol">{symbolOf(control)}</span>
      <TextField
        className="number-field"
        aria-label={`${nameOf(control)} in the answer`}
        placeholder="as it is"
        text={
          Object.hasOwn(step.set, id) ? formatWithUnit(step.set[id], units).replace('−', '-') : ''
        }
        onCommit={commit}
      />
    </label>
  )
}

export function QuestionEditor({
  step,
  sliders,
}: {
  step: Step
  sliders: Control[]
}): ReactElement {
  const { question, charts, about } = step
  const driven = useDriven(
    useCallback(
      (_, ask, scene) => ({
        figure: stepFigure(step, step.about, scene, ask),
        solution: step.question?.kind === 'number' ? solutionOf({ ...step, scene }, ask) : '',
      }),
      [step],
    ),
  )
  const { figure, solution } = useStore(driven, ({ result }) => result) ?? {}
  return (
    <div className="question-editor">
      <div className="controls">
        <Select<keyof typeof KINDS>
          label="Answer by"
          options={KINDS}
          value={question?.kind ?? 'open'}
          onChange={(kind) =>
            changeStep({ question: kind === 'open' ? undefined : firstQuestion(kind, figure) })
          }
        />
        {charts.length > 1 && (
          <Select
            label="About"
            options={charts.map(({ chart }, i): [number, string] => [
              i,
              `${i + 1}. ${chart.title}`,
            ])}
            value={about}
            onChange={(index) => changeStep({ about: index })}
          />
        )}
      </div>
      {question?.kind === 'choice' && <OptionFields question={question} />}
      {question && question.kind !== 'choice' && (
        <CurveFields step={step} question={question} figure={figure} />
      )}
      {sliders.length > 0 && (question || step.predict) && (
        <fieldset className="controls">
          <legend>
            {question?.kind === 'match'
              ? "The target's sliders"
              : 'The question puts the sliders at'}
          </legend>
          {sliders.map((control) => (
            <SetField key={control.id} step={step} control={control} />
          ))}
        </fieldset>
      )}
      {solution && <p className="remarks">{solution}</p>}
      {(question || step.answer) && (
        <Checkbox
          label="Keep the charts' warnings back until the answer"
          isChecked={step.isDiscreet}
          onChange={(isDiscreet) => changeStep({ isDiscreet })}
        />
      )}
      {question && <p className="remarks">{PRACTICE_ONLY}</p>}
    </div>
  )
}

// Where a student commits to an answer.
import { Check, Eraser } from 'lucide-react'
import {
  createElement,
  type ReactElement,
  type ReactNode,
  useCallback,
  useId,
  useState,
} from 'react'
import { useStore } from 'zustand'
import { useDriven } from '../../compute/use-driven.ts'
import type { Sketchpad } from '../../panels/chart/gestures/drawing.ts'
import { sceneStore } from '../../state/store.ts'
import { parseNumber } from '../../text/numbers.ts'
import { Button } from '../../ui/button.tsx'
import type { Step } from '../lesson.ts'
import { ProseLine } from '../prose-view.tsx'
import { type Given, judge, stepFigure } from './truth.ts'

interface FormProps {
  step: Step
  pad: Sketchpad
  isBusy: boolean
  commit(given: Given): void
}

function Form({
  isReady,
  isBusy,
  onCommit,
  children,
}: {
  isReady: boolean
  isBusy: boolean
  onCommit(): void
  children: ReactNode
}): ReactElement {
  return (
    <form className="answer-form" onSubmit={(event) => (event.preventDefault(), onCommit())}>
      {children}
      <Button type="submit" isPrimary disabled={!isReady || isBusy}>
        {isBusy ? 'Checking…' : 'Check my answer'}
      </Button>
    </form>
  )
}

export function Options({
  options,
  chosen,
  correct,
  onChange,
}: {
  options: string[]
  chosen?: number
  /** Once the answer shows. */
  correct?: number
  onChange?(index: number): void
}): ReactElement {
  const name = useId()
  return (
    <div className="options" role="radiogroup" aria-label="Your choice">
      {options.map((text, index) => (
        <label key={index} data-correct={index === correct || undefined}>
          <input
            type="radio"
            name={name}
            checked={index === chosen}
            disabled={!onChange}
            onChange={() => onChange?.(index)}
          />
          <ProseLine text={text} />
          {index === correct && <Check aria-label="The right one" />}
        </label>
      ))}
    </div>
  )
}

function ChoiceForm({ step, isBusy, commit }: FormProps): ReactElement {
  const [chosen, setChosen] = useState<number>()
  return (
    <Form isReady={chosen !== undefined} isBusy={isBusy} onCommit={() => commit(chosen!)}>
      <Options
        options={(step.question as { options: string[] }).options}
        chosen={chosen}
        onChange={setChosen}
      />
    </Form>
  )
}

function NumberForm({ step, isBusy, commit }: FormProps): ReactElement {
  const [[typed, setTyped], [problem, setProblem]] = [useState(''), useState<string>()]
  const driven = useDriven(
    useCallback(
      (_, ask) => ({ suffix: stepFigure(step, step.about, step.scene, ask).y.suffix }),
      [step],
    ),
    step.scene,
  )
  const suffix = useStore(driven, ({ result }) => result?.suffix)
  function read(): void {
    try {
      // On an axis in percent, 27 and 27% are the same answer.
      commit(parseNumber(typed, { '%': suffix === '%' ? 1 : 100 }))
    } catch (error) {
      setProblem((error as Error).message)
    }
  }
  return (
    <Form isReady={typed.trim() !== ''} isBusy={isBusy} onCommit={read}>
      <label className="field">
        <input
          className="number-field"
          aria-label="Your answer"
          autoComplete="off"
          aria-invalid={problem ? true : undefined}
          value={typed}
          onChange={({ target }) => (setTyped(target.value), setProblem(undefined))}
        />
        {suffix}
      </label>
      {problem && (
        <p className="field-problem" role="alert">
          {problem}
        </p>
      )}
    </Form>
  )
}

function SketchForm({ pad, isBusy, commit }: FormProps): ReactElement {
  const isDrawn = useStore(pad, ({ points }) => points.length > 1)
  return (
    <Form isReady={isDrawn} isBusy={isBusy} onCommit={() => commit(pad.getState().points)}>
      {isDrawn ? (
        <Button icon={Eraser} onClick={() => pad.setState({ points: [] })}>
          Clear
        </Button>
      ) : (
        <span className="remarks">Draw across the chart.</span>
      )}
    </Form>
  )
}

function MatchForm({ step, isBusy, commit }: FormProps): ReactElement {
  const driven = useDriven(useCallback((scene, ask) => judge(step, scene, ask), [step]))
  const { gap, isRight, remark } = useStore(driven, ({ result }) => result) ?? {}
  const { tolerance } = step.question as { tolerance: number }
  // 100 for a perfect match, and 80 at the tolerance.
  const score = gap === undefined ? 0 : Math.floor(100 / (1 + gap / (4 * tolerance)) + 1e-6)
  return (
    <Form isReady isBusy={isBusy} onCommit={() => commit(sceneStore.getState().scene)}>
      <label className="score" title={remark} data-right={isRight}>
        <meter min={0} max={100} low={80} high={80} optimum={100} value={score} />
        <span>
          Score <b>{score}</b>, and 80 counts
        </span>
      </label>
    </Form>
  )
}

const FORMS = { choice: ChoiceForm, number: NumberForm, sketch: SketchForm, match: MatchForm }

export const QuestionForm = (props: FormProps): ReactElement =>
  createElement(FORMS[props.step.question!.kind], props)

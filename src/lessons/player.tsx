// A step as a student or a class sees it.
import { ArrowLeft, ArrowRight } from 'lucide-react'
import { type ReactElement, useLayoutEffect, useMemo, useRef } from 'react'
import { useStore } from 'zustand'
import { CHARTS } from '../charts/index.ts'
import { ChosenSliders, useControls } from '../panels/sliders/chosen-sliders.tsx'
import { HidesHints } from '../panels/sliders/parameter-row.tsx'
import { Workspace } from '../panels/workspace.tsx'
import { changeSection } from '../scene/changes.ts'
import { openScene, viewStore } from '../state/address.ts'
import { draftOf } from '../state/autosave.ts'
import { copyText } from '../state/clipboard.ts'
import { announce } from '../state/notices.ts'
import { saveFile } from '../state/save-file.ts'
import { sceneStore, startWith } from '../state/store.ts'
import { Button } from '../ui/button.tsx'
import { ConditionLine } from '../ui/condition.tsx'
import { go, LessonBar } from './lesson-bar.tsx'
import { hasAnswer, homeOfStep, layoutOf, sharedCharts, type Step } from './lesson.ts'
import { BUILT_IN } from './library.ts'
import { addressOf, type Opened, showPlace } from './place.ts'
import { connectClicker, keepFitted } from './presenter.ts'
import { Prose } from './prose-view.tsx'
import { AnswerCard } from './questions/answer-card.tsx'
import { answersText, PRACTICE_ONLY, readAnswer } from './questions/answers.ts'
import { Options, QuestionForm } from './questions/question-form.tsx'
import { type Attempt, sceneAfter, useAttempt } from './questions/use-attempt.ts'
import { StepCharts, StepToolbar } from './step-charts.tsx'

export interface PlayerProps {
  opened: Opened
  index: number
  isPresenting: boolean
  /** Why the address's own lesson is not the one on show. */
  problem?: string
}

/** Each step has a new rail, which takes the focus over from the old one's buttons. */
let wantsFocus = false
function takeFocus(heading: HTMLElement | null): void {
  if (wantsFocus) heading?.focus({ preventScroll: true })
}

function turnTo(opened: Opened, index?: number): void {
  wantsFocus = true
  go(addressOf(opened, index))
}

function explore(step: Step): void {
  const { view, tab } = homeOfStep(step)
  const inTab = changeSection('tabs', { [view]: tab.id })
  openScene(inTab(sceneStore.getState().scene), view, draftOf(step.scene))
}

function Turns({ opened, index }: PlayerProps): ReactElement {
  const { lesson } = opened
  const isLast = index === lesson.steps.length - 1
  const following = BUILT_IN.includes(lesson) ? BUILT_IN[BUILT_IN.indexOf(lesson) + 1] : undefined
  async function handIn(): Promise<void> {
    const text = answersText(lesson)
    if (
      await copyText(text, () => saveFile(new Blob([text], { type: 'text/plain' }), 'answers.txt'))
    )
      announce({ text: 'Your answers are copied, to paste where you hand them in.' })
  }
  return (
    <nav className="lesson-turns" aria-label="Steps">
      <Button icon={ArrowLeft} disabled={index === 0} onClick={() => turnTo(opened, index - 1)}>
        Back
      </Button>
      <Button
        title="Opens this scene with all its controls. Your own is kept."
        onClick={() => explore(lesson.steps[index])}
      >
        Explore
      </Button>
      {lesson.steps.some(({ question }) => question) && (
        <Button onClick={() => void handIn()}>Copy answers</Button>
      )}
      <Button
        isPrimary
        icon={ArrowRight}
        disabled={isLast && !following}
        onClick={() => (isLast ? turnTo({ lesson: following! }) : turnTo(opened, index + 1))}
      >
        {isLast ? 'Next lesson' : 'Next'}
      </Button>
    </nav>
  )
}

function Asking({ step, attempt }: { step: Step; attempt: Attempt }): ReactElement {
  const [{ question }, { isRevealed, given }] = [step, attempt]
  return (
    <div className="predict">
      <h3>Predict first</h3>
      <Prose text={step.predict} />
      {question && !isRevealed && <QuestionForm step={step} {...attempt} />}
      {question?.kind === 'choice' && isRevealed && (
        <Options options={question.options} chosen={given?.option} correct={question.correct} />
      )}
    </div>
  )
}

function StepView(props: PlayerProps): ReactElement {
  const { opened, index, isPresenting, problem } = props
  const { steps } = opened.lesson
  const step = steps[index]
  const attempt = useAttempt(opened.lesson, index, isPresenting)
  const { isRevealed, given, pad } = attempt
  const sliders = useControls(step.sliders, CHARTS)
  const drawn = isRevealed ? (given?.sketch ?? pad.getState().points) : undefined
  const showing = useMemo(
    () => ({ isRevealed, sketch: drawn?.length ? drawn : undefined }),
    [isRevealed, drawn],
  )
  const card = useRef<HTMLElement>(null)

  useLayoutEffect(
    () => (isPresenting ? keepFitted(card.current!.parentElement!) : undefined),
    [isPresenting],
  )
  useLayoutEffect(() => {
    if (!isPresenting) return undefined
    return connectClicker((way) => {
      if (way > 0 && !isRevealed && hasAnswer(step)) attempt.reveal()
      else if (way < 0 && isRevealed) attempt.reset()
      else if (steps[index + way]) showPlace(opened, index + way)
    })
  })

  const rail = (
    <>
      <section className="card lesson" aria-label="Lesson" ref={card}>
        {!isPresenting && <LessonBar opened={opened} index={index} />}
        {problem && (
          <ConditionLine
            status="caution"
            text={`The lesson in that link could not be opened. ${problem}`}
          />
        )}
        <h2 tabIndex={-1} ref={takeFocus}>
          <span>
            Step {index + 1} of {steps.length}
          </span>{' '}
          {step.title}
        </h2>
        <Prose text={step.text} />
        {(step.predict || step.question) && <Asking step={step} attempt={attempt} />}
      </section>
      <HidesHints value={hasAnswer(step)}>
        <ChosenSliders controls={sliders} />
      </HidesHints>
      {hasAnswer(step) && <AnswerCard step={step} attempt={attempt} isPresenting={isPresenting} />}
      {!isPresenting && step.question && <p className="remarks practice">{PRACTICE_ONLY}</p>}
      {!isPresenting && <Turns {...props} />}
    </>
  )
  const toolbar = step.toolbar && (
    <StepToolbar charts={sharedCharts(step)} tab={homeOfStep(step).tab} />
  )
  const isSketching = step.question?.kind === 'sketch' && !isRevealed
  return (
    <Workspace rail={rail} toolbar={toolbar} arrangement={layoutOf(step)}>
      <StepCharts
        step={step}
        sliders={sliders}
        showing={showing}
        pad={isSketching ? pad : undefined}
      />
    </Workspace>
  )
}

export function Player(props: PlayerProps): ReactElement | false {
  const {
    opened: { lesson, stored },
    index,
    isPresenting,
    problem,
  } = props
  const [step, visit] = [lesson.steps[index], useStore(viewStore, (place) => place.visit)]
  // A student's answer may have moved the sliders, and a class should not see that.
  const startsAfresh =
    isPresenting && step.question !== undefined && readAnswer(lesson, index).given !== undefined
  useLayoutEffect(() => {
    const scene = startsAfresh ? step.scene : sceneAfter(step, readAnswer(lesson, index).given)
    startWith({ scene, within: step })
  }, [lesson, index, step, startsAfresh])
  useLayoutEffect(() => {
    if (problem) viewStore.setState({ shown: homeOfStep(step).view })
    else showPlace({ lesson, stored }, index)
  }, [lesson, stored, index, step, problem, visit])
  const isReady = useStore(sceneStore, ({ within }) => within === step)
  return isReady && <StepView key={`${lesson.id} ${index} ${isPresenting}`} {...props} />
}

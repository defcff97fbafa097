import { ArrowLeft, ArrowRight, FlaskConical, Trash2 } from 'lucide-react'
import { type ReactElement, useLayoutEffect } from 'react'
import { useStore } from 'zustand'
import { CHARTS, TABS } from '../charts/index.ts'
import { ChosenSliders, useControls } from '../panels/sliders/chosen-sliders.tsx'
import { Workbench } from '../panels/workbench.tsx'
import type { Control } from '../scene/controls.ts'
import { lessonHash, openScene, viewStore } from '../state/address.ts'
import { draftOf } from '../state/autosave.ts'
import { sceneStore, startWith } from '../state/store.ts'
import { Button } from '../ui/button.tsx'
import { Select } from '../ui/choice.tsx'
import { ConditionLine } from '../ui/condition.tsx'
import type { Lesson } from './lesson.ts'
import './lessons.css'
import { BUILT_IN, lessonStore, removeLesson } from './library.ts'
import { Prose } from './prose.tsx'

interface PaneProps {
  lessons: Lesson[]
  lesson: Lesson
  index: number
  sliders: Control[]
  /** The address asks for a lesson that this browser does not have. */
  isStandIn: boolean
}

const go = (lesson: Lesson, index = 0): void =>
  void (location.hash = lessonHash(lesson.id, index + 1))

/** Each step has a new rail, which takes the focus over from the old one's buttons. */
let wantsFocus = false

function takeFocus(heading: HTMLElement | null): void {
  if (wantsFocus) heading?.focus({ preventScroll: true })
}

function Pane({ lessons, lesson, index, sliders, isStandIn }: PaneProps): ReactElement {
  const step = lesson.steps[index]
  const isLast = index === lesson.steps.length - 1
  const following = lessons[lessons.indexOf(lesson) + 1]
  function turn(to: Lesson, at?: number): void {
    wantsFocus = true
    go(to, at)
  }
  return (
    <>
      <section className="card lesson" aria-label="Lesson">
        <Select
          label="Lesson"
          options={Object.fromEntries(
            lessons.map(({ id, title }, i) => [`lesson ${id}`, `${i + 1}. ${title}`]),
          )}
          value={`lesson ${lesson.id}`}
          onChange={(key) => turn(lessons.find(({ id }) => key === `lesson ${id}`)!)}
        />
        {isStandIn && (
          <ConditionLine
            status="caution"
            text="The lesson in that link is not in this browser. Drop its file on the page."
          />
        )}
        <h2 tabIndex={-1} ref={takeFocus}>
          <span>
            Step {index + 1} of {lesson.steps.length}
          </span>{' '}
          {step.title}
        </h2>
        <Prose text={step.text} />
        <div className="predict">
          <h3>Predict first</h3>
          <Prose text={step.predict} />
        </div>
      </section>
      <ChosenSliders controls={sliders} />
      <details className="card lesson">
        <summary>What happens</summary>
        <Prose text={step.answer} />
      </details>
      <nav className="lesson-turns" aria-label="Steps">
        <Button icon={ArrowLeft} disabled={index === 0} onClick={() => turn(lesson, index - 1)}>
          Back
        </Button>
        <Button
          icon={FlaskConical}
          title="Opens this scene with all its controls. Your own is kept."
          onClick={() => openScene(sceneStore.getState().scene, step.view, draftOf(step.scene))}
        >
          Explore
        </Button>
        {!BUILT_IN.includes(lesson) && (
          <Button
            icon={Trash2}
            aria-label="Remove this lesson"
            onClick={() => (removeLesson(lesson), go(lessons[0]))}
          />
        )}
        <Button
          isPrimary
          icon={ArrowRight}
          disabled={isLast && !following}
          onClick={() => (isLast ? turn(following) : turn(lesson, index + 1))}
        >
          {isLast ? 'Next lesson' : 'Next'}
        </Button>
      </nav>
    </>
  )
}

export function LessonsView(): ReactElement | null {
  const place = useStore(viewStore)
  const lessons = [...BUILT_IN, ...useStore(lessonStore).own]
  const asked = lessons.find(({ id }) => id === place.lesson)
  const lesson = asked ?? lessons[0]
  const index = asked ? Math.min(place.step, lesson.steps.length) - 1 : 0
  const step = lesson.steps[index]
  useLayoutEffect(() => {
    viewStore.setState({ shown: step.view })
    startWith({ scene: step.scene })
  }, [step])

  const sliders = useControls(step.sliders, CHARTS)
  const rail = (
    <Pane
      lessons={lessons}
      lesson={lesson}
      index={index}
      sliders={sliders}
      isStandIn={!asked && place.lesson !== null}
    />
  )
  if (place.shown !== step.view) return null
  return (
    <Workbench
      key={`${lesson.id} ${index}`}
      view={step.view}
      tabs={TABS[step.view]}
      surround={{ rail, sliders, charts: step.charts, hasToolbar: step.toolbar }}
    />
  )
}

// A step as a student will see it, with its words and its charts open to change.
import { type ReactElement, useLayoutEffect, useMemo, useState } from 'react'
import { useStore } from 'zustand'
import { type Chart, controlsOf, inputsOf, type Tab } from '../../charts/chart.ts'
import { CHARTS } from '../../charts/index.ts'
import { Rail } from '../../panels/rail.tsx'
import { ChosenSliders, useControls } from '../../panels/sliders/chosen-sliders.tsx'
import { Workspace } from '../../panels/workspace.tsx'
import { InputError } from '../../quant/input-error.ts'
import { type Control, nameOf } from '../../scene/controls.ts'
import { lessonHash, viewStore } from '../../state/address.ts'
import { sceneStore } from '../../state/store.ts'
import { useDeclared, useScene } from '../../state/use-scene.ts'
import { Checkbox, Segmented } from '../../ui/choice.tsx'
import { TextField } from '../../ui/text-field.tsx'
import { ExportLesson } from '../export/export-menu.tsx'
import { homeOf, layoutOf, LIMITS, sharedCharts, type Step } from '../lesson.ts'
import type { Opened } from '../place.ts'
import type { Showing } from '../questions/dress.ts'
import { StepCharts, StepToolbar } from '../step-charts.tsx'
import { ChartArranging, ChartTools, StepList } from './arranging.tsx'
import {
  changeLesson,
  changeStep,
  type Editing,
  editingIn,
  lessonNow,
  lookAt,
  startEditing,
} from './editing.ts'
import './editor.css'
import { LineField, ProseField } from './fields.tsx'
import { QuestionEditor } from './question-editor.tsx'

const AS_ASKED: Showing = { isRevealed: true }

function SliderChoice({ step }: { step: Step }): ReactElement {
  const offered = useScene((scene) =>
    controlsOf(sharedCharts(step), scene).map((each) => [each.id, nameOf(each)]),
  )
  const others = (id: string): string[] => step.sliders.filter((each) => each !== id)
  const without = (id: string): Step['set'] =>
    Object.fromEntries(Object.entries(step.set).filter(([each]) => each !== id))
  return (
    <details className="card slider-choice">
      <summary>Choose the sliders</summary>
      {offered.map(([id, name]) => (
        <Checkbox
          key={id}
          label={name}
          isChecked={step.sliders.includes(id)}
          onChange={(isOn) =>
            changeStep(
              isOn ? { sliders: [...others(id), id] } : { sliders: others(id), set: without(id) },
            )
          }
        />
      ))}
      <Checkbox
        label="The view's choices and buttons"
        isChecked={step.toolbar}
        onChange={(toolbar) => changeStep({ toolbar })}
      />
    </details>
  )
}

function Words({
  editing: { lesson, index },
  sliders,
}: {
  editing: Editing
  sliders: Control[]
}): ReactElement {
  const step = lesson.steps[index]
  const field = (name: 'title' | 'text' | 'predict' | 'answer') => ({
    text: step[name],
    most: name === 'title' ? Math.max(LIMITS.title, step.title.length) : LIMITS.text,
    onChange: (typed: string) => changeStep({ [name]: typed }, name),
  })
  return (
    <>
      <section className="card lesson" aria-label="Step">
        <h2>
          <span>
            Step {index + 1} of {lesson.steps.length}
          </span>
          <LineField label="Step title" placeholder="Its title" {...field('title')} />
        </h2>
        <ProseField label="Text" placeholder="Write what the step is about." {...field('text')} />
        <div className="predict">
          <h3>Predict first</h3>
          <ProseField
            label="Question"
            placeholder="Ask something, if you like."
            {...field('predict')}
          />
          <QuestionEditor step={step} sliders={sliders} />
        </div>
      </section>
      <ChosenSliders controls={sliders} />
      <SliderChoice step={step} />
      <section className="card lesson answer" aria-label="Answer">
        <p className="verdict">
          <b>What happens</b>
        </p>
        <ProseField
          label="Explanation"
          placeholder="Explain it. This shows once the student has answered."
          {...field('answer')}
        />
      </section>
    </>
  )
}

function SceneRail({ charts, tab }: { charts: Chart[]; tab: Tab }): ReactElement {
  const inputs = useDeclared((scene) => [
    ...new Set(charts.flatMap((chart) => inputsOf(chart, scene))),
  ])
  return <Rail tab={tab} charts={charts} inputs={inputs} />
}

function LessonHead({ editing }: { editing: Editing }): ReactElement {
  const place = useStore(viewStore)
  function rename(typed: string): void {
    const title = typed.trim() || 'Untitled lesson'
    if (title.length > LIMITS.title)
      throw new InputError(`A title can have ${LIMITS.title} characters; this has ${title.length}.`)
    changeLesson(({ lesson }) => ({ lesson: { ...lesson, title } }))
  }
  return (
    <div className="lesson-head">
      <TextField
        className="line-field"
        aria-label="Lesson title"
        text={editing.lesson.title}
        onCommit={rename}
      />
      <ExportLesson lesson={lessonNow} index={editing.index} />
      <a className="button primary" href={lessonHash({ ...place, isEditing: false })}>
        Done
      </a>
    </div>
  )
}

function Workshop({ editing }: { editing: Editing }): ReactElement {
  const { lesson, index, live } = editing
  const step = lesson.steps[index]
  const [wantsScene, setWantsScene] = useState(false)
  const showsScene = wantsScene || live !== undefined
  const sliders = useControls(step.sliders, CHARTS)
  const { scene, charts } = step
  const liveCharts = useMemo(
    () =>
      live === undefined
        ? charts.flatMap((each) => (each.scene ? [] : each.chart))
        : [charts[live].chart],
    [charts, live],
  )
  // A match's target is shown, and nothing is hidden.
  const drawn = useMemo(
    () => ({
      ...step,
      isDiscreet: false,
      question: step.question?.kind === 'match' ? step.question : undefined,
    }),
    [step],
  )
  const { tab } = homeOf(liveCharts[0] ?? charts[0].chart, scene)

  const rail = (
    <>
      <LessonHead editing={editing} />
      <Segmented<'words' | 'scene'>
        label="Edit"
        options={{
          words: 'Text and sliders',
          scene: live === undefined ? 'Models and market' : `The scene of chart ${live + 1}`,
        }}
        value={showsScene ? 'scene' : 'words'}
        onChange={(part) => (setWantsScene(part === 'scene'), lookAt(index))}
      />
      {showsScene ? (
        <SceneRail charts={liveCharts} tab={tab} />
      ) : (
        <Words key={index} editing={editing} sliders={sliders} />
      )}
    </>
  )
  const toolbar = (
    <>
      <StepList editing={editing} />
      <ChartArranging step={step} />
      {(showsScene || step.toolbar) && <StepToolbar charts={liveCharts} tab={tab} />}
    </>
  )
  return (
    <Workspace rail={rail} toolbar={toolbar} arrangement={layoutOf(step)}>
      <StepCharts
        key={index}
        step={drawn}
        sliders={sliders}
        showing={AS_ASKED}
        live={live}
        toolsFor={(place) => <ChartTools place={place} isOwn={charts[place].scene !== undefined} />}
      />
    </Workspace>
  )
}

/** It starts from the lesson that it is first given. */
export function Editor(props: { opened: Opened; index: number }): ReactElement | undefined {
  const [{ opened, index }] = useState(props)
  useLayoutEffect(() => startEditing(opened, index), [opened, index])
  const editing = useStore(sceneStore, editingIn)
  return editing && <Workshop editing={editing} />
}

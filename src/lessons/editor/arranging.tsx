// The order of the steps, and of the charts in one.
import { ArrowLeft, ArrowRight, Copy, Move, Plus, Trash2 } from 'lucide-react'
import type { ReactElement } from 'react'
import type { Chart } from '../../charts/chart.ts'
import { CHARTS } from '../../charts/index.ts'
import { VIEW_NAMES } from '../../charts/views.ts'
import { openingScene } from '../../scene/read-scene.ts'
import { notify } from '../../state/notices.ts'
import { Button } from '../../ui/button.tsx'
import { Select } from '../../ui/choice.tsx'
import { IconButton } from '../../ui/icon-button.tsx'
import { MenuButton } from '../../ui/menu-button.tsx'
import type { MenuEntry } from '../../ui/menu.tsx'
import {
  hasAnswer,
  homeOf,
  layoutOf,
  LAYOUTS,
  LIMITS,
  type Step,
  type StepChart,
} from '../lesson.ts'
import { moved, withChart, withCharts, withOwnScene } from '../step-changes.ts'
import {
  changeCharts,
  changeStep,
  changeSteps,
  type Editing,
  editingNow,
  lookAt,
} from './editing.ts'

export function StepList({
  editing: {
    lesson: { steps },
    index,
  },
}: {
  editing: Editing
}): ReactElement {
  const isFull = steps.length >= LIMITS.steps
  const insert = (make: (step: Step) => Step): void =>
    isFull
      ? notify(`A lesson can have ${LIMITS.steps} steps. Delete one to make room.`)
      : changeSteps((all, at) => [all.toSpliced(at + 1, 0, make(all[at])), at + 1])
  const move = (by: number): void => changeSteps((all, at) => [moved(all, at, at + by), at + by])
  const blank = (step: Step): Step => ({
    ...step,
    title: '',
    text: '',
    predict: '',
    answer: '',
    question: undefined,
    set: {},
  })
  return (
    <div className="step-list">
      <nav aria-label="Steps">
        {steps.map(({ title }, i) => (
          <button
            key={i}
            type="button"
            title={title}
            aria-current={i === index ? 'step' : undefined}
            ref={
              i === index
                ? (button) => button?.parentElement!.scrollTo({ left: button.offsetLeft - 120 })
                : undefined
            }
            onClick={() => lookAt(i)}
          >
            {i + 1}. {title || 'Untitled'}
          </button>
        ))}
      </nav>
      <IconButton
        icon={ArrowLeft}
        label="Move step earlier"
        disabled={index === 0}
        onClick={() => move(-1)}
      />
      <IconButton
        icon={ArrowRight}
        label="Move step later"
        disabled={index === steps.length - 1}
        onClick={() => move(1)}
      />
      <IconButton icon={Copy} label="Duplicate step" onClick={() => insert((step) => step)} />
      <IconButton
        icon={Trash2}
        label="Delete step"
        disabled={steps.length < 2}
        onClick={() =>
          changeSteps((all, at) => [all.toSpliced(at, 1), Math.min(at, all.length - 2)])
        }
      />
      <Button icon={Plus} onClick={() => insert(blank)}>
        Add a step
      </Button>
    </div>
  )
}

const FULL = `A step can have ${LIMITS.charts} charts. Remove one to make room.`

function chartEntries(): MenuEntry[] {
  function add(chart: Chart, step: Step): Step {
    return withChart(
      step,
      chart,
      chart.suits?.(step.scene) === false
        ? (chart.prepare?.(step.scene) ?? step.scene)
        : step.scene,
    )
  }
  const isFull = (): boolean =>
    editingNow().lesson.steps[editingNow().index].charts.length >= LIMITS.charts
  return CHARTS.map((chart) => ({
    label: chart.title,
    description: chart.summary,
    group: VIEW_NAMES[homeOf(chart, openingScene()).view],
    run: () => (isFull() ? notify(FULL) : changeCharts((step) => add(chart, step))),
  }))
}

export function ChartArranging({ step }: { step: Step }): ReactElement {
  const layout = layoutOf(step)
  return (
    <>
      <MenuButton
        label="Add a chart"
        icon={Plus}
        search="Search the charts"
        entries={chartEntries}
      />
      {step.charts.length > 1 && (
        <Select
          label="Layout"
          options={LAYOUTS}
          value={layout === 'over-table' ? 'column' : layout}
          onChange={(next) => changeStep({ layout: next })}
        />
      )}
    </>
  )
}

/** A step that is left with no chart and no words goes. */
function moveToStep(place: number, to: number): void {
  const {
    lesson: { steps },
    index,
  } = editingNow()
  const [from, { chart, scene }] = [steps[index], steps[index].charts[place]]
  if (steps[to].charts.length >= LIMITS.charts) return notify(FULL)
  const joined = steps.with(to, withChart(steps[to], chart, scene ?? from.scene))
  if (from.charts.length > 1)
    changeSteps(() => [joined.with(index, withCharts(from, from.charts.toSpliced(place, 1))), to])
  else if (from.text || from.predict || hasAnswer(from)) changeSteps(() => [joined, to])
  else changeSteps(() => [joined.toSpliced(index, 1), to - Number(to > index)])
}

function toolEntries(place: number): MenuEntry[] {
  const {
    lesson: { steps },
    index,
    live,
  } = editingNow()
  const { charts } = steps[index]
  const isOwn = charts[place].scene !== undefined
  const reorder = (next: (all: StepChart[]) => StepChart[]) => () =>
    changeCharts((step) => withCharts(step, next(step.charts)))
  const here = [
    place > 0 && { label: 'Move earlier', run: reorder((all) => moved(all, place, place - 1)) },
    place < charts.length - 1 && {
      label: 'Move later',
      run: reorder((all) => moved(all, place, place + 1)),
    },
    isOwn && live !== place && { label: 'Change its scene', run: () => lookAt(index, place) },
    {
      label: isOwn ? "Use the step's scene" : 'Give it its own scene',
      description: isOwn
        ? "The step's sliders then move it"
        : "The step's sliders then leave it alone",
      run: () => changeCharts((step) => withOwnScene(step, place, !isOwn)),
    },
    charts.length > 1 && { label: 'Remove', run: reorder((all) => all.toSpliced(place, 1)) },
  ].filter((entry) => entry !== false)
  const elsewhere = steps.flatMap(({ title }, to) =>
    to === index
      ? []
      : {
          label: `${to + 1}. ${title || 'Untitled'}`,
          group: 'Move to another step',
          run: () => moveToStep(place, to),
        },
  )
  return [...here, ...elsewhere]
}

export function ChartTools({ place, isOwn }: { place: number; isOwn: boolean }): ReactElement {
  return (
    <>
      {isOwn && (
        <span
          className="own-scene"
          title="It has its own scene, which the step's sliders leave alone."
        >
          own scene
        </span>
      )}
      <MenuButton label="Arrange" icon={Move} isIconOnly entries={() => toolEntries(place)} />
    </>
  )
}

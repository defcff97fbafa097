import { type ReactElement, type ReactNode, useLayoutEffect, useMemo } from 'react'
import { type Chart, inputsOf, type Tab } from '../charts/chart.ts'
import { ChartPanel, type Dress } from '../panels/chart/chart-panel.tsx'
import type { Sketchpad } from '../panels/chart/gestures/drawing.ts'
import { Toolbar } from '../panels/toolbar.tsx'
import type { Control } from '../scene/controls.ts'
import { shownStore } from '../state/shown.ts'
import { useDeclared } from '../state/use-scene.ts'
import type { Step } from './lesson.ts'
import { dressed, type Showing } from './questions/dress.ts'

interface StepChartsProps {
  step: Step
  sliders: Control[]
  showing: Showing
  /** In the editor: the index of a chart whose own scene is being changed. */
  live?: number
  pad?: Sketchpad
  toolsFor?(index: number): ReactNode
}

const NO_SLIDERS: Control[] = []

function OneChart({
  step,
  index,
  sliders,
  showing,
  live,
  pad,
  toolsFor,
}: StepChartsProps & { index: number }): ReactElement {
  const { chart, scene } = step.charts[index]
  const isDressed = step.isDiscreet || (index === step.about && step.question !== undefined)
  const asked = isDressed ? step : undefined
  const dress = useMemo<Dress | undefined>(
    () => asked && ((figure, ask, atRest) => dressed(asked, index, showing, figure, ask, atRest)),
    [asked, index, showing],
  )
  const isLive = live === undefined ? !scene : live === index
  return (
    <ChartPanel
      chart={chart}
      sliders={isLive && live === undefined ? sliders : NO_SLIDERS}
      fixed={isLive ? undefined : (scene ?? step.scene)}
      dress={dress}
      pad={index === step.about ? pad : undefined}
      tools={toolsFor?.(index)}
    />
  )
}

export function StepCharts(props: StepChartsProps): ReactElement[] {
  const { charts, about } = props.step
  // With little room the charts lie in a strip, and the question's should be the one in sight.
  useLayoutEffect(() => {
    const strip = document.getElementById('charts')!
    const [first, own] = [0, about].map((index) => strip.children[index] as HTMLElement | undefined)
    if (first && own) strip.scrollLeft = own.offsetLeft - first.offsetLeft
  }, [about])
  const ids = charts.map(({ chart }) => chart.id)
  useLayoutEffect(() => shownStore.setState({ charts: charts.map(({ chart }) => chart) }), [charts])
  return ids.map((id, index) => <OneChart key={`${index} ${id}`} {...props} index={index} />)
}

/** The choices that a step's charts read. */
export function StepToolbar({ charts, tab }: { charts: Chart[]; tab: Tab }): ReactElement {
  const inputs = useDeclared((scene) => [
    ...new Set(charts.flatMap((chart) => inputsOf(chart, scene))),
  ])
  return <Toolbar tab={tab} tabs={[{ ...tab, charts }]} inputs={inputs} />
}

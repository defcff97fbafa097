import { Scan } from 'lucide-react'
import { type ReactElement, type RefObject, useLayoutEffect, useRef, useState } from 'react'
import { flushSync } from 'react-dom'
import type { StoreApi } from 'zustand/vanilla'
import type { Chart } from '../../charts/chart.ts'
import type { Driven } from '../../compute/use-driven.ts'
import type { Figure, Plot } from '../../figure/figure.ts'
import { PALETTES } from '../../figure/palette.ts'
import type { Look } from '../../render/plotly/look.ts'
import { changeChart, isFramed, NO_FRAME, stateOf } from '../../scene/changes.ts'
import { edit, slide } from '../../state/store.ts'
import { useScene } from '../../state/use-scene.ts'
import { Button } from '../../ui/button.tsx'
import { showDialog } from '../../ui/dialog-store.ts'
import { useTheme } from '../../ui/theme.ts'
import { followFigure, type Trail } from './follow-figure.ts'
import type { Sketchpad } from './gestures/drawing.ts'
import type { Hand } from './gestures/hand.ts'
import { connectKeys, KEY_HELP } from './gestures/keys.ts'
import { connectPointer } from './gestures/pointer.ts'
import { NoteField } from './note-field.tsx'
import { createPainter } from './painter.ts'
import { reportLostContext } from './webgl.ts'

export interface PlotProps {
  chart: Chart
  driven: StoreApi<Driven<Figure>>
  handRef: RefObject<Hand | null>
  isFixed: boolean
  pad?: Sketchpad
}

function ResetButton({ chart: { id } }: { chart: Chart }): ReactElement | false {
  return (
    useScene((scene) => isFramed(stateOf(scene, id))) && (
      <Button icon={Scan} onClick={() => edit(changeChart(id, NO_FRAME))}>
        Reset view
      </Button>
    )
  )
}

export function PlotArea({
  kind,
  chart,
  driven,
  handRef,
  isFixed,
  pad,
}: PlotProps & { kind: Plot['kind'] }): ReactElement {
  const plot = useRef<HTMLDivElement>(null)
  const trail = useRef<Trail>({})
  const [size, setSize] = useState<Omit<Look, 'palette'>>()
  const [problem, setProblem] = useState<Error>()
  const palette = PALETTES[useTheme()]
  if (problem) throw problem

  useLayoutEffect(() => {
    const element = plot.current!
    const [canvas, overlay, speech] = element.children
    const painter = createPainter(canvas as HTMLElement, overlay as SVGElement, {
      onProblem: setProblem,
      onContextLost: reportLostContext,
      onTurned: (camera) =>
        isFixed || slide(`camera ${chart.id}`, changeChart(chart.id, { camera }), 'aside'),
    })
    const hand: Hand = {
      chart,
      painter,
      isFixed,
      say: (text) => (speech.textContent = text),
      showAxes: () =>
        showDialog(
          import('./axes-dialog.tsx').then(({ AxesDialog }) => (
            <AxesDialog chart={chart} driven={driven} painter={painter} />
          )),
        ),
    }
    handRef.current = hand
    const observer = new ResizeObserver(([{ contentRect }]) => {
      const [width, height] = [Math.floor(contentRect.width), Math.floor(contentRect.height)]
      const fontSize = parseFloat(getComputedStyle(element).fontSize)
      // At once, so that a preview is in this frame.
      if (width > 50 && height > 50) flushSync(() => setSize({ width, height, fontSize }))
    })
    observer.observe(element)
    const ends = [connectPointer(element, hand), connectKeys(element, hand), painter.dispose]
    return () => {
      observer.disconnect()
      ends.forEach((end) => end())
      handRef.current = null
    }
  }, [chart, driven, handRef, isFixed])

  useLayoutEffect(() => {
    const hand = Object.assign(handRef.current!, { pad })
    hand.painter.sketch(pad?.getState().points)
    return pad?.subscribe(({ points }) => hand.painter.sketch(points))
  }, [pad, handRef, chart, driven, isFixed])

  useLayoutEffect(
    () => size && followFigure(driven, handRef.current!, kind, { ...size, palette }, trail.current),
    [driven, kind, size, palette, handRef, chart, isFixed],
  )

  return (
    <div
      ref={plot}
      className="plot"
      role="application"
      aria-busy={!size}
      aria-label={KEY_HELP[pad ? 'sketch' : kind]}
      tabIndex={0}
    >
      <div aria-hidden="true" />
      <svg className="overlay" aria-hidden="true">
        <g />
        <g className="marks" />
        <g />
        <g />
      </svg>
      <p className="unseen" aria-live="polite" />
      {!isFixed && <ResetButton chart={chart} />}
      {!isFixed && <NoteField chart={chart} />}
    </div>
  )
}

import { type ReactElement, type RefObject, useLayoutEffect, useRef, useState } from 'react'
import type { StoreApi } from 'zustand/vanilla'
import type { Driven } from '../../compute/use-driven.ts'
import { areEqual } from '../../figure/equal.ts'
import { type Figure, isBlank, type Plot } from '../../figure/figure.ts'
import { frameFor } from '../../figure/frame.ts'
import { PALETTES } from '../../figure/palette.ts'
import type { Look } from '../../render/plotly/look.ts'
import { playStore } from '../../state/play.ts'
import { useTheme } from '../../ui/theme.ts'
import { createPainter, type Painter } from './painter.ts'
import { reportLostContext } from './webgl.ts'

export interface PlotProps {
  driven: StoreApi<Driven<Figure>>
  painterRef: RefObject<Painter | null>
}

const ARROWS: Record<string, [number, number] | undefined> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
}

const KEY_HELP = {
  lines: 'Plot. Left and right arrow keys read its values.',
  surface: 'Plot in 3D. Arrow keys turn it.',
  contour: 'Contour plot.',
}

export function PlotArea({
  kind,
  driven,
  painterRef,
}: PlotProps & { kind: Plot['kind'] }): ReactElement {
  const canvas = useRef<HTMLDivElement>(null)
  const [size, setSize] = useState<Omit<Look, 'palette'>>()
  const [problem, setProblem] = useState<Error>()
  const palette = PALETTES[useTheme()]
  if (problem) throw problem

  useLayoutEffect(() => {
    const element = canvas.current!
    const painter = createPainter(element, {
      onProblem: setProblem,
      onContextLost: reportLostContext,
    })
    painterRef.current = painter
    const observer = new ResizeObserver(([{ contentRect }]) => {
      const [width, height] = [Math.floor(contentRect.width), Math.floor(contentRect.height)]
      const fontSize = parseFloat(getComputedStyle(element).fontSize)
      if (width > 50 && height > 50) setSize({ width, height, fontSize })
    })
    observer.observe(element.parentElement!)
    return () => {
      observer.disconnect()
      painter.dispose()
      painterRef.current = null
    }
  }, [painterRef])

  useLayoutEffect(() => {
    if (!size) return
    const look = { ...size, palette }
    function paint({ result: figure, isMoving = false }: Driven<Figure>): void {
      const painter = painterRef.current
      if (!painter || figure?.kind !== kind || isBlank(figure)) return
      const before = painter.view().frame
      const motion = !isMoving ? 'still' : playStore.getState().control ? 'playing' : 'dragged'
      const frame = frameFor(figure, before, motion)
      painter.paint({ figure, frame: areEqual([before, frame]) ? before! : frame, look, isMoving })
    }
    paint(driven.getState())
    return driven.subscribe((state, before) => {
      if (state.result !== before.result || state.isMoving !== before.isMoving) paint(state)
    })
  }, [driven, kind, size, palette, painterRef])

  return (
    <div
      className="plot"
      role="img"
      aria-busy={!size}
      aria-label={KEY_HELP[kind]}
      tabIndex={kind === 'contour' ? undefined : 0}
      onKeyDown={(event) => {
        const arrow = ARROWS[event.key]
        if (!arrow) return
        event.preventDefault()
        painterRef.current?.nudge(...arrow)
      }}
    >
      <div ref={canvas} />
    </div>
  )
}

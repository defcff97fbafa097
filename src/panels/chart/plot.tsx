import {
  type ReactElement,
  type RefObject,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
} from 'react'
import { PALETTES } from '../../figure/palette.ts'
import { useTheme } from '../../ui/theme.ts'
import type { Picture } from '../../render/plotly/drawing.ts'
import type { Look } from '../../render/plotly/look.ts'
import { createPainter, type Painter } from './painter.ts'
import { reportLostContext } from './webgl.ts'

interface PlotProps extends Picture {
  isMoving: boolean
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

export function Plot({ figure, frame, isMoving, painterRef }: PlotProps): ReactElement {
  const canvas = useRef<HTMLDivElement>(null)
  const [size, setSize] = useState<Omit<Look, 'palette'>>()
  const [problem, setProblem] = useState<Error>()
  const palette = PALETTES[useTheme()]
  const look = useMemo(() => size && { ...size, palette }, [size, palette])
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
    }
  }, [painterRef])

  useLayoutEffect(() => {
    if (look) painterRef.current?.paint({ figure, frame, look, isMoving })
  }, [figure, frame, look, isMoving, painterRef])

  return (
    <div
      className="plot"
      role="img"
      aria-busy={!size}
      aria-label={KEY_HELP[figure.kind]}
      tabIndex={figure.kind === 'contour' ? undefined : 0}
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

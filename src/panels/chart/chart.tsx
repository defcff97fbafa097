import { TriangleAlert } from 'lucide-react'
import { type ReactElement, use, useCallback, useId, useLayoutEffect, useRef } from 'react'
import { useStore } from 'zustand'
import { nameOf, sweptValues, symbolOf } from '../../scene/controls.ts'
import { playStore } from '../../state/play.ts'
import { useIsMoving, useScene } from '../../state/use-scene.ts'
import { ErrorBoundary } from '../../ui/error-boundary.tsx'
import { useIsShown } from '../../ui/framing.ts'
import { Swatch } from '../../ui/swatch.tsx'
import { ChartMenus } from './chart-menus.tsx'
import { descriptionOf } from '../../figure/description.ts'
import type { Figure } from '../../figure/figure.ts'
import { listedSeries } from '../../figure/legend.ts'
import { chartKey, withMarks } from '../../figure/marks.ts'
import { Plot } from './plot.tsx'
import type { Painter } from './painter.ts'
import { withSweep } from '../../figure/sweep.ts'
import { usePicture } from './use-picture.ts'
import { type Copy, CopyContext, report, reportStore } from './variants.ts'
import { useDrawable } from './webgl.ts'

interface ChartProps {
  figure: Figure
  /** Some curve still belongs to an earlier scene. */
  isPending: boolean
  /** The answers so far do not belong together, so the last picture must stay even in a drag. */
  isIncoherent?: boolean
}

function Legend({ figure }: { figure: Figure }): ReactElement | null {
  if (figure.kind !== 'lines' && !figure.clouds) return null
  return (
    <ul className="legend" aria-label="Legend">
      {listedSeries(figure).map(({ name, detail, pen, mark, shape }, index) => (
        <li key={index}>
          <Swatch pen={pen} mark={mark} shape={shape} />
          {name}
          {detail && <span className="detail"> {detail}</span>}
        </li>
      ))}
    </ul>
  )
}

/** The view's figure, with the sweep and the user's marks. */
function useDressed({ figure, isPending }: ChartProps): Pick<ChartProps, 'figure' | 'isPending'> {
  const scene = useScene()
  const sweep = sweptValues(scene)
  const reports = useStore(reportStore, (all) => sweep && all[figure.title])
  const marks = scene.charts[chartKey(figure.title)]
  if (!sweep) return { figure: withMarks(figure, marks), isPending }
  const { control, values } = sweep
  const figures = values.map((_, copy) => reports?.[copy]?.figure)
  return {
    figure: withMarks(
      withSweep(figure, { symbol: symbolOf(control), name: nameOf(control), values, figures }),
      marks,
    ),
    isPending: isPending || values.some((_, copy) => reports?.[copy]?.isPending),
  }
}

function DrawnChart(props: ChartProps): ReactElement {
  const isMoving = useIsMoving()
  const isPlaying = useStore(playStore, ({ control }) => control !== undefined)
  const { figure: dressed, isPending } = useDressed(props)
  const wanted = useDrawable(dressed)
  const picture = usePicture(
    wanted,
    isPending,
    !isMoving || props.isIncoherent ? 'still' : isPlaying ? 'playing' : 'dragged',
  )
  const figure = picture?.figure ?? { ...wanted, notes: [] }
  const titleId = useId()
  const painterRef = useRef<Painter>(null)
  const body = useRef<HTMLDivElement>(null)
  const onScreen = useRef(picture)

  useLayoutEffect(() => {
    onScreen.current = picture
  })
  const pictureNow = useCallback(
    () => onScreen.current && { ...onScreen.current, camera: painterRef.current?.camera() },
    [],
  )

  // A legend or a note that grows during a drag must not resize the plot.
  useLayoutEffect(() => {
    const parts = [...body.current!.querySelectorAll<HTMLElement>('.legend, .notes')]
    const heights = parts.map((part) =>
      isMoving ? `${part.getBoundingClientRect().height}px` : '',
    )
    parts.forEach((part, i) => (part.style.height = heights[i]))
  }, [isMoving])

  return (
    <figure
      className="chart"
      aria-labelledby={titleId}
      aria-describedby={`${titleId}-description`}
      aria-busy={isPending}
      data-title={props.figure.title}
      data-dated={figure.x.isDate}
    >
      <figcaption>
        <span className="title" id={titleId}>
          {figure.title}
        </span>{' '}
        <span className="subtitle" title={figure.subtitle}>
          {figure.subtitle}
        </span>
      </figcaption>
      <p hidden id={`${titleId}-description`}>
        {picture && !isMoving && descriptionOf(figure)}
      </p>
      <ChartMenus title={props.figure.title} picture={pictureNow} />
      <div className="chart-body" ref={body}>
        <Legend figure={figure} />
        <ErrorBoundary subject="This chart" resetKey={picture}>
          {picture ? (
            <Plot {...picture} key={figure.kind} isMoving={isMoving} painterRef={painterRef} />
          ) : (
            <p className="placeholder">Calculating…</p>
          )}
        </ErrorBoundary>
        <div className="notes" role="status">
          {figure.notes.length > 0 && (
            <ul tabIndex={0} aria-label="Notes">
              {figure.notes.map((note, index) => (
                <li key={index}>
                  <TriangleAlert aria-hidden="true" />
                  {note}
                </li>
              ))}
            </ul>
          )}
        </div>
      </div>
    </figure>
  )
}

function ReportedChart({ figure, isPending, copy }: ChartProps & { copy: Copy }): null {
  const [scene, { title }] = [useScene(), figure]
  useLayoutEffect(() => report(title, copy, { figure, scene, isPending }))
  useLayoutEffect(() => () => report(title, copy, undefined), [title, copy])
  return null
}

export function Chart(props: ChartProps): ReactElement | null {
  const copy = use(CopyContext)
  if (!useIsShown(props.figure.title)) return null
  return copy === undefined ? <DrawnChart {...props} /> : <ReportedChart {...props} copy={copy} />
}

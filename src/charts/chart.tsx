import { TriangleAlert } from 'lucide-react'
import { type ReactElement, useCallback, useId, useLayoutEffect, useRef } from 'react'
import { useIsMoving } from '../scene/use-scene.ts'
import { ErrorBoundary } from '../ui/error-boundary.tsx'
import { Swatch } from '../ui/swatch.tsx'
import { ExportMenu } from './export/export-menu.tsx'
import type { Figure } from './figure.ts'
import { listedSeries } from './legend-text.ts'
import { Plot } from './plot.tsx'
import type { Painter } from './plotly/painter.ts'
import { usePicture } from './use-picture.ts'
import { useDrawable } from './webgl.ts'

interface ChartProps {
  figure: Figure
  /** Some curve still belongs to an earlier scene. */
  isPending: boolean
  /** The answers so far do not belong together, so the last picture must stay even in a drag. */
  isIncoherent?: boolean
}

const noAnimation = (): void => {}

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

export function Chart(props: ChartProps): ReactElement {
  const isMoving = useIsMoving()
  const wanted = useDrawable(props.figure)
  const picture = usePicture(wanted, props.isPending, isMoving && !props.isIncoherent)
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
    <figure className="chart" aria-labelledby={titleId} aria-busy={props.isPending}>
      <figcaption>
        <span className="title" id={titleId}>
          {figure.title}
        </span>{' '}
        <span className="subtitle" title={figure.subtitle}>
          {figure.subtitle}
        </span>
      </figcaption>
      <ExportMenu picture={pictureNow} animate={noAnimation} />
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

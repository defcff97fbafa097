// A chart on the page. A new figure goes straight to the painter, and React draws only its words.
import { TriangleAlert } from 'lucide-react'
import {
  memo,
  type ReactElement,
  type ReactNode,
  useCallback,
  useEffect,
  useId,
  useRef,
} from 'react'
import { useStore } from 'zustand'
import type { StoreApi } from 'zustand/vanilla'
import { type Chart, controlsOf } from '../../charts/chart.ts'
import { draw } from '../../charts/draw.ts'
import { type Driven, useDriven } from '../../compute/use-driven.ts'
import { descriptionOf } from '../../figure/description.ts'
import { type Figure, isBlank, textOf } from '../../figure/figure.ts'
import { frameFor } from '../../figure/frame.ts'
import { legendOf } from '../../figure/legend.ts'
import type { Ask } from '../../jobs/ask.ts'
import { type Control, valueOf } from '../../scene/controls.ts'
import type { Scene } from '../../scene/schema.ts'
import { withOwnValues } from '../../scene/sweeps.ts'
import { sceneStore } from '../../state/store.ts'
import { useSelected } from '../../state/use-scene.ts'
import { ErrorBoundary } from '../../ui/error-boundary.tsx'
import { announceChart } from '../../ui/first-chart.ts'
import { Swatch } from '../../ui/swatch.tsx'
import { Table } from '../../ui/table.tsx'
import { useIsNarrow } from '../../ui/use-is-narrow.ts'
import type { Shown } from '../export/export-menu.tsx'
import { ChartMenus } from './chart-menus.tsx'
import type { Sketchpad } from './gestures/drawing.ts'
import type { Hand } from './gestures/hand.ts'
import { PlotArea, type PlotProps } from './plot.tsx'
import { drawable, webGlStore } from './webgl.ts'

export type DrivenFigure = StoreApi<Driven<Figure>>

function Caption({
  driven,
  id,
  title,
}: {
  driven: DrivenFigure
  id: string
  title: string
}): ReactElement {
  const words = useSelected(driven, ({ result }) => [result?.title ?? title, result?.subtitle])
  return (
    <figcaption>
      <div className="heading">
        <span className="title" id={id}>
          {words[0]}
        </span>{' '}
        <span className="subtitle" title={words[1]}>
          {words[1]}
        </span>
      </div>
    </figcaption>
  )
}

function SpokenDescription({ driven, id }: { driven: DrivenFigure; id: string }): ReactElement {
  const figure = useStore(driven, ({ result, isMoving }) => (isMoving ? undefined : result))
  return (
    <p hidden id={id}>
      {figure && descriptionOf(figure)}
    </p>
  )
}

function Legend({ driven }: { driven: DrivenFigure }): ReactElement {
  const entries = useSelected(driven, ({ result }) => (result ? legendOf(result) : []))
  return (
    <ul className="legend" aria-label="Legend">
      {entries.map(({ name, detail, pen, mark, shape }, index) => (
        <li key={index}>
          <Swatch pen={pen} mark={mark} shape={shape} />
          {name}
          {detail && <span className="detail"> {detail}</span>}
        </li>
      ))}
    </ul>
  )
}

function Notes({ driven }: { driven: DrivenFigure }): ReactElement {
  const notes = useSelected(driven, ({ result }) =>
    result && !isBlank(result) ? result.notes : [],
  )
  return (
    <div className="notes" role="status">
      {notes.length > 0 && (
        <ul tabIndex={0} aria-label="Notes">
          {notes.map((note, index) => (
            <li key={index}>
              <TriangleAlert aria-hidden="true" />
              {note}
            </li>
          ))}
        </ul>
      )}
    </div>
  )
}

function TableBody({ driven, id }: { driven: DrivenFigure; id: string }): ReactElement | null {
  const figure = useStore(driven, ({ result }) => result)
  if (figure?.kind !== 'table') return null
  const rows = figure.rows.map((row) => ({ ...row, cells: row.cells.map(textOf) }))
  return (
    <div className="table-body" tabIndex={0} role="group" aria-labelledby={id}>
      {rows.length > 0 && <Table columns={figure.columns} rows={rows} />}
      {figure.footnotes.length > 0 && <p>{figure.footnotes.join(' ')}</p>}
    </div>
  )
}

function Body({ id, ...plot }: PlotProps & { id: string }): ReactElement {
  const { driven } = plot
  const { kind, reason, error } = useSelected(driven, ({ result, error }) => ({
    kind: result?.kind,
    reason: result && isBlank(result) ? result.notes.join(' ') : undefined,
    error,
  }))
  const hasNoPlot = kind === 'table' || reason !== undefined
  useEffect(() => void (hasNoPlot && announceChart()), [hasNoPlot])
  if (error) throw error
  if (!kind || reason !== undefined)
    return <p className="placeholder">{reason ?? 'Calculating…'}</p>
  if (kind === 'table') return <TableBody driven={driven} id={id} />
  return <PlotArea key={kind} kind={kind} {...plot} />
}

/** Words that grow during a drag must not resize the plot. */
function holdHeights(chart: HTMLElement | null): () => void {
  return sceneStore.subscribe(({ isMoving }, before) => {
    if (isMoving === before.isMoving) return
    const parts = [...chart!.querySelectorAll<HTMLElement>('.heading, .legend, .notes')]
    const heights = parts.map((part) =>
      isMoving ? `${part.getBoundingClientRect().height}px` : '',
    )
    parts.forEach((part, i) => (part.style.height = heights[i]))
  })
}

/** A swept slider draws its own value too if it is among `sliders`, and while it is being moved. */
function asShown(chart: Chart, scene: Scene, atRest: Scene, sliders: Control[]): Scene {
  if (scene.sweeps.length === 0) return scene
  const moved = controlsOf([chart], scene).filter(
    (each) => valueOf(scene, each) !== valueOf(atRest, each),
  )
  return withOwnValues(scene, [...sliders, ...moved])
}

/** Changes a figure after it is drawn, as a lesson's question does. */
export type Dress = (figure: Figure, ask: Ask, atRest: Scene) => Figure

interface ChartPanelProps {
  chart: Chart
  sliders: Control[]
  canEnlarge?: boolean
  /** In place of the store's scene. Gestures then change nothing. */
  fixed?: Scene
  dress?: Dress
  /** A drag draws on it. */
  pad?: Sketchpad
  /** In place of "Add to lesson". */
  tools?: ReactNode
}

export const ChartPanel = memo(function ChartPanel(props: ChartPanelProps): ReactElement | null {
  const { chart, sliders, fixed, dress, pad } = props
  const [id, isNarrow, wasLost] = [
    useId(),
    useIsNarrow(),
    useStore(webGlStore, (state) => state.wasLost),
  ]
  const driven = useDriven<Figure>(
    useCallback(
      (scene, ask, atRest) => {
        const more = { atRest: withOwnValues(atRest, sliders), isNarrow }
        const figure = draw(chart, asShown(chart, scene, atRest, sliders), ask, more)
        return drawable(dress?.(figure, ask, atRest) ?? figure, wasLost)
      },
      [chart, sliders, isNarrow, wasLost, dress],
    ),
    fixed,
  )
  const { isPending, isDated, isEmpty, resetKey } = useSelected(driven, (state) => ({
    isPending: state.isPending,
    isDated: state.result?.x.isDate,
    isEmpty: state.result?.kind !== 'lines' || state.result.series.length === 0,
    resetKey: state.isMoving || state.isPending,
  }))
  const handRef = useRef<Hand>(null)

  function shown(): Shown | undefined {
    const { result: figure, scene } = driven.getState()
    if (!figure || !scene) return undefined
    const frame = frameFor(figure, { before: handRef.current?.painter.frame(), isMoving: true })
    return { figure, frame, scene: withOwnValues(scene, sliders) }
  }

  if (chart.hidesIfEmpty && isEmpty) return null
  return (
    <figure
      ref={holdHeights}
      className="chart"
      aria-labelledby={id}
      aria-describedby={`${id}-description`}
      aria-busy={isPending}
      data-chart={chart.id}
      data-dated={isDated}
    >
      <Caption driven={driven} id={id} title={chart.title} />
      <SpokenDescription driven={driven} id={`${id}-description`} />
      <ChartMenus {...props} shown={shown} handRef={handRef} />
      <div className="chart-body">
        <div>
          <Legend driven={driven} />
        </div>
        <ErrorBoundary subject="This chart" resetKey={resetKey}>
          <Body
            driven={driven}
            id={id}
            chart={chart}
            handRef={handRef}
            isFixed={fixed !== undefined}
            pad={pad}
          />
        </ErrorBoundary>
        <Notes driven={driven} />
      </div>
    </figure>
  )
})

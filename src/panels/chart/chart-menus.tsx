import { BookPlus, Ellipsis, Maximize2, Minimize2 } from 'lucide-react'
import { createContext, type ReactElement, type ReactNode, type RefObject, use } from 'react'
import type { Chart } from '../../charts/chart.ts'
import { pinOf } from '../../charts/pins.ts'
import { baselinesOf } from '../../figure/difference.ts'
import { namedAtEnds } from '../../figure/end-names.ts'
import { curveId, isCurve, type Plot, type Series } from '../../figure/figure.ts'
import { changeChart, stateOf } from '../../scene/changes.ts'
import { MOST_MARKS, type Scene } from '../../scene/schema.ts'
import { showSketch } from '../../state/datasets.ts'
import { notify } from '../../state/notices.ts'
import { edit, sceneStore } from '../../state/store.ts'
import { useScene } from '../../state/use-scene.ts'
import { showDialog } from '../../ui/dialog-store.ts'
import { useIsOpening } from '../../ui/first-chart.ts'
import { IconButton } from '../../ui/icon-button.tsx'
import { MenuButton } from '../../ui/menu-button.tsx'
import type { MenuEntry } from '../../ui/menu.tsx'
import { ExportMenu, type ExportMenuProps, type Shown } from '../export/export-menu.tsx'
import type { Hand } from './gestures/hand.ts'
import { newNote } from './gestures/marking.ts'

function pinEntries(chart: Chart, { figure, scene }: Shown): MenuEntry[] {
  if (figure.kind !== 'lines') return []
  const curves = figure.series.filter(
    (each) => isCurve(each) && !each.isUnlisted && each.pin === undefined && each.x.length > 0,
  )
  const distinct = new Map(
    curves.map((each) => [JSON.stringify([curveId(each), each.swept]), each]),
  )
  function pin(series: Series): void {
    const { pins } = stateOf(sceneStore.getState().scene, chart.id)
    if (pins.length >= MOST_MARKS)
      return notify(
        `A chart holds ${MOST_MARKS} pinned curves. Remove one under "Title, notes and pins".`,
      )
    edit(changeChart(chart.id, { pins: [...pins, pinOf(chart, scene, series)] }))
  }
  return [...distinct.values()].map((series) => ({
    label: series.name,
    group: 'Pin as a reference',
    run: () => pin(series),
  }))
}

function differenceEntries({ id }: Chart, { figure, scene }: Shown): MenuEntry[] {
  const { baseline } = stateOf(scene, id)
  const entry = (label: string, slot?: number): MenuEntry => ({
    label,
    group: 'Show the difference',
    run: () => edit(changeChart(id, { baseline: slot, y: undefined })),
  })
  const cards = scene.cards.filter(
    ({ slot }) => slot !== baseline && baselinesOf(figure).includes(slot),
  )
  return [
    ...cards.map(({ name, slot }) => entry(`Subtract ${name}`, slot)),
    ...(baseline === undefined ? [] : [entry('Subtract nothing')]),
  ]
}

function plotEntries({ chart, painter, showAxes }: Hand, { scene }: Shown): MenuEntry[] {
  const view = painter.view()
  if (!view) return []
  const { namesAtEnds } = stateOf(scene, chart.id)
  const { figure } = view
  const canName = namedAtEnds({ ...figure, namesAtEnds: true } as Plot).length > 0
  return [
    { label: 'Axes…', run: showAxes },
    { label: 'Add a note', run: () => newNote(chart, view) },
    figure.kind !== 'surface' && { label: 'Add an arrow', run: () => newNote(chart, view, true) },
    canName && {
      label: namesAtEnds ? 'Name curves in a legend' : 'Name curves at their ends',
      run: () => edit(changeChart(chart.id, { namesAtEnds: !namesAtEnds || undefined })),
    },
    chart.volAt && { label: 'Sketch a smile', run: showSketch },
  ].filter((entry) => entry !== false && entry !== undefined)
}

const DATA_TABLE = 'Data table'

function entriesFor(chart: Chart, shown: Shown, hand: Hand | null): MenuEntry[] {
  const marks = (): void =>
    showDialog(
      import('./marks-dialog.tsx').then(({ MarksDialog }) => (
        <MarksDialog chart={chart} figure={shown.figure} />
      )),
    )
  const numbers = (): void =>
    showDialog(
      import('./table-dialog.tsx').then(({ TableDialog }) => <TableDialog figure={shown.figure} />),
    )
  return [
    ...(hand ? plotEntries(hand, shown) : []),
    { label: 'Title, notes and pins…', run: marks },
    { label: DATA_TABLE, run: numbers },
    ...pinEntries(chart, shown),
    ...differenceEntries(chart, shown),
  ]
}

function EnlargeButton({ chart: { id } }: { chart: Chart }): ReactElement {
  const isEnlarged = useScene(({ enlarged }) => enlarged === id)
  return (
    <span className={isEnlarged ? undefined : 'on-hover'}>
      <IconButton
        icon={isEnlarged ? Minimize2 : Maximize2}
        label={isEnlarged ? 'Show all charts' : 'Fill the stage'}
        onClick={() => edit((scene) => ({ ...scene, enlarged: isEnlarged ? undefined : id }))}
      />
    </span>
  )
}

/** What "Add to lesson" does, where there is that button. */
export const ChartKeeper = createContext<((chart: Chart, scene: Scene) => void) | undefined>(
  undefined,
)

interface ChartMenusProps extends ExportMenuProps {
  handRef: RefObject<Hand | null>
  canEnlarge?: boolean
  fixed?: Scene
  tools?: ReactNode
}

export function ChartMenus({
  chart,
  shown,
  handRef,
  canEnlarge,
  fixed,
  tools,
}: ChartMenusProps): ReactElement {
  const keep = use(ChartKeeper)
  if (useIsOpening()) return <div className="chart-menus" />
  const entries = (): MenuEntry[] => {
    const now = shown()
    const all = now ? entriesFor(chart, now, handRef.current) : []
    return fixed ? all.filter(({ label }) => label === DATA_TABLE) : all
  }
  return (
    <div className="chart-menus">
      {canEnlarge && <EnlargeButton chart={chart} />}
      {tools ??
        (keep && (
          <IconButton
            icon={BookPlus}
            label="Add to lesson"
            onClick={() => keep(chart, fixed ?? sceneStore.getState().scene)}
          />
        ))}
      <MenuButton label="Pin, annotate or read" icon={Ellipsis} isIconOnly entries={entries} />
      <ExportMenu chart={chart} shown={shown} />
    </div>
  )
}

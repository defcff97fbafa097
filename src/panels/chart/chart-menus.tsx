import { Ellipsis } from 'lucide-react'
import type { ReactElement } from 'react'
import type { Chart } from '../../charts/chart.ts'
import { pinOf } from '../../charts/pins.ts'
import { baselinesOf } from '../../figure/difference.ts'
import { curveId, isCurve, type Series } from '../../figure/figure.ts'
import { changeChart, NO_FRAME, stateOf } from '../../scene/changes.ts'
import { MOST_MARKS } from '../../scene/schema.ts'
import { notify } from '../../state/notices.ts'
import { edit, sceneStore } from '../../state/store.ts'
import { showDialog } from '../../ui/dialog-store.ts'
import { MenuButton } from '../../ui/menu-button.tsx'
import type { MenuEntry } from '../../ui/menu.tsx'
import { ExportMenu, type ExportMenuProps, type Shown } from '../export/export-menu.tsx'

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

function entriesFor(chart: Chart, shown: Shown): MenuEntry[] {
  const { x, y, z } = stateOf(shown.scene, chart.id)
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
    { label: 'Title, notes and pins…', run: marks },
    { label: 'Data table', run: numbers },
    ...(x || y || z
      ? [{ label: 'Reset the axes', run: () => edit(changeChart(chart.id, NO_FRAME)) }]
      : []),
    ...pinEntries(chart, shown),
    ...differenceEntries(chart, shown),
  ]
}

export function ChartMenus({ chart, shown }: ExportMenuProps): ReactElement {
  const entries = (): MenuEntry[] => {
    const now = shown()
    return now ? entriesFor(chart, now) : []
  }
  return (
    <div className="chart-menus">
      <MenuButton label="Pin, annotate or read" icon={Ellipsis} isIconOnly entries={entries} />
      <ExportMenu chart={chart} shown={shown} />
    </div>
  )
}

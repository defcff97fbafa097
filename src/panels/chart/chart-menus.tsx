import { Ellipsis } from 'lucide-react'
import { memo, type ReactElement } from 'react'
import { notify } from '../../state/notices.ts'
import { showDialog } from '../../ui/dialog-store.ts'
import { MenuButton } from '../../ui/menu-button.tsx'
import type { MenuEntry } from '../../ui/menu.tsx'
import { ExportMenu } from '../export/export-menu.tsx'
import { chartKey, pinCurve } from '../../figure/marks.ts'
import type { Picture } from '../../render/plotly/drawing.ts'

interface ChartMenusProps {
  /** The chart's own. */
  title: string
  picture(): Picture | undefined
}

function entriesFor(title: string, { figure }: Picture): MenuEntry[] {
  const chart = chartKey(title)
  const curves =
    figure.kind === 'lines'
      ? figure.series.filter(
          ({ mark = 'line', isUnlisted, isPinned, x }) =>
            (mark === 'line' || mark === 'hairline') && !isUnlisted && !isPinned && x.length > 0,
        )
      : []
  return [
    {
      label: 'Title, notes and pins…',
      run: () =>
        showDialog(
          import('./marks-dialog.tsx').then(({ MarksDialog }) => (
            <MarksDialog chart={chart} title={title} />
          )),
        ),
    },
    {
      label: 'Data table',
      run: () =>
        showDialog(
          import('./table-dialog.tsx').then(({ TableDialog }) => <TableDialog figure={figure} />),
        ),
    },
    ...curves.map((curve) => ({
      label: curve.name,
      group: 'Pin as a reference',
      run: () => figure.kind === 'lines' && pinCurve(chart, figure, curve),
    })),
  ]
}

export const ChartMenus = memo(function ChartMenus({
  title,
  picture,
}: ChartMenusProps): ReactElement {
  const animate = (): void =>
    void import('../export/film.tsx').then(
      ({ film }) => film(title, picture()!),
      () => notify('The export did not load. Check the connection and reload.'),
    )
  const entries = (): MenuEntry[] => {
    const now = picture()
    return now ? entriesFor(title, now) : []
  }
  return (
    <div className="chart-menus">
      <MenuButton label="Pin, annotate or read" icon={Ellipsis} isIconOnly entries={entries} />
      <ExportMenu picture={picture} animate={animate} />
    </div>
  )
})

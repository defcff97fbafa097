// The only part of the exports that loads with the page.
import { Download } from 'lucide-react'
import type { ReactElement } from 'react'
import type { Chart } from '../../charts/chart.ts'
import type { Figure } from '../../figure/figure.ts'
import type { Picture } from '../../render/plotly/drawing.ts'
import type { Scene } from '../../scene/schema.ts'
import { notify } from '../../state/notices.ts'
import { MenuButton } from '../../ui/menu-button.tsx'
import type { MenuEntry } from '../../ui/menu.tsx'

/** A figure as it is on screen, with the scene that it was drawn from. */
export interface Shown extends Picture<Figure> {
  scene: Scene
}

const ITEMS = {
  PNG: 'A picture for a slide',
  SVG: 'Vector graphics to scale or edit',
  PDF: 'Vector graphics for print',
  CSV: 'The numbers, for a spreadsheet',
  pgfplots: 'LaTeX source',
  HTML: 'An interactive page that works offline',
  GIF: 'An animation of a slider',
  'Copy image': 'To paste into a slide or a message',
  'Options…': 'Size, font and greyscale, with a preview',
}

export type ExportItem = keyof typeof ITEMS

export interface ExportMenuProps {
  chart: Chart
  shown(): Shown | undefined
}

export function ExportMenu({ chart, shown }: ExportMenuProps): ReactElement {
  function run(item: ExportItem): void {
    const now = shown()
    if (!now) return notify('This chart is still being calculated. Export it once it shows.')
    import('./actions.tsx').then(
      ({ runExport }) => runExport(item, chart, now),
      () => notify('The export did not load. Check the connection and reload.'),
    )
  }
  const entries = (): MenuEntry[] =>
    Object.entries(ITEMS)
      .filter(([label]) => label !== 'GIF' || shown()?.figure.kind !== 'table')
      .map(([label, description]) => ({ label, description, run: () => run(label as ExportItem) }))
  return <MenuButton label="Export" icon={Download} entries={entries} />
}

// The only part of the exports that loads with the page.
import { Download } from 'lucide-react'
import { memo, type ReactElement } from 'react'
import { notify } from '../../state/notices.ts'
import { MenuButton } from '../../ui/menu-button.tsx'
import type { Picture } from '../../render/plotly/drawing.ts'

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

type ExportItem = keyof typeof ITEMS

interface ExportMenuProps {
  picture(): Picture | undefined
  animate(): void
}

export const ExportMenu = memo(function ExportMenu(props: ExportMenuProps): ReactElement {
  function run(item: ExportItem): void {
    const picture = props.picture()
    if (!picture) return notify('This chart is still being calculated. Export it once it shows.')
    if (item === 'GIF') return props.animate()
    import('./actions.tsx').then(
      ({ runExport }) => runExport(item, picture),
      () => notify('The export did not load. Check the connection and reload.'),
    )
  }
  const entries = Object.entries(ITEMS).map(([label, description]) => ({
    label,
    description,
    run: () => run(label as ExportItem),
  }))
  return <MenuButton label="Export" icon={Download} entries={entries} />
})

import type { Chart } from '../../charts/chart.ts'
import { showDialog } from '../../ui/dialog-store.ts'
import { copyImage } from './clipboard.ts'
import type { ExportItem, Shown } from './export-menu.tsx'
import './export.css'
import { film } from './film.tsx'
import { saveAs } from './formats.ts'
import { OptionsDialog } from './options-dialog.tsx'

export function runExport(item: ExportItem, chart: Chart, shown: Shown): void {
  if (item === 'Options…') showDialog(Promise.resolve(<OptionsDialog picture={shown} />))
  else if (item === 'Copy image') void copyImage(shown)
  else if (item === 'GIF') film(chart, shown)
  else void saveAs(item, shown)
}

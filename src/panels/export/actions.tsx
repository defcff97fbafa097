import { showDialog } from '../../ui/dialog-store.ts'
import type { Picture } from '../../render/plotly/drawing.ts'
import { copyImage } from './clipboard.ts'
import { type Format, saveAs } from './formats.ts'
import { OptionsDialog } from './options-dialog.tsx'
import './export.css'

export function runExport(item: Format | 'Copy image' | 'Options…', picture: Picture): void {
  if (item === 'Options…') showDialog(Promise.resolve(<OptionsDialog picture={picture} />))
  else if (item === 'Copy image') void copyImage(picture)
  else void saveAs(item, picture)
}

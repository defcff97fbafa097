// Files and tables that are dropped or pasted anywhere on the page.
import { notify } from '../state/notices.ts'
import { pastedFile } from '../panels/data/names.ts'

const open = (files: File[]): void =>
  void import('./open-files.ts').then(
    ({ openFiles }) => openFiles(files),
    () => notify('The code that opens files did not load. Check the connection and reload.'),
  )

export function connectFiles(): void {
  addEventListener('dragover', (event) => {
    if (event.dataTransfer?.types.includes('Files')) event.preventDefault()
  })
  addEventListener('drop', (event) => {
    const files = [...(event.dataTransfer?.files ?? [])]
    if (files.length === 0) return
    event.preventDefault()
    open(files)
  })
  addEventListener('paste', ({ target, clipboardData }) => {
    if (!clipboardData || (target as Element).matches?.('input, textarea')) return
    const text = clipboardData.getData('text')
    // A spreadsheet also puts a picture of its cells on the clipboard.
    const files = text.trim().includes('\n') ? [pastedFile(text)] : [...clipboardData.files]
    if (files.length > 0) open(files)
  })
}

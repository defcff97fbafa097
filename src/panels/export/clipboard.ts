import { toPng } from '../../render/page/image.ts'
import { notify } from '../../state/notices.ts'
import type { Shown } from './export-menu.tsx'
import { saveAs, sceneHash } from './formats.ts'
import { currentSettings } from './settings-store.ts'

const CONFIRMATION_MS = 3000

export async function copyImage(picture: Shown): Promise<void> {
  // A screen reader announces a status only if it was in the page before its text.
  const status = document.body.appendChild(document.createElement('div'))
  status.className = 'export-confirmation'
  status.setAttribute('role', 'status')

  const image = toPng(picture, currentSettings(), sceneHash(picture))
  try {
    // Safari allows the write only close to the click, so it is given a promise of the image.
    await navigator.clipboard.write([new ClipboardItem({ 'image/png': image })])
    status.textContent = 'Image copied to the clipboard'
  } catch {
    await image.then(
      () =>
        notify('The browser, or the page around this one, did not allow copying the image.', {
          label: 'Save as PNG',
          run: () => void saveAs('PNG', picture),
        }),
      (error: Error) => notify(`The image could not be drawn: ${error.message}`),
    )
  }
  setTimeout(() => status.remove(), CONFIRMATION_MS)
}

import { toPng } from '../../render/page/image.ts'
import { notify } from '../../state/notices.ts'
import type { Shown } from './export-menu.tsx'
import { sceneHash } from './formats.ts'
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
        notify(
          'The browser refused to copy the image. Allow this site to use the clipboard, or export a PNG.',
        ),
      (error: Error) => notify(`The image could not be drawn: ${error.message}`),
    )
  }
  setTimeout(() => status.remove(), CONFIRMATION_MS)
}

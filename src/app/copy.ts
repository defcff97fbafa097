import { currentLink, viewStore } from '../state/address.ts'
import { notify } from '../state/notices.ts'
import { saveScene } from '../state/save-file.ts'
import { sceneStore } from '../state/store.ts'
import { cautionOf, isLong } from './link-cautions.ts'

export async function copyText(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text)
    return true
  } catch {
    notify(
      'The browser did not allow copying. Select the text and copy it: the address bar holds the link.',
    )
    return false
  }
}

export async function copyLink(): Promise<boolean> {
  const [link, { scene }] = [currentLink(), sceneStore.getState()]
  if (!(await copyText(link))) return false
  const caution = cautionOf(link, scene)
  const run = (): void => saveScene(scene, viewStore.getState().shown)
  if (caution) notify(caution, isLong(link) ? { label: 'Save as a file', run } : undefined)
  return true
}

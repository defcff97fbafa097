// What a dropped or chosen file is: an exported image, a scene, a lesson, a backup, or else data.
import { showLoadDialog } from '../panels/data/show-load-dialog.tsx'
import { InputError } from '../quant/input-error.ts'
import { sceneInImage } from '../scene/carried-scene.ts'
import { parseJson, TOO_LARGE } from '../scene/parse.ts'
import { parseSceneFile } from '../scene/scene-file.ts'
import { lessonHash, openScene, viewStore } from '../state/address.ts'
import { restore } from '../state/backup.ts'
import { notify } from '../state/notices.ts'
import { notifyUnopened } from '../state/offline.ts'
import { closeDialog } from '../ui/dialog-store.ts'

const LARGEST_FILE = 400e6

async function openAsScene(file: File): Promise<boolean> {
  const head = await file.slice(0, 64).text()
  if (!/\.(png|svg|json)$/i.test(file.name) && !/^(.PNG|\s*(\{|<\?xml|<svg))/.test(head))
    return false
  if (file.size > LARGEST_FILE) throw new InputError(TOO_LARGE)
  const bytes = new Uint8Array(await file.arrayBuffer())
  const image = sceneInImage(bytes)
  const text = image ? '{}' : new TextDecoder().decode(bytes)
  const fields = parseJson(text, LARGEST_FILE) ?? {}
  const isOurs = ['backup', 'steps', 'cards', 'view', 'settings', 'charts'].some((key) =>
    Object.hasOwn(fields, key),
  )
  // Any other JSON may be a broker's option chain.
  if (!image && !isOurs && /strike|close|return/i.test(text.slice(0, 1e5))) return false
  if (Object.hasOwn(fields, 'backup')) {
    notify(await restore(fields))
    ;(await import('../lessons/library.ts')).announceLessons()
  } else if (Object.hasOwn(fields, 'steps')) {
    // Lessons bring every chart's code with them.
    const { openLessonFile } = await import('../lessons/library.ts')
    location.hash = lessonHash({ lesson: openLessonFile(text).key })
  } else {
    const { scene, view } = image ?? parseSceneFile(text)
    openScene(scene, view)
  }
  return true
}

export async function openFiles(files: File[]): Promise<void> {
  try {
    if (await openAsScene(files[0])) closeDialog()
    else showLoadDialog(viewStore.getState().view === 'garch' ? 'prices' : 'quotes', files)
  } catch (error) {
    closeDialog()
    notifyUnopened(files[0].name, error)
  }
}

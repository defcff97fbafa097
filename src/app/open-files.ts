// What a dropped or chosen file is: an exported image, a scene, a lesson, or else data.
import { showLoadDialog } from '../panels/data/show-load-dialog.tsx'
import { InputError } from '../quant/input-error.ts'
import { sceneInImage } from '../scene/carried-scene.ts'
import { parseJson, TOO_LARGE } from '../scene/parse.ts'
import { parseSceneFile } from '../scene/scene-file.ts'
import { lessonHash, openScene, viewStore } from '../state/address.ts'
import { notify } from '../state/notices.ts'
import { closeDialog } from '../ui/dialog-store.ts'

const LARGEST_FILE = 100e6

async function openAsScene(file: File): Promise<boolean> {
  const head = await file.slice(0, 64).text()
  if (!/\.(png|svg|json)$/i.test(file.name) && !/^(.PNG|\s*(\{|<\?xml|<svg))/.test(head))
    return false
  if (file.size > LARGEST_FILE) throw new InputError(TOO_LARGE)
  const bytes = new Uint8Array(await file.arrayBuffer())
  const image = sceneInImage(bytes)
  const text = image ? '{}' : new TextDecoder().decode(bytes)
  if (Object.hasOwn(parseJson(text) ?? {}, 'steps')) {
    // Lessons bring every chart's code with them.
    const { keepLesson } = await import('../lessons/library.ts')
    location.hash = lessonHash(keepLesson(text))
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
    notify(`${files[0].name} could not be opened. ${(error as Error).message} Your scene is kept.`)
  }
}

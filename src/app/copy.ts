import { unlinkedData } from '../scene/data.ts'
import { sharedLink, viewStore } from '../state/address.ts'
import { copyText } from '../state/clipboard.ts'
import { notify } from '../state/notices.ts'
import { saveScene } from '../state/save-file.ts'
import { sceneStore } from '../state/store.ts'
import { cautionOf, isLong } from './link-cautions.ts'

/** What the link would carry, as a file. */
export function saveInstead(): void {
  const place = viewStore.getState()
  if (place.view !== 'lessons') return saveScene(sceneStore.getState().scene, place.shown)
  void Promise.all([import('../lessons/library.ts'), import('../lessons/place.ts')]).then(
    ([library, { lessonAt }]) => library.saveLessonFile(lessonAt(place).lesson),
  )
}

/** The data that a link leaves behind. */
export function leftBehind(): string[] {
  const { view, unlinked = [] } = viewStore.getState()
  return view === 'lessons' ? unlinked : unlinkedData(sceneStore.getState().scene)
}

export async function copyLink(): Promise<boolean> {
  const [link, asFile] = [sharedLink(), { label: 'Save as a file', run: saveInstead }]
  const { view, lesson, carried } = viewStore.getState()
  if (view === 'lessons' && lesson?.startsWith('own-') && !carried) {
    notify(
      'This lesson is too large for a link, which can have a million characters. Hand out its file.',
      asFile,
    )
    return false
  }
  if (!(await copyText(link))) return false
  const caution = cautionOf(link, leftBehind())
  if (caution) notify(caution, isLong(link) ? asFile : undefined)
  return true
}

import { trackTask } from '../../compute/progress.ts'
import { type Checkpoint, toGif } from '../../render/gif.ts'
import type { Picture } from '../../render/plotly/drawing.ts'
import { notify } from '../../state/notices.ts'
import { download } from './download.ts'
import { currentSettings } from './settings-store.ts'

/** Each picture is waited for, drawn and encoded. */
const STAGES = 3

/** It never rejects: a failure becomes a notice, and Stop ends it with no file. */
export async function saveGif(
  count: number,
  pictureAt: (index: number, signal: AbortSignal) => Promise<Picture | undefined>,
): Promise<void> {
  const stopper = new AbortController()
  const task = trackTask(STAGES * Math.max(count, 1), () => stopper.abort())
  const checkpoint: Checkpoint = async (done) => {
    task.advance(done)
    await new Promise((resolve) => setTimeout(resolve))
    stopper.signal.throwIfAborted()
  }
  try {
    const pictures: Picture[] = []
    for (let index = 0; index < count; index++) {
      const picture = await pictureAt(index, stopper.signal)
      if (picture) pictures.push(picture)
      await checkpoint(1)
    }
    if (pictures.length === 0) throw new Error('there was nothing to animate.')
    download(await toGif(pictures, currentSettings(), checkpoint), pictures[0].figure, 'gif')
  } catch (error) {
    if (!stopper.signal.aborted) notify(`The GIF export failed: ${(error as Error).message}`)
  } finally {
    task.end()
  }
}

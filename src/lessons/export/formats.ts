import { trackTask } from '../../compute/progress.ts'
import { pngOf } from '../../render/page/image.ts'
import { loadTypeface } from '../../render/page/typeface.ts'
import { notify } from '../../state/notices.ts'
import { fileStem, saveFile } from '../../state/save-file.ts'
import type { Lesson } from '../lesson.ts'
import { saveLessonFile } from '../library.ts'
import type { LessonFormat } from './export-menu.tsx'
import { type DrawnStep, drawStep, panelsSvg, rowsOf } from './step-figure.ts'

const FIGURE_SIZE = { width: 1280, height: 720, fontSize: 20 }

async function write(
  format: Exclude<LessonFormat, 'Lesson file'>,
  lesson: Lesson,
  index: number,
  signal: AbortSignal,
  advance: () => void,
): Promise<[Blob, extension: string]> {
  async function* stepsOf(withAnswers: boolean): AsyncGenerator<DrawnStep> {
    for (const place of lesson.steps.keys()) {
      yield await drawStep(lesson, place, withAnswers, signal)
      advance()
    }
  }
  await loadTypeface()
  if (format === 'PowerPoint')
    return [await (await import('./slides.ts')).toSlides(lesson, stepsOf(false)), 'pptx']
  if (format === 'PDF' || format === 'PDF with answers') {
    const withAnswers = format !== 'PDF'
    return [
      await (await import('./handout.ts')).toHandout(lesson, stepsOf(withAnswers), withAnswers),
      'pdf',
    ]
  }
  const drawn = await drawStep(lesson, index, false, signal)
  const height = FIGURE_SIZE.height * (rowsOf(drawn.step).length > 1 ? 1.5 : 1)
  const page = await panelsSvg(drawn, { ...FIGURE_SIZE, height }, true)
  if (format === 'Figure (SVG)') return [new Blob([page.svg], { type: 'image/svg+xml' }), 'svg']
  if (format === 'Figure (PNG)')
    return [new Blob([(await pngOf(page, 2)) as BlobPart], { type: 'image/png' }), 'png']
  return [
    await (await import('../../render/pdf.ts')).pagesToPdf([page], drawn.step.title, notify),
    'pdf',
  ]
}

/** It shows its progress, and Stop ends it. */
export async function exportLesson(
  format: LessonFormat,
  lesson: Lesson,
  index: number,
): Promise<void> {
  if (format === 'Lesson file') return saveLessonFile(lesson)
  const stopper = new AbortController()
  const task = trackTask(lesson.steps.length + 1, () => stopper.abort())
  const ending = format.startsWith('Figure')
    ? `-step-${index + 1}`
    : format === 'PDF with answers'
      ? '-answers'
      : ''
  try {
    const [content, extension] = await write(format, lesson, index, stopper.signal, task.advance)
    if (!stopper.signal.aborted)
      saveFile(content, `${fileStem(lesson.title, 'lesson')}${ending}.${extension}`)
  } catch (error) {
    if (!stopper.signal.aborted) notify(`The ${format} export failed: ${(error as Error).message}`)
  } finally {
    task.end()
  }
}

import { Download } from 'lucide-react'
import type { ReactElement } from 'react'
import { notify } from '../../state/notices.ts'
import { MenuButton } from '../../ui/menu-button.tsx'
import type { Lesson } from '../lesson.ts'
const ITEMS = {
  PowerPoint: ['The lesson', "A slide for each step, with its answer in the speaker's notes"],
  PDF: ['The lesson', 'A handout to fill in'],
  'PDF with answers': ['The lesson', 'The handout, with each answer and the charts that show it'],
  'Lesson file': ['The lesson', 'To hand out or keep. Drop it on the page to open it'],
  'Figure (PNG)': ["This step's charts", 'One picture, with lettered panels'],
  'Figure (SVG)': ["This step's charts", 'The same in vectors, to edit'],
  'Figure (PDF)': ["This step's charts", 'The same in vectors, for print'],
}

export type LessonFormat = keyof typeof ITEMS

export function ExportLesson({ lesson, index }: { lesson(): Lesson; index: number }): ReactElement {
  function run(format: LessonFormat): void {
    const now = lesson()
    import('./formats.ts').then(
      ({ exportLesson }) => exportLesson(format, now, index),
      () => notify('The export did not load. Check the connection and reload.'),
    )
  }
  const entries = Object.entries(ITEMS).map(([label, [group, description]]) => ({
    label,
    group,
    description,
    run: () => run(label as LessonFormat),
  }))
  return <MenuButton label="Export lesson" icon={Download} entries={entries} />
}

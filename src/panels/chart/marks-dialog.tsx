import { Plus, X } from 'lucide-react'
import type { ReactElement } from 'react'
import { InputError } from '../../quant/input-error.ts'
import { LONGEST_TEXT, MOST_MARKS } from '../../scene/marks-schema.ts'
import { useScene } from '../../state/use-scene.ts'
import { Button } from '../../ui/button.tsx'
import { Select } from '../../ui/choice.tsx'
import { closeDialog } from '../../ui/dialog-store.ts'
import { Dialog } from '../../ui/dialog.tsx'
import { IconButton } from '../../ui/icon-button.tsx'
import { TextField } from '../../ui/text-field.tsx'
import { changeMarks, NO_MARKS } from '../../figure/marks.ts'

const ACROSS = {
  '0.2': 'left',
  '0.35': 'left of centre',
  '0.5': 'centre',
  '0.65': 'right of centre',
  '0.8': 'right',
}
const UP = { '0.9': 'top', '0.7': 'high', '0.5': 'middle', '0.3': 'low', '0.1': 'bottom' }

function Text({
  onCommit,
  ...field
}: {
  'aria-label': string
  text: string
  placeholder?: string
  autoFocus?: boolean
  onCommit(text: string): void
}): ReactElement {
  function commit(typed: string): void {
    if (typed.length > LONGEST_TEXT)
      throw new InputError(`This can have ${LONGEST_TEXT} characters, and has ${typed.length}.`)
    onCommit(typed.replace(/\p{Cc}/gu, ' ').trim())
  }
  return <TextField className="text-input" {...field} onCommit={commit} />
}

export function MarksDialog({ chart, title }: { chart: string; title: string }): ReactElement {
  const { title: own = '', notes, pins } = useScene().charts[chart] ?? NO_MARKS
  const changeNote = (i: number, patch: Partial<(typeof notes)[number]>): void =>
    changeMarks(chart, { notes: notes.with(i, { ...notes[i], ...patch }) })
  const place = (
    i: number,
    axis: 'x' | 'y',
    label: string,
    names: Record<string, string>,
  ): ReactElement => (
    <Select
      label={label}
      options={{ [notes[i][axis]]: 'as set', ...names }}
      value={String(notes[i][axis])}
      onChange={(share) => changeNote(i, { [axis]: Number(share) })}
    />
  )
  const added = { text: '', x: 0.65, y: Number((0.9 - 0.2 * (notes.length % 5)).toFixed(1)) }
  return (
    <Dialog
      title="Title, notes and pins"
      isWide={notes.length > 0}
      actions={
        <Button isPrimary onClick={closeDialog}>
          Done
        </Button>
      }
    >
      <h3>Title</h3>
      <Text
        aria-label="Title"
        text={own}
        placeholder={title}
        onCommit={(text) => changeMarks(chart, { title: text || undefined })}
      />
      <h3>Notes on the chart</h3>
      {notes.map(({ text }, i) => (
        <div className="controls" key={i}>
          <Text
            aria-label={`Note ${i + 1}`}
            text={text}
            autoFocus={text === ''}
            onCommit={(typed) => changeNote(i, { text: typed })}
          />
          {place(i, 'x', 'Across', ACROSS)}
          {place(i, 'y', 'Up', UP)}
          <IconButton
            icon={X}
            label={`Remove note ${i + 1}`}
            onClick={() => changeMarks(chart, { notes: notes.toSpliced(i, 1) })}
          />
        </div>
      ))}
      <div>
        <Button
          icon={Plus}
          disabled={notes.length >= MOST_MARKS}
          onClick={() => changeMarks(chart, { notes: [...notes, added] })}
        >
          Add a note
        </Button>
      </div>
      <h3>
        Pinned curves {pins.length === 0 && <span>none yet: pin one from the chart's menu</span>}
      </h3>
      {pins.map((pin, i) => (
        <div className="controls" key={i}>
          <Text
            aria-label={`Label of pin ${i + 1}`}
            text={pin.name}
            onCommit={(name) =>
              changeMarks(chart, { pins: pins.with(i, { ...pin, name: name || pin.name }) })
            }
          />
          <IconButton
            icon={X}
            label={`Remove pin ${i + 1}`}
            onClick={() => changeMarks(chart, { pins: pins.toSpliced(i, 1) })}
          />
        </div>
      ))}
    </Dialog>
  )
}

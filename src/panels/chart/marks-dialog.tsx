import { Plus, X } from 'lucide-react'
import { type ReactElement, useState } from 'react'
import type { Chart } from '../../charts/chart.ts'
import type { Figure } from '../../figure/figure.ts'
import { InputError } from '../../quant/input-error.ts'
import { changeChart, stateOf } from '../../scene/changes.ts'
import { type ChartState, LONGEST_TEXT, MOST_MARKS } from '../../scene/schema.ts'
import { edit } from '../../state/store.ts'
import { useScene } from '../../state/use-scene.ts'
import { Button } from '../../ui/button.tsx'
import { Select } from '../../ui/choice.tsx'
import { closeDialog } from '../../ui/dialog-store.ts'
import { Dialog } from '../../ui/dialog.tsx'
import { IconButton } from '../../ui/icon-button.tsx'
import { TextField } from '../../ui/text-field.tsx'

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

interface PinRowProps {
  number: number
  name: string
  placeholder?: string
  rename(name: string | undefined): void
  remove(): void
}

function PinRow({ number, name, placeholder, rename, remove }: PinRowProps): ReactElement {
  return (
    <div className="controls">
      <Text
        aria-label={`Label of pin ${number}`}
        text={name}
        placeholder={placeholder}
        onCommit={(typed) => rename(typed || undefined)}
      />
      <IconButton icon={X} label={`Remove pin ${number}`} onClick={remove} />
    </div>
  )
}

export function MarksDialog({ chart, figure }: { chart: Chart; figure: Figure }): ReactElement {
  const { title: own = '', notes, pins, tracings } = useScene((scene) => stateOf(scene, chart.id))
  const changeMarks = (patch: Partial<ChartState>): void => edit(changeChart(chart.id, patch))
  // As they were named when the dialog opened.
  const [drawnNames] = useState(() => {
    const series = figure.kind === 'lines' ? figure.series : []
    return new Map(
      pins.map(({ inputs }, i) => [
        JSON.stringify(inputs),
        series.find(({ pin }) => pin === tracings.length + i)?.name,
      ]),
    )
  })
  const changeNote = (i: number, patch: Partial<(typeof notes)[number]>): void =>
    changeMarks({ notes: notes.with(i, { ...notes[i], ...patch }) })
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
        placeholder={chart.title}
        onCommit={(text) => changeMarks({ title: text || undefined })}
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
            onClick={() => changeMarks({ notes: notes.toSpliced(i, 1) })}
          />
        </div>
      ))}
      <div>
        <Button
          icon={Plus}
          disabled={notes.length >= MOST_MARKS || figure.kind === 'table'}
          onClick={() => changeMarks({ notes: [...notes, added] })}
        >
          Add a note
        </Button>
      </div>
      <h3>
        Pinned curves{' '}
        {pins.length + tracings.length === 0 && (
          <span>none yet: pin one from the chart's menu</span>
        )}
      </h3>
      {tracings.map((tracing, i) => (
        <PinRow
          key={i}
          number={i + 1}
          name={tracing.name}
          rename={(name) =>
            changeMarks({ tracings: tracings.with(i, { ...tracing, name: name ?? tracing.name }) })
          }
          remove={() => changeMarks({ tracings: tracings.toSpliced(i, 1) })}
        />
      ))}
      {pins.map((pin, i) => (
        <PinRow
          key={i}
          number={tracings.length + i + 1}
          name={pin.name ?? ''}
          placeholder={drawnNames.get(JSON.stringify(pin.inputs)) ?? 'Hidden on this chart'}
          rename={(name) => changeMarks({ pins: pins.with(i, { ...pin, name }) })}
          remove={() => changeMarks({ pins: pins.toSpliced(i, 1) })}
        />
      ))}
    </Dialog>
  )
}

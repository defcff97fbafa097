import { X } from 'lucide-react'
import { type ReactElement, useState } from 'react'
import type { Chart } from '../../charts/chart.ts'
import type { Figure } from '../../figure/figure.ts'
import { InputError } from '../../quant/input-error.ts'
import { changeChart, stateOf } from '../../scene/changes.ts'
import { type ChartState, LONGEST_TEXT, type Note } from '../../scene/schema.ts'
import { edit } from '../../state/store.ts'
import { useScene } from '../../state/use-scene.ts'
import { Button } from '../../ui/button.tsx'
import { closeDialog } from '../../ui/dialog-store.ts'
import { Dialog } from '../../ui/dialog.tsx'
import { IconButton } from '../../ui/icon-button.tsx'
import { TextField } from '../../ui/text-field.tsx'
import { AxisField } from './axis-field.tsx'

function Text({
  onCommit,
  ...field
}: {
  'aria-label': string
  text: string
  placeholder?: string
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
  const placeFields = (
    i: number,
    [x, y]: number[],
    name: string,
    change: (point: [number, number]) => Partial<Note>,
  ) =>
    (['x', 'y'] as const).map((axis) => (
      <AxisField
        key={axis}
        axis={notes[i].on === undefined ? undefined : figure[axis]}
        word={`${name} ${axis}`}
        label={`Note ${i + 1} ${name} ${axis}`}
        value={axis === 'x' ? x : y}
        onChange={(value) => changeNote(i, change(axis === 'x' ? [value, y] : [x, value]))}
      />
    ))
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
      <h3>Notes {notes.length === 0 && <span>none yet: add one from the chart's menu</span>}</h3>
      {notes.map(({ text, x, y, tip }, i) => (
        <div className="controls" key={i}>
          <Text
            aria-label={`Note ${i + 1}`}
            text={text}
            onCommit={(typed) => changeNote(i, { text: typed })}
          />
          {placeFields(i, [x, y], 'at', ([across, up]) => ({ x: across, y: up }))}
          {tip && placeFields(i, tip, 'arrow', (point) => ({ tip: point }))}
          <IconButton
            icon={X}
            label={`Remove note ${i + 1}`}
            onClick={() => changeMarks({ notes: notes.toSpliced(i, 1) })}
          />
        </div>
      ))}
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

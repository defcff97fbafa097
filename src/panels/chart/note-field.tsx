import { Trash2 } from 'lucide-react'
import type { ReactElement } from 'react'
import { useStore } from 'zustand'
import type { Chart } from '../../charts/chart.ts'
import { LONGEST_TEXT } from '../../scene/schema.ts'
import { edit } from '../../state/store.ts'
import { IconButton } from '../../ui/icon-button.tsx'
import { addMark, changeMark, writingStore } from './gestures/marking.ts'

/** A note's text, typed where the note is. */
export function NoteField({ chart }: { chart: Chart }): ReactElement | null {
  const { writing } = useStore(writingStore)
  if (writing?.chart !== chart.id) return null
  const { note, index, at } = writing

  /** With no text, it removes the note. */
  function finish(typed?: string): void {
    if (!writingStore.getState().writing) return
    writingStore.setState({ writing: undefined })
    const text = typed?.replace(/\p{Cc}/gu, ' ').trim()
    const kept = text || (text === '' && note.tip) ? { ...note, text } : undefined
    if (index !== undefined) edit(changeMark(chart, 'notes', index, kept))
    else if (kept) addMark(chart, 'notes', kept)
  }

  return (
    <span
      className="note-field"
      style={{ left: `clamp(10rem, ${at[0]}px, 100% - 10rem)`, top: at[1] }}
    >
      <input
        // After a menu that opened it has handed the focus back.
        ref={(input) => void setTimeout(() => input?.focus(), 50)}
        className="text-input"
        aria-label="Note"
        placeholder="A note, with $\rho < 0$ for maths"
        defaultValue={note.text}
        maxLength={LONGEST_TEXT}
        data-typing
        onBlur={({ target }) => finish(target.value)}
        onKeyDown={({ key, currentTarget }) => {
          if (key === 'Escape') currentTarget.value = note.text
          if (key === 'Enter' || key === 'Escape')
            currentTarget.closest<HTMLElement>('.plot')!.focus()
        }}
      />
      <IconButton
        icon={Trash2}
        label="Remove this note"
        tabIndex={-1}
        onPointerDown={(event) => event.preventDefault()}
        onClick={() => finish()}
      />
    </span>
  )
}

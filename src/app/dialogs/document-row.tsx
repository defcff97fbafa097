import { Copy, Download, Pencil, Trash2 } from 'lucide-react'
import { type ReactElement, useMemo, useRef, useState } from 'react'
import { flushSync } from 'react-dom'
import { LONGEST_NAME } from '../../scene/card-schema.ts'
import { parseSceneFile } from '../../scene/scene-file.ts'
import { openDocument } from '../../state/address.ts'
import {
  deleteDocument,
  duplicateDocument,
  renameDocument,
  type SceneDocument,
} from '../../state/documents.ts'
import { saveJson } from '../../state/save-file.ts'
import { closeDialog } from '../../ui/dialog-store.ts'
import { IconButton } from '../../ui/icon-button.tsx'

const WHEN = new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeStyle: 'short' })

function describe(text: string): { cards: string; problem?: string } {
  try {
    const { cards } = parseSceneFile(text).scene
    return { cards: cards.map(({ name }) => name).join(', ') || 'No cards' }
  } catch (error) {
    return { cards: 'Unreadable scene', problem: (error as Error).message }
  }
}

interface RowProps {
  stored: SceneDocument
  isOpen: boolean
  /** Shows what the action throws, and then the list as it is. */
  attempt(action: () => void): void
  onDeleted(title: string): void
}

export function DocumentRow({ stored, isOpen, attempt, onDeleted }: RowProps): ReactElement {
  const { id, name, text, editedAt = 0 } = stored
  const [isRenaming, setRenaming] = useState(false)
  const opener = useRef<HTMLButtonElement>(null)
  const { cards, problem } = useMemo(() => describe(text), [text])
  const title = name ?? cards
  const facts = [
    isOpen && 'Open now',
    editedAt > 1 && WHEN.format(editedAt),
    problem ?? (name && cards),
  ]

  function rename(typed: string): void {
    setRenaming(false)
    if (typed.trim() !== title) attempt(() => renameDocument(id, typed.trim()))
  }

  if (isRenaming) {
    return (
      <li>
        <input
          className="text-input"
          aria-label="New name"
          defaultValue={title}
          maxLength={LONGEST_NAME}
          autoFocus
          data-typing
          onFocus={({ target }) => target.select()}
          onBlur={({ target }) => rename(target.value)}
          onKeyDown={(event) => {
            if (event.key !== 'Enter' && event.key !== 'Escape') return
            event.preventDefault()
            if (event.key === 'Escape') event.currentTarget.value = title
            flushSync(() => event.currentTarget.blur())
            opener.current?.focus()
          }}
        />
      </li>
    )
  }
  return (
    <li aria-current={isOpen || undefined}>
      <button
        ref={opener}
        type="button"
        className="opener"
        aria-label={`Open ${title}`}
        aria-description={facts.filter(Boolean).join(', ')}
        disabled={problem !== undefined}
        onClick={() => attempt(() => (openDocument(id), closeDialog()))}
      >
        <strong>{title}</strong>
        <small>{facts.filter(Boolean).join(' · ')}</small>
      </button>
      {!problem && (
        <>
          <IconButton icon={Pencil} label={`Rename ${title}`} onClick={() => setRenaming(true)} />
          <IconButton
            icon={Copy}
            label={`Duplicate ${title}`}
            onClick={() => attempt(() => duplicateDocument(stored, `${title} (copy)`))}
          />
        </>
      )}
      <IconButton
        icon={Download}
        label={`Download ${title}`}
        onClick={() => saveJson(text, name ?? 'smile-lab-scene')}
      />
      <IconButton
        icon={Trash2}
        label={`Delete ${title}`}
        onClick={() => attempt(() => (deleteDocument(stored), onDeleted(title)))}
      />
    </li>
  )
}

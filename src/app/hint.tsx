import { X } from 'lucide-react'
import { type ReactElement, useState } from 'react'
import { lastDocument } from '../state/documents.ts'
import { readText } from '../state/shelf.ts'
import { IconButton } from '../ui/icon-button.tsx'

const KEY = 'smile-lab:has-visited'

let showsHint: boolean | undefined

export function Hint(): ReactElement | null {
  const [isShown, setShown] = useState(() => (showsHint ??= !readText(KEY) && !lastDocument()))
  function dismiss(): void {
    setShown((showsHint = false))
    try {
      localStorage.setItem(KEY, 'yes')
    } catch {
      // Then it is dismissed for this visit.
    }
  }
  if (!isShown) return null
  return (
    <aside className="hint" aria-label="Hint">
      <p>
        New here? Drag a slider, pull a curve, or{' '}
        <a href="#/lessons" onClick={dismiss}>
          start with lesson 1
        </a>
        .
      </p>
      <IconButton icon={X} label="Dismiss the hint" onClick={dismiss} />
    </aside>
  )
}

import { X } from 'lucide-react'
import { type ReactElement, useState } from 'react'
import { IconButton } from '../ui/icon-button.tsx'

const KEY = 'smile-lab:has-visited'

/** With no storage it could never be dismissed for good, so it is not shown. */
function isFirstVisit(): boolean {
  try {
    const isFirst = localStorage.getItem(KEY) === null
    localStorage.setItem(KEY, 'yes')
    return isFirst
  } catch {
    return false
  }
}

let showsHint: boolean | undefined

export function Hint(): ReactElement | null {
  const [isShown, setShown] = useState(() => (showsHint ??= isFirstVisit()))
  const dismiss = (): void => setShown((showsHint = false))
  if (!isShown) return null
  return (
    <aside className="hint" aria-label="Hint">
      <p>
        New here? Drag a slider, or{' '}
        <a href="#/lessons" onClick={dismiss}>
          start with lesson 1
        </a>
        .
      </p>
      <IconButton icon={X} label="Dismiss the hint" onClick={dismiss} />
    </aside>
  )
}

import { useSyncExternalStore } from 'react'

/** As in workspace.css. */
const narrow = matchMedia('(width <= 900px) or (height <= 520px)')

function subscribe(onChange: () => void): () => void {
  narrow.addEventListener('change', onChange)
  return () => narrow.removeEventListener('change', onChange)
}

export const useIsNarrow = (): boolean => useSyncExternalStore(subscribe, () => narrow.matches)

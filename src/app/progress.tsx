import { Square } from 'lucide-react'
import type { ReactElement } from 'react'
import { useStore } from 'zustand'
import { progressStore, stopTasks } from '../compute/progress.ts'

export function Progress(): ReactElement | null {
  const { share } = useStore(progressStore)
  if (share === undefined) return null
  return (
    <div className="progress">
      <label>
        Calculating <progress value={share} />
      </label>
      <button type="button" className="button" onClick={stopTasks}>
        <Square aria-hidden="true" />
        Stop
      </button>
    </div>
  )
}

// The first chart comes before all else: the controls, the other charts and what loads later.
import { startTransition, useEffect, useState } from 'react'

/** A slow first chart holds the rest up for no longer than this. */
const LONGEST_WAIT_MS = 1500

let announce: () => void
let isOver = false

/** Settles when a chart is on screen. */
export const firstChart = new Promise<void>((resolve) => {
  announce = () => ((isOver = true), resolve())
  setTimeout(announce, LONGEST_WAIT_MS)
})

export const announceChart = (): void => void requestAnimationFrame(() => setTimeout(announce))

/** True until then. */
export function useIsOpening(): boolean {
  const [isOpening, setOpening] = useState(!isOver)
  useEffect(() => void firstChart.then(() => startTransition(() => setOpening(false))), [])
  return isOpening
}

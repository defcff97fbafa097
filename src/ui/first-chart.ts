// The page opens in three steps: the first curve; then the controls, the other charts and Plotly; and
// last what can wait, such as menus and equations.
import { startTransition, useEffect, useState } from 'react'

/** It settles once what it announces is painted, or when a slow chart has held the rest up long enough. */
function milestone(longestWaitMs: number): [reached: Promise<void>, announce: () => void] {
  let reach: () => void
  const reached = new Promise<void>((resolve) => setTimeout((reach = resolve), longestWaitMs))
  return [reached, () => void requestAnimationFrame(() => setTimeout(reach))]
}

export const [firstCurve, announceCurve] = milestone(1500)
const [drawn, announceDrawn] = milestone(3000)

/** Settles when a whole chart is on screen. */
export const firstChart = drawn

export function announceChart(): void {
  announceCurve()
  announceDrawn()
}

let hasOpened = false
void firstCurve.then(() => (hasOpened = true))

/** True until the first curve. */
export function useIsOpening(): boolean {
  const [isOpening, setOpening] = useState(!hasOpened)
  useEffect(() => void firstCurve.then(() => startTransition(() => setOpening(false))), [])
  return isOpening
}

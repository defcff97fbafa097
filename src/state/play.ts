// Runs one slider back and forth.
import { createStore } from 'zustand/vanilla'
import { type Control, setControl, valueOf, withEnds } from '../scene/controls.ts'
import { drift, sceneStore, slide } from './store.ts'

/** From one end to the other. */
const PASS_MS = 4000
/** With reduced motion the slider rests at each of a few places instead. */
const STILL = { places: 6, restMs: 1500 }

export const playStore = createStore<{ control?: Control }>(() => ({}))

export const stopPlaying = (): void => playStore.setState({ control: undefined })

let plays = 0

export function togglePlay(control: Control): void {
  if (playStore.getState().control?.id === control.id) return stopPlaying()
  playStore.setState({ control })
  const start = valueOf(sceneStore.getState().scene, control)
  const {
    slider: { min, max, scale },
    domain,
  } = withEnds(sceneStore.getState().scene, control)
  const [play, began, isStill] = [
    ++plays,
    performance.now(),
    matchMedia('(prefers-reduced-motion: reduce)').matches,
  ]
  const here =
    scale === 'log' ? Math.log(start / min) / Math.log(max / min) : (start - min) / (max - min)
  let shown = start

  function frame(now: number): void {
    if (play !== plays || !playStore.getState().control) return
    // The user took the slider, undid the play or left the scene.
    if (valueOf(sceneStore.getState().scene, control) !== shown) return stopPlaying()
    const elapsed = Math.max(now - began, 0)
    const passes = isStill ? Math.ceil(elapsed / STILL.restMs) / STILL.places : elapsed / PASS_MS
    const share = 1 - Math.abs(1 - ((Math.min(Math.max(here, 0), 1) + passes) % 2))
    const exact = scale === 'log' ? min * (max / min) ** share : min + share * (max - min)
    const value = domain.whole
      ? Math.round(exact)
      : Math.min(Math.max(Number(exact.toPrecision(3)), min), max)
    if (value !== shown) {
      const change = setControl(control, (shown = value))
      if (hasBegun) drift(change)
      else slide(`play ${play}`, change)
      hasBegun = true
    }
    requestAnimationFrame(frame)
  }
  let hasBegun = false
  requestAnimationFrame(frame)
}

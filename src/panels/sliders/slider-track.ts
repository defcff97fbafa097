import type { Parameter } from '../../quant/models/model.ts'

const STEPS = 200

/** How a range input's own numbers map to a parameter's. */
export interface Track {
  min: number
  max: number
  step: number
  positionOf(value: number): number
  valueAt(position: number): number
}

export function trackOf({ slider: { min, max, scale }, domain }: Parameter): Track {
  const nearest = (value: number): number => Math.min(Math.max(value, min), max)
  if (scale !== 'log') {
    const step = 10 ** Math.floor(Math.log10((max - min) / 50))
    return {
      min,
      max,
      step: domain.whole ? Math.max(step, 1) : Number(step.toPrecision(1)),
      positionOf: nearest,
      valueAt: (position) => position,
    }
  }
  const ratio = max / min
  return {
    min: 0,
    max: STEPS,
    step: 1,
    positionOf: (value) => Math.round((STEPS * Math.log(nearest(value) / min)) / Math.log(ratio)),
    valueAt(position) {
      const value = min * ratio ** (position / STEPS)
      return domain.whole ? Math.round(value) : nearest(Number(value.toPrecision(3)))
    },
  }
}

import type { Parameter } from '../../quant/models/model.ts'
import { unitsOf } from '../../scene/sweeps.ts'

/** How a range input's own numbers map to a parameter's. */
export interface Track {
  min: number
  max: number
  step: number
  positionOf(value: number): number
  valueAt(position: number): number
}

const tidy = (value: number): number => Number(value.toPrecision(12))

const run = (from: number, to: number, step: number): number[] =>
  Array.from({ length: Math.round((to - from) / step) }, (_, i) => tidy(from + i * step))

/** Each is 2 to 5% above the last. */
const DECADE = [...run(1, 2, 0.05), ...run(2, 5, 0.1), ...run(5, 10, 0.2)]

const DURATIONS = [
  ...run(1, 30, 1).map((days) => days / 365),
  ...[...run(1, 6, 0.25), ...run(6, 12, 0.5)].map((months) => months / 12),
  ...[...run(1, 3, 0.1), ...run(3, 6, 0.25), ...run(6, 10, 0.5), ...run(10, 101, 1)],
]

/** Ends that lie closer than this ratio get an even track. */
const LEAST_RATIO = 3

function roundValues(parameter: Parameter): number[] {
  const { min, max } = parameter.slider
  const powers = run(Math.floor(Math.log10(min)), Math.ceil(Math.log10(max)), 1)
  const all = unitsOf(parameter)
    ? DURATIONS
    : powers.flatMap((power) => DECADE.map((each) => tidy(each * 10 ** power)))
  const inner = all.filter(
    (each) => each > min && each < max && (!parameter.domain.whole || Number.isInteger(each)),
  )
  return [min, ...inner, max]
}

/** It lands on round values, and on both its ends. */
export function trackOf(parameter: Parameter): Track {
  const { min, max, scale } = parameter.slider
  const nearest = (value: number): number => Math.min(Math.max(value, min), max)
  if (scale !== 'log' || max < LEAST_RATIO * min) {
    const step = Math.max(
      tidy(10 ** Math.floor(Math.log10((max - min) / 50))),
      parameter.domain.whole ? 1 : 0,
    )
    const [low, high] = [Math.floor(tidy(min / step)), Math.ceil(tidy(max / step))].map((steps) =>
      tidy(steps * step),
    )
    return { min: low, max: high, step, positionOf: nearest, valueAt: nearest }
  }
  const values = roundValues(parameter)
  return {
    min: 0,
    max: values.length - 1,
    step: 1,
    positionOf: (value) =>
      values.findIndex(
        (each, i) => i === values.length - 1 || nearest(value) ** 2 < each * values[i + 1],
      ),
    valueAt: (position) => values[position],
  }
}

// The values that a slider is swept over, as they are typed and as they are kept.
import { InputError } from '../quant/input-error.ts'
import { geometricGrid, linearGrid } from '../quant/math/grid.ts'
import type { Parameter } from '../quant/models/model.ts'
import { asDuration } from '../quant/models/readouts.ts'
import { describeDomain, isInDomain } from '../quant/validation.ts'
import { DURATIONS, formatWithUnit, parseNumber, type Units } from '../text/numbers.ts'
import { type Control, valueOf, withEnds } from './controls.ts'
import { type Change, MOST_SWEEPS, MOST_SWEPT_VALUES, type Scene } from './schema.ts'

const USUAL_COUNT = 5
const USUAL_EXPIRIES = '1m, 3m, 1y'

export const unitsOf = ({ readout }: Parameter): Units | undefined =>
  readout === asDuration ? DURATIONS : undefined

/** Evenly along the slider, and short enough to read. */
export function valuesAlong(
  { slider, domain }: Pick<Parameter, 'domain'> & { slider: { scale?: 'log' } },
  [from, to]: number[],
  count: number,
): number[] {
  const grid = slider.scale === 'log' && from > 0 && to > 0 ? geometricGrid : linearGrid
  const span = Math.abs(to - from)
  const resolution = (count * Math.max(Math.abs(from), Math.abs(to))) / span || 1
  const digits = Math.min(Math.ceil(Math.log10(resolution)) + 2, 12)
  function tidy(value: number): number {
    if (domain.whole) return Math.round(value)
    return grid === linearGrid && Math.abs(value) < 1e-12 * span
      ? 0
      : Number(value.toPrecision(digits))
  }
  return [...new Set(grid(from, to, count).map(tidy))].filter((value) => isInDomain(value, domain))
}

/** A comma is a decimal mark only between digits, in a list that is parted by something else. */
function itemsOf(typed: string): string[] {
  const pieces = typed.split(/;|,(?:\s+|$)|(?<!\/)\s+(?=[-+−–.\d])/).filter((piece) => piece.trim())
  const hasDecimalCommas = pieces.length > 1 && !typed.includes('.')
  return pieces.flatMap((piece) =>
    hasDecimalCommas && /^\D*\d+,\d+\D*$/.test(piece) ? piece : piece.split(','),
  )
}

/** Reads a list such as `1m, 3m, 1y`, or a range such as `0 to 1` or `0 to 1 in 3`. */
export function parseSweep(typed: string, parameter: Parameter): number[] {
  function read(text: string): number {
    const value = parseNumber(text, unitsOf(parameter))
    if (isInDomain(value, parameter.domain)) return value
    const accepted = describeDomain(parameter.domain)
    throw new InputError(`${parameter.label} must be ${accepted}, and ${text.trim()} is not.`)
  }
  const [, from, to, steps = USUAL_COUNT] =
    /^(.+?)(?:\s+to\s+|\s*(?:\.{2,3}|…)\s*)(.+?)(?:\s+in\s+(\d+))?$/i.exec(typed.trim()) ?? []
  const listed = from ? [] : [...new Set(itemsOf(typed).map(read))]
  const count = from ? Number(steps) : listed.length
  if (count < (from ? 2 : 1) || count > MOST_SWEPT_VALUES) {
    throw new InputError(`Type up to ${MOST_SWEPT_VALUES} values, or a range such as 0 to 1 in 5.`)
  }
  return from ? valuesAlong(parameter, [read(from), read(to)], count) : listed
}

export const sweepText = (values: number[], parameter: Parameter): string =>
  values
    .map((value) => formatWithUnit(value, unitsOf(parameter), 8))
    .join(', ')
    .replaceAll('−', '-')

/** Clear of the slider's ends, where a model is often at its most extreme. */
function usualValues(parameter: Parameter): number[] {
  if (unitsOf(parameter)) return parseSweep(USUAL_EXPIRIES, parameter)
  const { min, max, scale } = parameter.slider
  const shares = scale === 'log' ? [0.2, 0.8] : min === 0 ? [0, 0.8] : [0.1, 0.9]
  const ends = shares.map((share) =>
    Number(
      (scale === 'log' ? min * (max / min) ** share : min + share * (max - min)).toPrecision(2),
    ),
  )
  return valuesAlong(parameter, ends, USUAL_COUNT)
}

/** A third sweep takes the place of the first. */
export const toggleSweep =
  ({ id, parameter }: Control): Change =>
  (scene) => {
    const others = scene.sweeps.filter(({ control }) => control !== id)
    if (others.length < scene.sweeps.length) return { ...scene, sweeps: others }
    const added = { control: id, values: usualValues(withEnds(scene, { id, parameter })) }
    return { ...scene, sweeps: [...others, added].slice(-MOST_SWEEPS) }
  }

export const setSweep =
  (id: string, values: number[]): Change =>
  (scene) => ({
    ...scene,
    sweeps: scene.sweeps.map((each) => (each.control === id ? { ...each, values } : each)),
  })

/** Where a swept slider can be dragged, as in a lesson, its own value joins the sweep. */
export const withOwnValues = (scene: Scene, controls: Control[]): Scene =>
  controls.reduce((next, control) => {
    const sweep = next.sweeps.find((each) => each.control === control.id)
    const values = [...new Set([...(sweep?.values ?? []), valueOf(scene, control)])]
    return sweep ? setSweep(control.id, values.slice(-MOST_SWEPT_VALUES))(next) : next
  }, scene)

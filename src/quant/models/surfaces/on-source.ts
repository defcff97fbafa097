// What the models that are built on a surface share.
import type { Market } from '../../market.ts'
import type { Model, Parameter, Params } from '../model.ts'
import { asPercent } from '../readouts.ts'
import type { Simulation } from '../simulation.ts'
import { localTableOf } from './local-table.ts'
import { flatSource, sectionOf, shifted, type Source } from './source.ts'

export const VOL_SHIFT: Parameter = {
  symbol: 'Δσ',
  label: 'Vol shift',
  meaning: "Added to every one of the source's implied vols.",
  domain: { min: -1, max: 1 },
  slider: { min: -0.05, max: 0.1 },
  default: 0,
  readout: asPercent,
}

export const SHIFT_PRESETS = [
  { name: "The source's smile", params: { shift: 0 } },
  { name: 'Two points higher', params: { shift: 0.02 } },
]

/** How far the spot, in ln(S/F), and the date have moved since the model was built. */
export interface Offset {
  level: number
  time: number
}

type Offers<Name extends string> = (
  surfaceAt: (params: Params<Name | 'shift'>) => Source,
  offset: Offset,
) => Partial<Model<Name | 'shift'>>

/** Until it is given its source, a flat one lets the methods see what it offers. */
export function onSource<Name extends string>(
  declaration: Model<Name | 'shift'>,
  offers: Offers<Name>,
  source = flatSource(0.2),
  offset: Offset = { level: 0, time: 0 },
): Model<Name | 'shift'> {
  const surfaceAt = ({ shift }: Params<'shift'>): Source => shifted(source, shift)
  return {
    ...declaration,
    levelParameter: 'shift',
    withSource: (next) => onSource(declaration, offers, next),
    surface: surfaceAt,
    caveat: (params, expiry, k) =>
      localTableOf(surfaceAt(params)).caveat(k + offset.level, expiry + offset.time),
    moved(params, level, time, { rate, dividend }: Market) {
      const moved = { level: Math.log(level) - (rate - dividend) * time, time }
      return { params, model: onSource(declaration, offers, source, moved) }
    },
    ...offers(surfaceAt, offset),
  }
}

/** The right answer is known, so a simulation can be checked against it. */
export const missesSource =
  (source: Source): Simulation['doubt'] =>
  ({ k, expiry, vol, standardError }) =>
    Math.abs(vol - Math.sqrt(sectionOf(source, expiry).at(k) / expiry)) > 0.002 + 3 * standardError
      ? "the paths miss the source's smile, as their steps are too long for it"
      : undefined

import {
  add,
  type Complex,
  complex,
  expm1Ratio,
  log1p,
  multiply,
  scale,
  shift,
  subtract,
} from '../math/complex.ts'
import { logGamma } from '../math/gamma.ts'
import { POSITIVE } from '../validation.ts'
import type { Model, Params } from './model.ts'
import { type JumpSide, levyJumps } from './processes/levy-jumps.ts'

type Name = 'C' | 'G' | 'M' | 'Y'

/** [(1 + z)^Y − 1 − Yz] / Y(Y − 1), in the form that has no 0/0 at Y = 0 or at Y = 1. */
function powerExcess(z: Complex, Y: number): Complex {
  const L = log1p(z)
  if (Y < 0.5) return scale(subtract(multiply(L, expm1Ratio(scale(L, Y))), z), 1 / (Y - 1))
  const power = multiply(shift(z, 1), multiply(L, expm1Ratio(scale(L, Y - 1))))
  return scale(subtract(power, z), 1 / Y)
}

/** CΓ(−Y)[(M − w)^Y − M^Y + (G + w)^Y − G^Y], less its term linear in w, which the drift absorbs. */
function exponent({ C, G, M, Y }: Params<Name>, w: Complex): Complex {
  const rises = scale(powerExcess(scale(w, -1 / M), Y), M ** Y)
  const falls = scale(powerExcess(scale(w, 1 / G), Y), G ** Y)
  return scale(add(rises, falls), C * Math.exp(logGamma(2 - Y)))
}

const sideOf = ({ C, Y }: Params<Name>, sign: 1 | -1, decay: number): JumpSide => ({
  sign,
  density: (size) => C * Math.exp(-decay * size) * size ** (-1 - Y),
  largest: Math.min(40 / (sign > 0 ? decay - 1 : decay), 700),
  tinyVariance: (size) => (C * size ** (2 - Y)) / (2 - Y),
})

export const cgmy: Model<Name> = {
  id: 'cgmy',
  name: 'CGMY',
  family: 'Random clocks and pure jumps',
  credit: 'Carr, Geman, Madan and Yor, 2002',
  summary: 'Pure jumps, from Variance Gamma at Y = 0 to nearly Brownian as Y nears 2.',
  equation: [
    String.raw`\text{log jumps of size } x \text{ come at the rate}`,
    String.raw`C\,e^{-G|x|}/|x|^{1+Y} \text{ down},\quad C\,e^{-Mx}/x^{1+Y} \text{ up}`,
  ],
  parameters: {
    C: {
      symbol: 'C',
      label: 'Activity',
      meaning: 'How many jumps there are. Lifts the whole smile.',
      domain: POSITIVE,
      slider: { min: 0.01, max: 5, scale: 'log' },
      default: 0.5,
    },
    G: {
      symbol: 'G',
      label: 'Decay of falls',
      meaning: 'Lower means larger falls, and lifts the left wing.',
      domain: POSITIVE,
      slider: { min: 1, max: 40, scale: 'log' },
      default: 5,
    },
    M: {
      symbol: 'M',
      label: 'Decay of rises',
      meaning: 'Lower means larger rises, and lifts the right wing.',
      domain: { min: 1, excludesMin: true },
      slider: { min: 2, max: 60, scale: 'log' },
      default: 15,
    },
    Y: {
      symbol: 'Y',
      label: 'Fine structure',
      meaning: 'Higher adds small jumps, which raises the vol.',
      domain: { min: -5, max: 2, excludesMax: true },
      slider: { min: -0.5, max: 1.5 },
      default: 0.5,
    },
  },
  presets: [
    { name: 'Equity index', params: { C: 0.5, G: 5, M: 15, Y: 0.5 } },
    { name: 'Variance Gamma', params: { C: 2.5, G: 8, M: 19, Y: 0 } },
    { name: 'Nearly Brownian', params: { C: 0.03, G: 3, M: 12, Y: 1.5 } },
  ],

  transform(params, expiry) {
    const { C, G, M, Y } = params
    const drift = -exponent(params, complex(1)).re
    return {
      cumulant: (w) => scale(add(exponent(params, w), scale(w, drift)), expiry),
      hasMoment: (c) => c > -G && c < M,
      roundings: 1 + 4 * C * expiry * (G ** Y + M ** Y),
    }
  },

  realisedVariance: ({ C, G, M, Y }, expiry) =>
    expiry * C * Math.exp(logGamma(2 - Y)) * (G ** (Y - 2) + M ** (Y - 2)),
  simulation: (params) => ({
    stepsPerYear: Math.max(24, 4 * params.C),
    correlation: 0,
    step: levyJumps([sideOf(params, 1, params.M), sideOf(params, -1, params.G)]),
  }),
}

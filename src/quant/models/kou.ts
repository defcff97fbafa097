import { add, type Complex, divide, scale, shift } from '../math/complex.ts'
import { POSITIVE, UNIT_INTERVAL } from '../validation.ts'
import { DIFFUSION_VOL, JUMP_RATE, startingAt } from './common-parameters.ts'
import type { Model, Params } from './model.ts'
import { constantVol, normalTransform } from './processes/brownian.ts'
import { drawGammas } from './processes/gamma-clock.ts'
import { independentSum, jumpCounter, withJumps } from './processes/jumps.ts'
import { asPercent } from './readouts.ts'
import { BLOCK, perPath, type Step } from './simulation.ts'

type Name = 'sigma' | 'lambda' | 'pUp' | 'etaUp' | 'etaDown'

/** Rises and falls are independent streams of exponential jumps. A fall has a negative `eta`. */
const sidesOf = ({ lambda, pUp, etaUp, etaDown }: Params<Name>) =>
  [
    { rate: lambda * pUp, eta: etaUp, channel: 'jumps' },
    { rate: lambda * (1 - pUp), eta: -etaDown, channel: 'down jumps' },
  ] as const

/** w/(η − w) − w/(η − 1): the compensated exponent of one jump a year. */
const exponent = (w: Complex, eta: number): Complex =>
  add(divide(w, shift(scale(w, -1), eta)), scale(w, -1 / (eta - 1)))

/** The sum of n exponential jumps is gamma of shape n. */
function exponentialJumps(params: Params<Name>): Step {
  const sides = sidesOf(params).map((side) => ({ ...side, counter: jumpCounter(side.rate) }))
  const sizes = perPath()
  return ({ x, jumps }, shocks, dt) => {
    for (const { rate, eta, channel, counter } of sides) {
      const [u, countAt] = [shocks.uniforms(channel), counter(dt)]
      for (let i = 0; i < BLOCK; i++) jumps[i] += sizes[i] = countAt(u[i])
      drawGammas(sizes, 1, shocks)
      for (let i = 0; i < BLOCK; i++) x[i] += sizes[i] / eta - (rate * dt) / (eta - 1)
    }
  }
}

export const kou: Model<Name> = {
  id: 'kou',
  name: 'Kou',
  family: 'Jumps',
  credit: 'Kou, 2002',
  summary: 'Exponential jumps up and down, so that each wing has its own slider.',
  equation: [
    String.raw`dS/S = (r-q-\lambda\bar\jmath)\,dt + \sigma\,dW + (e^J-1)\,dN`,
    String.raw`J \sim \mathrm{Exp}(\eta_+) \text{ with chance } p\text{, else } {-\mathrm{Exp}(\eta_-)}`,
  ],
  parameters: {
    sigma: DIFFUSION_VOL,
    lambda: startingAt(1, JUMP_RATE),
    pUp: {
      symbol: 'p',
      label: 'Share of rises',
      meaning: 'The chance that a jump is upwards.',
      domain: UNIT_INTERVAL,
      slider: { min: 0, max: 1 },
      default: 0.3,
    },
    etaUp: {
      symbol: 'η₊',
      label: 'Decay of rises',
      meaning: 'Lower means larger rises, and lifts the right wing.',
      domain: { min: 1, excludesMin: true },
      slider: { min: 3, max: 60, scale: 'log' },
      default: 15,
      readout: (eta) => `mean ${asPercent(1 / eta)}`,
    },
    etaDown: {
      symbol: 'η₋',
      label: 'Decay of falls',
      meaning: 'Lower means larger falls, and lifts the left wing.',
      domain: POSITIVE,
      slider: { min: 2, max: 60, scale: 'log' },
      default: 8,
      readout: (eta) => `mean ${asPercent(1 / eta)}`,
    },
  },
  presets: [
    { name: 'Equity index', params: { sigma: 0.15, lambda: 1, pUp: 0.3, etaUp: 15, etaDown: 8 } },
    { name: "Kou's example", params: { sigma: 0.16, lambda: 1, pUp: 0.4, etaUp: 10, etaDown: 5 } },
    { name: 'Price spikes', params: { sigma: 0.2, lambda: 2, pUp: 0.8, etaUp: 7, etaDown: 20 } },
  ],

  transform(params, expiry) {
    const sides = sidesOf(params).filter(({ rate }) => rate > 0)
    return independentSum(normalTransform(params.sigma ** 2 * expiry), {
      cumulant: (w) =>
        sides.reduce(
          (sum, { rate, eta }) => add(sum, scale(exponent(w, eta), rate * expiry)),
          scale(w, 0),
        ),
      hasMoment: (c) => sides.every(({ eta }) => c / eta < 1),
    })
  },

  realisedVariance: (params, expiry) =>
    expiry *
    sidesOf(params).reduce((sum, { rate, eta }) => sum + (2 * rate) / eta ** 2, params.sigma ** 2),
  simulation: (params) => withJumps(constantVol(params.sigma), exponentialJumps(params)),
}

import { blackPrice } from '../math/black.ts'
import { add, expm1, quadratic, scale } from '../math/complex.ts'
import { poissonMean } from '../math/poisson.ts'
import { ANY_NUMBER, NON_NEGATIVE } from '../validation.ts'
import type { Model } from './model.ts'
import { asPercent } from './readouts.ts'

export const merton: Model<'sigma' | 'lambda' | 'jumpMean' | 'jumpVol'> = {
  id: 'merton',
  name: 'Merton',
  credit: 'Merton, 1976',
  summary: 'Sudden jumps: a steep smile at short expiries that fades at long ones.',
  equation: [
    String.raw`dS/S = (r-q-\lambda\bar\jmath)\,dt + \sigma\,dW + (e^J-1)\,dN`,
    String.raw`J \sim \mathcal N(\mu,\delta^2),\quad \bar\jmath = \mathrm E[e^J-1]`,
  ],
  parameters: {
    sigma: {
      symbol: 'σ',
      label: 'Diffusion vol',
      meaning: 'The volatility between jumps: the floor of the smile.',
      domain: NON_NEGATIVE,
      slider: { min: 0.02, max: 1, scale: 'log' },
      default: 0.15,
      readout: asPercent,
    },
    lambda: {
      symbol: 'λ',
      label: 'Jump rate',
      meaning: 'Jumps expected in a year. At zero the smile is flat.',
      domain: { min: 0, max: 1e6 },
      slider: { min: 0, max: 5 },
      default: 0.4,
    },
    jumpMean: {
      symbol: 'μ',
      label: 'Mean jump',
      meaning: 'The average log jump. Falls lift the left wing.',
      domain: ANY_NUMBER,
      slider: { min: -0.5, max: 0.5 },
      default: -0.15,
    },
    jumpVol: {
      symbol: 'δ',
      label: 'Jump spread',
      meaning: 'How much jumps differ in size. Lifts both wings.',
      domain: NON_NEGATIVE,
      slider: { min: 0, max: 0.6 },
      default: 0.2,
    },
  },
  presets: [
    { name: 'Equity index', params: { sigma: 0.15, lambda: 0.4, jumpMean: -0.15, jumpVol: 0.2 } },
    { name: 'Rare crash', params: { sigma: 0.15, lambda: 0.1, jumpMean: -0.45, jumpVol: 0.15 } },
    { name: 'News both ways', params: { sigma: 0.12, lambda: 1, jumpMean: -0.02, jumpVol: 0.18 } },
    { name: 'Takeover hope', params: { sigma: 0.16, lambda: 0.25, jumpMean: 0.25, jumpVol: 0.1 } },
  ],

  // With so little smoothing the law is nearly a lattice, and its transform does not die away.
  preferredMethod: ({ sigma, jumpVol }) =>
    sigma < 0.02 && jumpVol < 0.02 ? 'closed-form' : undefined,

  // Given n jumps the price is Black's, on a shifted forward and with more variance.
  closedForm({ sigma, lambda, jumpMean, jumpVol }, expiry) {
    const jumps = lambda * expiry
    const logJumpFactor = jumpMean + jumpVol ** 2 / 2
    const compensator = jumps * Math.expm1(logJumpFactor)
    // A call is valued in shares and a put in strikes, so that every term lies between 0 and 1.
    const bounded = (k: number, n: number): number => {
      const distance = Math.sign(k || 1) * (k + compensator - n * logJumpFactor)
      const deviation = Math.sqrt(sigma ** 2 * expiry + n * jumpVol ** 2)
      return blackPrice(distance, deviation) + Math.max(-Math.expm1(distance), 0)
    }
    return {
      price: (k) =>
        k >= 0
          ? poissonMean(jumps * Math.exp(logJumpFactor), (n) => bounded(k, n))
          : Math.exp(k) * poissonMean(jumps, (n) => bounded(k, n)),
    }
  },

  transform({ sigma, lambda, jumpMean, jumpVol }, expiry) {
    const jumps = lambda * expiry
    const halfVariance = (sigma * sigma * expiry) / 2
    const halfJumpVariance = (jumpVol * jumpVol) / 2
    const drift = -halfVariance - jumps * Math.expm1(jumpMean + halfJumpVariance)
    if (jumps === 0) {
      return { cumulant: (w) => quadratic(w, 0, drift, halfVariance), hasMoment: () => true }
    }
    return {
      cumulant: (w) =>
        add(
          quadratic(w, 0, drift, halfVariance),
          scale(expm1(quadratic(w, 0, jumpMean, halfJumpVariance)), jumps),
        ),
      hasMoment: () => true,
      revivals(w) {
        const exponent = quadratic(w, 0, jumpMean, halfJumpVariance)
        const amplitude = jumps * Math.exp(exponent.re)
        const frequency = Math.abs(jumpMean + 2 * halfJumpVariance * w.re)
        return {
          headroom: amplitude * (1 - Math.cos(exponent.im)),
          peakWidth: 1 / (frequency * Math.sqrt(amplitude)),
        }
      },
    }
  },
}

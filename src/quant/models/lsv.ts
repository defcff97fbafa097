import { lastResult } from '../remember.ts'
import { UNIT_INTERVAL } from '../validation.ts'
import { MEAN_REVERSION, SPOT_CORRELATION, startingAt } from './common-parameters.ts'
import type { Params } from './model.ts'
import { asPercent } from './readouts.ts'
import { leverageOf } from './surfaces/leverage.ts'
import { localStep, logMeanSquare, type VolFactor } from './surfaces/local-step.ts'
import { lookUp } from './surfaces/local-table.ts'
import { missesSource, onSource, VOL_SHIFT } from './surfaces/on-source.ts'

type Name = 'mix' | 'lambda' | 'kappa' | 'rho'

const factorOf = ({ mix, lambda, kappa, rho }: Params<Name>): VolFactor => ({
  kappa,
  noise: mix * lambda,
  rho,
})

export const lsv = onSource<Name>(
  {
    id: 'lsv',
    name: 'Local-stochastic vol',
    family: 'Built on a smile',
    credit: 'Ren, Madan and Qian, 2007',
    summary:
      "Random vol, times a leverage function that keeps the source's smile whatever the mix.",
    equation: [
      String.raw`dS/S = (r-q)\,dt + L(S,t)\,Z\,dW`,
      String.raw`d\ln Z = \kappa\,(\theta(t) - \ln Z)\,dt + m\lambda\,dB`,
      String.raw`L^2 = \sigma_{\text{local}}^2\big/E[Z^2 \mid S],\quad E[Z^2] = 1`,
    ],
    parameters: {
      mix: {
        symbol: 'm',
        label: 'Mix',
        meaning: '0 is pure local vol, and 1 mostly stochastic. The smile stays.',
        domain: UNIT_INTERVAL,
        slider: { min: 0, max: 1 },
        default: 0.6,
        readout: asPercent,
      },
      lambda: {
        symbol: 'λ',
        label: 'Vol of vol',
        meaning: 'The vol of Z at a mix of 1.',
        domain: { min: 0, max: 3 },
        slider: { min: 0, max: 1.5 },
        default: 1.1,
      },
      kappa: startingAt(1.5, MEAN_REVERSION, {
        meaning: 'How fast Z returns to its usual level.',
        slider: { min: 0.5, max: 10, scale: 'log' },
      }),
      rho: startingAt(-0.7, SPOT_CORRELATION, {
        meaning: 'The more skew Z brings, the less L must.',
        slider: { min: -0.9, max: 0.9 },
      }),
      shift: VOL_SHIFT,
    },
    presets: [
      {
        name: 'Between the two',
        params: { mix: 0.6, lambda: 1.1, kappa: 1.5, rho: -0.7, shift: 0 },
      },
      { name: 'Pure local vol', params: { mix: 0, lambda: 1.1, kappa: 1.5, rho: -0.7, shift: 0 } },
      {
        name: 'Mostly stochastic',
        params: { mix: 1, lambda: 1.1, kappa: 1.5, rho: -0.7, shift: 0 },
      },
    ],
  },
  (surfaceAt, { level, time: elapsed }) => ({
    leverage(params, time) {
      const row = leverageOf(surfaceAt(params), factorOf(params))(time, time)
      return (k) => lookUp(row, k)
    },

    simulation(params) {
      const [source, factor] = [surfaceAt(params), factorOf(params)]
      const leverage = (from: number, to: number): Float64Array =>
        leverageOf(source, factor)(elapsed + from, elapsed + to)
      const at = lastResult((time: number) => ({
        row: leverage(time, time),
        mean: logMeanSquare(factor, time),
      }))
      return {
        stepsPerYear: 64,
        correlation: 1,
        isPathDependent: true,
        variance: ({ x, state }, path, time) =>
          lookUp(at(time).row, x[path] + level) ** 2 * Math.exp(2 * state[path] - at(time).mean),
        step: localStep(leverageOf(source, factor), level, elapsed, factor),
        doubt: level || elapsed ? undefined : missesSource(source),
      }
    },
  }),
)

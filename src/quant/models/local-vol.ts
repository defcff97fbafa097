import { lastResult } from '../remember.ts'
import { localStep } from './surfaces/local-step.ts'
import { localTableOf, lookUp } from './surfaces/local-table.ts'
import { missesSource, onSource, SHIFT_PRESETS, VOL_SHIFT } from './surfaces/on-source.ts'
import { sectionOf } from './surfaces/source.ts'

export const localVolModel = onSource<never>(
  {
    id: 'local-vol',
    name: 'Local vol',
    family: 'Built on a smile',
    credit: 'Dupire, 1994',
    summary:
      "Vol is a function of spot and time, chosen to give another card's smile or the quotes'.",
    equation: [
      String.raw`dS/S = (r-q)\,dt + \sigma(S,t)\,dW`,
      String.raw`\sigma^2 = \big(C_T + (r-q)KC_K + qC\big)\big/\tfrac12K^2C_{KK}`,
    ],
    parameters: { shift: VOL_SHIFT },
    presets: SHIFT_PRESETS,
    preferredMethod: () => 'pde',
    keepsLocalVol: true,
  },
  (surfaceAt, { level, time: elapsed }) => ({
    diffusion(params, expiry) {
      const source = surfaceAt(params)
      return {
        gamma: 0,
        carry: 0,
        vol: 1,
        deviation: Math.sqrt(sectionOf(source, expiry).at(level)),
        local(from, to) {
          const row = localTableOf(source).over(elapsed + from, elapsed + to)
          return (k) => lookUp(row, k + level)
        },
      }
    },

    simulation(params) {
      const source = surfaceAt(params)
      const variancesAt = lastResult((time: number) => localTableOf(source).over(time, time))
      return {
        stepsPerYear: 100,
        correlation: 1,
        isPathDependent: true,
        variance: ({ x }, path, time) => lookUp(variancesAt(elapsed + time), x[path] + level),
        step: localStep(
          (from, to) => localTableOf(source).over(from, to).map(Math.sqrt),
          level,
          elapsed,
        ),
        doubt: level || elapsed ? undefined : missesSource(source),
      }
    },
  }),
)

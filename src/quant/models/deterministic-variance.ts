import {
  LONG_RUN_VARIANCE,
  MEAN_REVERSION,
  startingAt,
  VARIANCE_TODAY,
} from './common-parameters.ts'
import type { Model, Params } from './model.ts'
import { decayIntegral, knownVariance, normalTransform } from './processes/brownian.ts'

type Name = 'v0' | 'kappa' | 'theta'

function totalVariance({ v0, kappa, theta }: Params<Name>, time: number): number {
  const remembered = decayIntegral(kappa, time)
  return v0 * remembered + theta * Math.max(time - remembered, 0)
}

export const deterministicVariance: Model<Name> = {
  id: 'deterministic-variance',
  name: 'Deterministic variance',
  family: 'No smile',
  credit: 'Merton, 1973',
  summary: 'Variance on a known path: a term structure, but every smile is flat.',
  equation: [String.raw`dS/S = (r-q)\,dt + \sqrt v\,dW`, String.raw`dv = \kappa(\theta - v)\,dt`],
  parameters: {
    v0: startingAt(0.02, VARIANCE_TODAY),
    kappa: { ...MEAN_REVERSION, meaning: 'How fast variance goes from v₀ to θ.' },
    theta: LONG_RUN_VARIANCE,
  },
  presets: [
    { name: 'Calm today', params: { v0: 0.02, kappa: 1.5, theta: 0.06 } },
    { name: 'After a shock', params: { v0: 0.2, kappa: 4, theta: 0.03 } },
  ],

  preferredMethod: () => 'closed-form',

  closedForm: (params, expiry) => ({
    vol: () => Math.sqrt(totalVariance(params, expiry) / expiry),
  }),

  transform: (params, expiry) => normalTransform(totalVariance(params, expiry)),

  powerVariance: ({ v0, kappa, theta }) => ({
    v0,
    kappa,
    pull: kappa * theta,
    xi: 0,
    rho: 0,
    power: 0.5,
  }),

  simulation: (params) =>
    knownVariance(
      (time) => params.theta + (params.v0 - params.theta) * Math.exp(-params.kappa * time),
      (time) => totalVariance(params, time),
    ),
}

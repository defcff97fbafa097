// A call or a put is convex at every date, so for them the equation is Black–Scholes's at one end of
// the band. Other payoffs need methods/pde/barenblatt.ts.
import { blackScholes } from './black-scholes.ts'
import { startingAt } from './common-parameters.ts'
import type { Model } from './model.ts'

const { sigma } = blackScholes.parameters

export const uncertainVol: Model<'sigmaMin' | 'sigmaMax'> = {
  id: 'uncertain-vol',
  name: 'Uncertain vol',
  family: 'No smile',
  credit: 'Avellaneda, Levy and Parás, 1995',
  summary: 'Vol may do anything within a band, and so the price is a band too.',
  equation: [
    String.raw`V_t + \tfrac12\sigma^2S^2V_{SS} + (r-q)SV_S = rV`,
    String.raw`\sigma = \sigma_+ \text{ where } V_{SS} > 0, \text{ else } \sigma_-`,
  ],
  parameters: {
    sigmaMin: startingAt(0.15, sigma, {
      symbol: 'σ₋',
      label: 'Lowest vol',
      meaning: "Sets the buyer's price of a call.",
      slider: { min: 0.02, max: 0.2 },
    }),
    sigmaMax: startingAt(0.25, sigma, {
      symbol: 'σ₊',
      label: 'Highest vol',
      meaning: "Sets the seller's price of a call.",
      slider: { min: 0.2, max: 0.8 },
    }),
  },
  presets: [
    { name: 'Narrow band', params: { sigmaMin: 0.15, sigmaMax: 0.25 } },
    { name: 'Wide band', params: { sigmaMin: 0.1, sigmaMax: 0.4 } },
  ],
  conditions: ({ sigmaMin, sigmaMax }) =>
    sigmaMin > sigmaMax
      ? [
          {
            status: 'invalid',
            text: 'The lowest vol, sigmaMin, must not be above the highest, sigmaMax.',
          },
        ]
      : [
          {
            status: 'holds',
            text: "A curve is the seller's price, the top of the band.",
          },
        ],
  preferredMethod: () => 'pde',
  levelParameter: 'sigmaMax',
  lowerBound: ({ sigmaMin }) => ({ sigmaMin, sigmaMax: sigmaMin }),
  volBand: ({ sigmaMin, sigmaMax }) => [sigmaMin, sigmaMax],
  closedForm: ({ sigmaMax }, ...rest) => blackScholes.closedForm!({ sigma: sigmaMax }, ...rest),
  diffusion: ({ sigmaMax }, ...rest) => blackScholes.diffusion!({ sigma: sigmaMax }, ...rest),
  simulation: ({ sigmaMax }, ...rest) => blackScholes.simulation!({ sigma: sigmaMax }, ...rest),
}

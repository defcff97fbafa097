import type { Tab } from '../chart.ts'
import { besselByArgument, besselByOrder } from './bessel.ts'
import {
  gammaDensityChart,
  gammaFunction,
  incompleteGamma,
  incompleteGammaInverse,
} from './gamma.ts'
import { varianceGammaChart } from './variance-gamma-density.ts'

export const FUNCTIONS_TABS: Tab[] = [
  {
    id: 'bessel',
    name: 'Bessel K',
    equation: () => [String.raw`K_\nu(x) = \int_0^\infty e^{-x\cosh t}\cosh(\nu t)\,dt`],
    lead: 'K is infinite at zero and falls like e⁻ˣ. Those are the sharp peak and the exponential tails of Variance Gamma.',
    charts: [besselByArgument, besselByOrder],
  },
  {
    id: 'gamma',
    name: 'Gamma',
    equation: () => [
      String.raw`\Gamma(a) = \int_0^\infty t^{a-1}e^{-t}\,dt`,
      String.raw`f(x) = \dfrac{x^{a-1}e^{-x/s}}{\Gamma(a)\,s^a}`,
    ],
    lead: 'Γ extends the factorial, and scales the gamma density to a total of 1. That density is the law of the random clock in Variance Gamma.',
    charts: [gammaFunction, gammaDensityChart],
  },
  {
    id: 'incomplete-gamma',
    name: 'Incomplete gamma',
    equation: () => [String.raw`P(a,x) = \dfrac1{\Gamma(a)}\int_0^x t^{a-1}e^{-t}\,dt`],
    lead: 'P is the chance that a gamma variable lies below x. Its inverse turns a uniform random number into a gamma one.',
    charts: [incompleteGamma, incompleteGammaInverse],
  },
  {
    id: 'variance-gamma',
    name: 'Variance Gamma density',
    equation: () => [
      String.raw`f \propto e^{\theta x/\sigma^2}\,|x|^{T/\nu-1/2}\,K_{T/\nu-1/2}\big(c|x|/\sigma^2\big)`,
      String.raw`x = \ln(S/F) - \omega T,\quad c^2 = 2\sigma^2/\nu + \theta^2`,
    ],
    lead: 'The line is the Bessel formula. The dots come from option prices by the Fourier transform, with no Bessel function. Shorten the expiry to sharpen the peak.',
    charts: [varianceGammaChart],
  },
]

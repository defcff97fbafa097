// The package's public interface. Every name here is a promise to programs written against it.
export { impliedVol, type ImpliedVolRequest } from './analytics/implied-vol.ts'
export { type ModelInfo, models } from './catalogue.ts'
export { InputError } from './input-error.ts'
export type { Market, OptionType } from './market.ts'
export { besselK, logBesselK } from './math/bessel.ts'
export { logGamma } from './math/gamma.ts'
export { gammaP, gammaPInverse } from './math/incomplete-gamma.ts'
export { price, type PriceRequest, type PriceResult } from './price.ts'

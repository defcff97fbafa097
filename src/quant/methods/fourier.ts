// Lewis's (2001) integral, for any model with a transform. Along the line Re w = c,
//   (1/2πi) ∫ E[e^(wX)] e^(k(1 − w)) / (w(w − 1)) dw
// is the call for c > 1, the put for c < 0, and the call less the share in between.
//
// The line c = ½ exists for every model and serves all strikes to about 1e-13. A far wing is worth
// less than that, so it gets a line through its saddle point (Lord and Kahl, 2007), where the
// integral keeps relative precision. Neighbouring strikes share that line too.
import { upperBound } from '../math/black.ts'
import { complex, type Complex, log, multiply, shift, subtract } from '../math/complex.ts'
import { oscillatoryIntegral } from '../math/oscillatory-integral.ts'
import { minimise } from '../math/solvers.ts'
import type { Transform } from '../models/model.ts'
import { evenLine, type Line } from './even-line.ts'
import { type Estimate, type Method, missing } from './method.ts'
import { tailBound } from './transform-bounds.ts'

const LARGEST_ERROR = 1e-9
const MOST_LINES = 40
const SMALLEST_PRICE = 1e-300
/** With 24 nodes, a panel this many peak widths across samples every peak. */
const PANEL_IN_PEAK_WIDTHS = 30

export interface Precision {
  tolerance: number
  /** A price with a larger error than this share of itself gets a line of its own. */
  relative: number
  /** Of the panels on a line. A law that needs more has no price. */
  mostFits: number
}

export const FULL_PRECISION: Precision = { tolerance: 1e-14, relative: 1e-7, mostFits: 1500 }

export const logIntegrand = (transform: Transform, w: Complex): Complex =>
  subtract(transform.cumulant(w), log(multiply(w, shift(w, -1))))

export function buildLine(
  transform: Transform,
  c: number,
  { tolerance, mostFits } = FULL_PRECISION,
): Line {
  const logScale = logIntegrand(transform, complex(c)).re
  const logValue = (u: number): Complex => shift(logIntegrand(transform, complex(c, u)), -logScale)
  const revivals = (u: number): { headroom: number; peakWidth: number } =>
    transform.revivals?.(complex(c, u)) ?? { headroom: 0, peakWidth: Infinity }

  let peakWidth = Math.min(2 * Math.abs(c), 2 * Math.abs(c - 1))
  peakWidth = Math.min(peakWidth, PANEL_IN_PEAK_WIDTHS * revivals(0).peakWidth)
  for (let tries = 0; tries < 60 && logValue(peakWidth).re < -4; tries++) peakWidth /= 2

  const integral = oscillatoryIntegral(
    {
      logValue,
      tolerance: 2 * tolerance,
      mostFits,
      tailBound: (u) => tailBound(transform, c, u, logScale),
      widestPanel: (u) => PANEL_IN_PEAK_WIDTHS * revivals(u).peakWidth,
      hiddenSize: Math.abs(logScale) + Math.abs(c),
      rounding: Number.EPSILON * (transform.roundings ?? 1),
    },
    peakWidth,
  )
  const logPeak = (k: number): number => logScale + k * (1 - c)
  const factor = (k: number): number => Math.exp(logPeak(k)) / Math.PI
  const residue = (k: number): number => (c > 0 && c < 1 ? upperBound(k) : 0)
  return {
    logPeak,
    price: (k) => residue(k) + factor(k) * integral.at(k),
    error: (k) => factor(k) * integral.error + Number.EPSILON * residue(k) + SMALLEST_PRICE,
    changesTo(nearby) {
      const along = (law: Transform) => (u: number) => law.cumulant(complex(c, u))
      const changesAt = integral.changesTo(along(transform), nearby.map(along))
      return (k, changes) => {
        changesAt(k, changes)
        const size = factor(k)
        for (let i = 0; i < changes.length; i++) changes[i] *= size
      }
    },
  }
}

/** The line on the out-of-the-money side along which the integrand peaks lowest. */
function findSaddle(transform: Transform, k: number): { c: number; logPeak: number } {
  const lineAt = (logGap: number): number => (k < 0 ? -Math.exp(logGap) : 1 + Math.exp(logGap))
  const logPeak = (logGap: number): number => {
    const c = lineAt(logGap)
    // The margin keeps the line off the singularity at the edge of the strip.
    if (!transform.hasMoment(lineAt(logGap + 0.002))) return Infinity
    const value = logIntegrand(transform, complex(c)).re + k * (1 - c)
    return Number.isNaN(value) ? Infinity : value
  }
  const logGap = minimise(logPeak, -10, 20, 0.002)
  return { c: lineAt(logGap), logPeak: logPeak(logGap) }
}

export function fourierPricer(
  transform: Transform,
  precision = FULL_PRECISION,
): (k: number) => Estimate & { line?: Line } {
  const { tolerance, relative } = precision
  const even = evenLine(transform, tolerance)
  const largestError = Math.max(LARGEST_ERROR, 1000 * tolerance)
  let panelled: Line | undefined
  const wings = { put: [] as Line[], call: [] as Line[] }

  return (k) => {
    const evenError = even?.error(k) ?? Infinity
    const central =
      evenError < 100 * tolerance ? even! : (panelled ??= buildLine(transform, 0.5, precision))
    const lines = k < 0 ? wings.put : wings.call
    let line = central
    let error = central === even ? evenError : central.error(k)
    for (const wing of lines) {
      const own = wing.error(k)
      if (own < error) [line, error] = [wing, own]
    }
    let price = line.price(k)

    if (!(error < relative * price) && lines.length < MOST_LINES) {
      const saddle = findSaddle(transform, k)
      // The price is below the peak times about |c|.
      if (Math.exp(saddle.logPeak) * (1 + Math.abs(saddle.c)) < SMALLEST_PRICE) {
        return { price: 0, error: SMALLEST_PRICE }
      }
      if ([central, ...lines].every((known) => known.logPeak(k) > saddle.logPeak + 1)) {
        const wing = buildLine(transform, saddle.c, {
          ...precision,
          tolerance: Math.max(relative * relative, FULL_PRECISION.tolerance),
        })
        lines.push(wing)
        if (wing.error(k) < error) [line, price, error] = [wing, wing.price(k), wing.error(k)]
      }
    }

    if (!(error < largestError)) return missing('the Fourier integral does not converge')
    // Rounding can leave a price outside its bounds by less than its error.
    if (price < 0 && price > -error) return { price: 0, error }
    return { price, error, line }
  }
}

export const fourier: Method = {
  id: 'fourier',
  name: 'Fourier integral',
  supports: (model) => model.transform !== undefined,
  prepare: ({ model, params }, expiry) => fourierPricer(model.transform!(params, expiry)),
}

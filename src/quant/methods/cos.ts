// Fang and Oosterlee (2008): the density as a cosine series. It prices the put, whose payoff is bounded.
import { complex } from '../math/complex.ts'
import type { Transform } from '../models/model.ts'
import { type Method, missing } from './method.ts'
import { tailBound, truncated } from './transform-bounds.ts'

const MOST_TERMS = 2 ** 15
const LEFT_OUT = 1e-12
const NO_END = 'the law spreads too far to the left for a cosine series'

/**
 * Where all but a trace of the law ends on one side, by Chernoff's bound. The usual rule from the
 * cumulants cuts fat tails short.
 */
function lawEnd(transform: Transform, side: 1 | -1): number {
  let nearest = Infinity
  for (let size = 2 ** -7; size < 1e9 && transform.hasMoment(side * size); size *= Math.SQRT2) {
    const distance = (transform.cumulant(complex(side * size)).re - Math.log(LEFT_OUT)) / size
    if (!(distance < nearest)) break
    nearest = distance
  }
  return side * nearest
}

export const cos: Method = {
  id: 'cos',
  name: 'COS (Fang–Oosterlee)',
  approximation: 'COS',
  sizes: { unit: 'terms', counts: [8, 16, 32, 64, 128, 256, 512, 1024, 2048] },
  supports: (model) => model.transform !== undefined,

  prepare({ model, params, steps }, expiry) {
    const transform = model.transform!(params, expiry)
    const b = lawEnd(transform, 1)
    // With a chance of default there is no left bound, and the series is that of the survivors.
    const defaulted = -Math.expm1(transform.cumulant(complex(0)).re)
    const bounded = lawEnd(transform, -1)
    // A law with a forward of 1 cannot end below it, unless it has exploded.
    if (!(b >= 0) || !(Number.isFinite(bounded) || defaulted > 0)) return () => missing(NO_END)
    const a = Number.isFinite(bounded) ? bounded : -4 * Math.abs(b)
    const spacing = Math.PI / (b - a)

    const weights: number[] = []
    for (let n = 0; n < (steps ?? MOST_TERMS); n++) {
      const u = n * spacing
      if (!steps && n % 16 === 15 && tailBound(transform, 0, u) < LEFT_OUT / 10) break
      const { re, im } = transform.cumulant(complex(0, u))
      weights.push(((n === 0 ? 1 : 2) / (b - a)) * Math.exp(re) * Math.cos(im - u * a))
    }
    const cutOff = tailBound(transform, 0, weights.length * spacing) + LEFT_OUT

    return (k) => {
      const strike = Math.exp(k)
      if (k >= b) return truncated(0, cutOff)
      // ∫ (e^k − e^x) cos u(x − a) dx from a to k.
      const [length, floor] = [Math.max(k - a, 0), Math.exp(Math.min(a, k))]
      const [turnCos, turnSin] = [Math.cos(spacing * length), Math.sin(spacing * length)]
      let put = strike * defaulted + weights[0] * (strike * (length - 1) + floor)
      for (let n = 1, cosine = turnCos, sine = turnSin; n < weights.length; n++) {
        const u = n * spacing
        put += (weights[n] * (strike * (sine / u - cosine) + floor)) / (1 + u * u)
        const next = cosine * turnCos - sine * turnSin
        sine = sine * turnCos + cosine * turnSin
        cosine = next
      }
      return truncated(put - Math.max(Math.expm1(k), 0), Math.max(strike, 1) * cutOff)
    }
  },
}

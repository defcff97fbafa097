// Carr and Madan (1999): the call, damped by e^(αk), on a whole grid of strikes from one transform.
import { upperBound } from '../math/black.ts'
import { complex, divide, exp, multiply, shift } from '../math/complex.ts'
import { fastFourier } from '../math/fast-fourier.ts'
import type { Transform } from '../models/model.ts'
import { type Method, missing } from './method.ts'
import { spreadOf, tailBound, truncated } from './transform-bounds.ts'

const DAMPING = 0.75
/** The grid's length in k. Its images then weigh e^(−25) or less. */
const PERIOD = 52
const [FEWEST_NODES, MOST_NODES] = [2 ** 12, 2 ** 17]

/** Where the law lacks the moments for that, a damping of −½ transforms the call less the share. */
function dampingFor(transform: Transform): number {
  const c = 1 + 2 * DAMPING
  return transform.hasMoment(c) && transform.cumulant(complex(c)).re < 5 ? DAMPING : -0.5
}

/** The polynomial through `count` points round a position, at that position. */
function interpolate(valueAt: (node: number) => number, position: number, count: number): number {
  const first = Math.floor(position) - count / 2 + 1
  let sum = 0
  for (let i = first; i < first + count; i++) {
    let weight = 1
    for (let j = first; j < first + count; j++) if (j !== i) weight *= (position - j) / (i - j)
    sum += weight * valueAt(i)
  }
  return sum
}

export const fft: Method = {
  id: 'fft',
  name: 'FFT (Carr–Madan)',
  approximation: 'FFT',
  sizes: { unit: 'nodes', counts: [64, 128, 256, 512, 1024, 2048, 4096, 8192, 16_384] },
  supports: (model) => model.transform !== undefined,

  prepare({ model, params, steps }, expiry) {
    const transform = model.transform!(params, expiry)
    const c = 1 + dampingFor(transform)
    const spacing = (2 * Math.PI) / PERIOD
    let wanted = steps ?? Math.max((12 * PERIOD) / spreadOf(transform), FEWEST_NODES)
    while (!steps && wanted < MOST_NODES && tailBound(transform, c, wanted * spacing) > 1e-9)
      wanted *= 2
    const size = Math.min(2 ** Math.ceil(Math.log2(Math.max(wanted, 16))), MOST_NODES)

    const [re, im] = [new Float64Array(size), new Float64Array(size)]
    for (let n = 0; n < size; n++) {
      const w = complex(c, n * spacing)
      if (n % 64 === 63 && tailBound(transform, c, w.im) < 1e-16) break
      const term = divide(exp(transform.cumulant(w)), multiply(w, shift(w, -1)))
      const weight = ((n === 0 ? 0.5 : 1) * spacing) / Math.PI
      re[n] = weight * term.re
      im[n] = weight * term.im
    }
    fastFourier(re, im)
    const cutOff = tailBound(transform, c, size * spacing) / Math.PI + 1e-12

    return (k) => {
      if (Math.abs(k) > PERIOD / 4) return missing("the strike lies outside the FFT's grid")
      const undamping = Math.exp(k * (1 - c))
      const valueAt = (place: number, count: number): number =>
        interpolate((node) => re[(node + size) % size], place, count)
      const place = (k * size) / PERIOD
      const damped = valueAt(place, 6)
      // Two orders can agree by chance at one place, and do at a node.
      const roughness = Math.max(
        ...[0.5, 1.5]
          .map((past) => Math.floor(place - 0.5) + past)
          .map((at) => Math.abs(valueAt(at, 6) - valueAt(at, 8))),
      )
      const residue = c < 1 ? upperBound(k) : Math.min(Math.expm1(k), 0)
      return truncated(undamping * damped + residue, undamping * (cutOff + 1.5 * roughness))
    }
  },
}

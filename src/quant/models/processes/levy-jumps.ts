// A pure-jump process from its Lévy density alone. The largest jumps are drawn one by one, and the
// many small ones become the Brownian motion of the same variance (Asmussen and Rosiński, 2001).
import { poissonQuantile } from '../../math/variates.ts'
import { Random } from '../../math/random.ts'
import { BLOCK, type Step } from '../simulation.ts'

/** The jumps in one direction, by their absolute size. */
export interface JumpSide {
  sign: 1 | -1
  density(size: number): number
  /** A size beyond which jumps add nothing, even to the mean of e^jump. */
  largest: number
  /** ∫ size² × density from 0 up to a size so small that the density is a power there. */
  tinyVariance(size: number): number
}

const CELLS = 1200
const SMALLEST = 1e-9
const COUNT_PER_STEP = poissonQuantile(1)

function tabulate({ sign, density, largest, tinyVariance }: JumpSide) {
  const spacing = Math.log(largest / SMALLEST) / CELLS
  const sizeAt = (position: number): number => largest * Math.exp(-spacing * position)
  /** The running integral of weight × density from the largest size down, by Simpson's rule. */
  function accumulate(weight: (size: number) => number): Float64Array {
    const f = (at: number): number => sizeAt(at) * weight(sizeAt(at)) * density(sizeAt(at))
    const sums = new Float64Array(CELLS + 1)
    for (let j = 0; j < CELLS; j++) {
      sums[j + 1] = sums[j] + (spacing / 6) * (f(j) + 4 * f(j + 0.5) + f(j + 1))
    }
    return sums
  }
  const rates = accumulate(() => 1)
  const growths = accumulate((size) => Math.expm1(sign * size))
  const variances = accumulate((size) => size * size)
  const between = (sums: Float64Array, at: number): number => {
    const cell = Math.min(Math.floor(at), CELLS - 1)
    return sums[cell] + (at - cell) * (sums[cell + 1] - sums[cell])
  }

  /** The position of the size above which jumps come at this rate. */
  function positionOf(rate: number): number {
    if (rate >= rates[CELLS]) return CELLS
    let [low, high] = [0, CELLS]
    while (high - low > 1) {
      const middle = (low + high) >> 1
      if (rates[middle] <= rate) low = middle
      else high = middle
    }
    return low + (rate - rates[low]) / (rates[high] - rates[low])
  }

  return {
    jumpAt: (rate: number): number => sign * sizeAt(positionOf(rate)),
    growthAbove: (rate: number): number => between(growths, positionOf(rate)),
    varianceBelow: (rate: number): number =>
      tinyVariance(SMALLEST) + variances[CELLS] - between(variances, positionOf(rate)),
  }
}

/** One jump a step on each side is drawn on average, whatever the density, so sliders move them smoothly. */
export function levyJumps(sides: JumpSide[]): Step {
  let tables: ReturnType<typeof tabulate>[] | undefined
  return ({ x, pending }, shocks, dt) => {
    tables ??= sides.map(tabulate)
    for (const { jumpAt, growthAbove, varianceBelow } of tables) {
      const counts = shocks.uniforms('jumps')
      const ranks = new Random(Math.floor(shocks.uniforms('jump sizes')[0] * 2 ** 32))
      const [growth, variance] = [dt * growthAbove(1 / dt), dt * varianceBelow(1 / dt)]
      for (let i = 0; i < BLOCK; i++) {
        for (let n = COUNT_PER_STEP(counts[i]); n > 0; n--) x[i] += jumpAt(ranks.uniform() / dt)
        x[i] -= growth
        pending[i] += variance
      }
    }
  }
}

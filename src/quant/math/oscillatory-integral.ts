// I(k) = Re ∫₀^∞ g(u) e^(−iuk) du for every k from one set of values of g.
//
// On each panel g is a Legendre series times its own steady oscillation, and
//   ∫₋₁¹ Pₙ(t) e^(iωt) dt = 2 iⁿ jₙ(ω)
// integrates that exactly at any frequency (Filon, 1928; Bakhvalov and Vasil'eva, 1968). Panels
// therefore follow the shape of g alone and widen geometrically, so a tail that falls only as a
// power is as cheap as a short expiry or a far strike.
import { complex, type Complex, logChange, multiply, squaredModulus } from './complex.ts'
import { legendreCoefficients, NODES, ORDER } from './legendre.ts'
import { sphericalBessels } from './spherical-bessel.ts'

export interface Integrand {
  /** ln g(u), scaled so that |g(0)| is about 1. A phase without jumps saves panels. */
  logValue(u: number): Complex
  /** A bound on ∫|g| from u onwards. */
  tailBound(u: number): number
  /** The widest panel from u that cannot step over a narrow peak. */
  widestPanel(u: number): number
  /** The size of the terms that cancelled in ln g, whose rounding stays in it. */
  hiddenSize: number
  /** The relative error of those terms and of ln g. */
  rounding: number
  /** As a share of the peak's area. */
  tolerance: number
  /** It gives up after fitting so many panels. */
  mostFits: number
}

type Term = Integrand['logValue']

export interface OscillatoryIntegral {
  at(k: number): number
  /** An estimate of the largest absolute error, for any k. */
  error: number
  /** How it changes, to first order, as one term of ln g becomes each of some others. */
  changesTo(term: Term, nearby: Term[]): (k: number, changes: Float64Array) => void
}

interface Panel {
  centre: number
  halfWidth: number
  frequency: number
  /** 2 × halfWidth × iⁿ × the n-th coefficient, as real and imaginary parts in turn. */
  weights: number[]
  /** g at its nodes, without its oscillation. */
  values: Complex[]
  error: number
  isResolved: boolean
}

function weightsOf(coefficients: Complex[], width: number, count: number): number[] {
  const weights: number[] = []
  for (let n = 0; n < count; n++) {
    const { re, im } = coefficients[n]
    const signedWidth = n % 4 < 2 ? width : -width
    if (n % 2 === 0) weights.push(signedWidth * re, signedWidth * im)
    else weights.push(-signedWidth * im, signedWidth * re)
  }
  return weights
}

function fitPanel(integrand: Integrand, from: number, width: number, tolerance: number): Panel {
  const halfWidth = width / 2
  const centre = from + halfWidth
  const logs = NODES.map((t) => integrand.logValue(centre + halfWidth * t))
  const frequency = (logs[ORDER - 1].im - logs[0].im) / (width * NODES[ORDER - 1])

  let rounding = 0
  const values = logs.map(({ re, im }, node) => {
    const modulus = Math.exp(re)
    const phase = im - frequency * halfWidth * NODES[node]
    const relativeNoise =
      integrand.rounding * (1 + integrand.hiddenSize + Math.abs(re) + Math.abs(im))
    rounding = Math.max(rounding, width * modulus * relativeNoise)
    return complex(modulus * Math.cos(phase), modulus * Math.sin(phase))
  })
  const coefficients = legendreCoefficients(values)
  const size = (n: number): number => width * Math.sqrt(squaredModulus(coefficients[n]))
  const truncation = size(ORDER - 1) + size(ORDER - 2)

  let count = ORDER
  while (count > 2 && size(count - 1) < tolerance / 50) count--
  const isResolved = truncation <= tolerance + 30 * rounding
  return {
    centre,
    halfWidth,
    frequency,
    weights: weightsOf(coefficients, width, count),
    values,
    error: truncation + rounding,
    isResolved,
  }
}

const bessels = new Float64Array(ORDER)

/** Of a panel whose Bessel functions are in place. `cos` and `sin` are of k times its centre. */
function panelSum(weights: number[], cos: number, sin: number): number {
  let re = 0
  let im = 0
  for (let n = 0; 2 * n < weights.length; n++) {
    re += weights[2 * n] * bessels[n]
    im += weights[2 * n + 1] * bessels[n]
  }
  return re * cos + im * sin
}

function integrate(panels: readonly Panel[], k: number): number {
  let total = 0
  for (const { centre, halfWidth, frequency, weights } of panels) {
    sphericalBessels((frequency - k) * halfWidth, weights.length / 2, bessels)
    total += panelSum(weights, Math.cos(k * centre), Math.sin(k * centre))
  }
  return total
}

function changesOf(
  panels: readonly Panel[],
  term: Term,
  nearby: Term[],
): ReturnType<OscillatoryIntegral['changesTo']> {
  const changed = panels.map(({ centre, halfWidth, weights, values }) => {
    const before = NODES.map((t) => term(centre + halfWidth * t))
    return nearby.map((other) => {
      const own: Complex[] = []
      for (let node = 0; node < ORDER; node++) {
        const change = logChange(
          other(centre + halfWidth * NODES[node]),
          before[node].re,
          before[node].im,
        )
        own.push(multiply(values[node], change))
      }
      return weightsOf(legendreCoefficients(own), 2 * halfWidth, weights.length / 2)
    })
  })
  return (k, changes) => {
    changes.fill(0)
    panels.forEach(({ centre, halfWidth, frequency, weights }, index) => {
      sphericalBessels((frequency - k) * halfWidth, weights.length / 2, bessels)
      const [cos, sin] = [Math.cos(k * centre), Math.sin(k * centre)]
      for (let i = 0; i < changes.length; i++) changes[i] += panelSum(changed[index][i], cos, sin)
    })
  }
}

/** `peakWidth` is roughly where |g| has fallen to a tenth. */
export function oscillatoryIntegral(integrand: Integrand, peakWidth: number): OscillatoryIntegral {
  const tolerance = integrand.tolerance * peakWidth
  const panels: Panel[] = []
  let error = tolerance
  let reached = 0
  let width = peakWidth
  let tail = Infinity

  for (let fits = 0; fits < integrand.mostFits && tail > tolerance; fits++) {
    width = Math.min(width, integrand.widestPanel(reached))
    const panel = fitPanel(integrand, reached, width, tolerance)
    if (Number.isNaN(panel.error)) break
    if (!panel.isResolved) {
      width /= 2
      continue
    }
    panels.push(panel)
    error += panel.error
    reached += width
    tail = integrand.tailBound(reached)
    width = Math.min(3 * width, 2 * reached)
  }
  return {
    at: (k) => integrate(panels, k),
    error: error + tail,
    changesTo: (term, nearby) => changesOf(panels, term, nearby),
  }
}

// Lewis's integrand along a line of the user's choice.
import { resolveChoice, type StudyInput } from '../quant/analytics/choice.ts'
import { requireValid } from '../quant/analytics/smile.ts'
import { InputError } from '../quant/input-error.ts'
import { intrinsicValue, logMoneyness, prepaidForward } from '../quant/market.ts'
import { upperBound } from '../quant/math/black.ts'
import { complex } from '../quant/math/complex.ts'
import { linearGrid } from '../quant/math/grid.ts'
import { buildLine, logIntegrand } from '../quant/methods/fourier.ts'
import { spreadOf, stripEnd } from '../quant/methods/transform-bounds.ts'
import { brief } from '../quant/models/readouts.ts'
import type { Option } from './method-trials.ts'

export interface ContourRequest extends StudyInput {
  option: Option
  /** The real part of the line. */
  c: number
  /** The lines whose peak is wanted. */
  lines: number[]
  /** The frequencies to draw, if not those that matter. */
  frequencies?: number[]
}

/** Amounts are in currency. */
export interface Contour {
  /** Where E[e^(cX)] is finite. Null is no end. */
  strip: [number | null, number | null]
  peaks: (number | null)[]
  /** Or why this line has none. */
  line:
    | { u: number[]; values: number[]; envelope: number[]; integral: number; residue: number }
    | string
}

export function fourierContour(request: ContourRequest): Contour {
  const { choice, market, option, c, lines, frequencies } = request
  const { expiry, strike, type } = option
  const chosen = resolveChoice({ ...choice, method: undefined }, market)
  if (!chosen.model.transform) {
    throw new InputError(
      'This model has no characteristic function. Choose one that has, such as Heston.',
    )
  }
  requireValid(chosen, expiry)
  const transform = chosen.model.transform(chosen.params, expiry)
  const [k, unit] = [logMoneyness(market, expiry, strike), prepaidForward(market, expiry)]
  const isPole = (at: number): boolean => at === 0 || at === 1
  const sizeOf = (logModulus: number, at: number): number =>
    (unit / Math.PI) * Math.exp(logModulus + k * (1 - at))
  const finite = (value: number): number | null => (Number.isFinite(value) ? value : null)

  function along(): Contour['line'] {
    if (isPole(c)) return `The payoff's transform has a pole at c = ${c}. Move the contour off it.`
    if (!transform.hasMoment(c)) {
      return `E[S^c] is infinite at c = ${brief(c)}, so there is no transform. Move the contour inwards.`
    }
    const line = buildLine(transform, c)
    if (!(line.error(k) < 1e-6))
      return 'The integrand is so large here that rounding hides the price.'
    const u = frequencies ?? linearGrid(0, Math.min(4 / spreadOf(transform), 2000), 241)
    const logs = u.map((im) => logIntegrand(transform, complex(c, im)))
    const envelope = logs.map(({ re }) => sizeOf(re, c))
    const integral = line.price(k) - (c > 0 && c < 1 ? upperBound(k) : 0)
    // Crossing the pole at 1 takes the share off the call, and crossing that at 0 adds the strike.
    const toCall = (c < 1 ? 1 : 0) - (c < 0 ? Math.exp(k) : 0)
    const residue = toCall + intrinsicValue(type, k) - intrinsicValue('call', k)
    return {
      u,
      envelope,
      values: logs.map(({ im }, i) => envelope[i] * Math.cos(im - u[i] * k)),
      integral: unit * integral,
      residue: Math.abs(residue) < 1e-14 ? 0 : unit * residue,
    }
  }
  return {
    strip: [finite(stripEnd(transform, -1)), finite(stripEnd(transform, 1))],
    peaks: lines.map((at) =>
      isPole(at) || !transform.hasMoment(at)
        ? null
        : finite(sizeOf(logIntegrand(transform, complex(at)).re, at)),
    ),
    line: along(),
  }
}

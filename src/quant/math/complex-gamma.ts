import {
  add,
  type Complex,
  complex,
  divide,
  log,
  log1p,
  multiply,
  shift,
  squaredModulus,
  subtract,
} from './complex.ts'

/** B₂ₙ / (2n(2n − 1)), the coefficients of Stirling's series. */
const STIRLING = [1 / 12, -1 / 360, 1 / 1260, -1 / 1680, 1 / 1188, -691 / 360360]
/** From this modulus on, those terms reach rounding. */
const LARGE = 14

function stirlingSeries(z: Complex): Complex {
  const inverse = divide(complex(1), z)
  const square = multiply(inverse, inverse)
  const sum = STIRLING.reduceRight((rest, term) => shift(multiply(rest, square), term), complex(0))
  return multiply(sum, inverse)
}

/**
 * ln(Γ(x + a) / (Γ(x) unitᵃ)), with x and x + a in the right half-plane. The large logarithms
 * cancel before they are rounded, so it keeps its digits for a huge x near `unit`.
 */
export function logGammaRatio(x: Complex, a: Complex, unit: number): Complex {
  let recurrence = complex(0)
  while (Math.min(squaredModulus(x), squaredModulus(add(x, a))) < LARGE * LARGE) {
    recurrence = add(recurrence, log1p(divide(a, x)))
    x = shift(x, 1)
  }
  const top = add(x, a)
  const leading = subtract(multiply(shift(top, -0.5), log1p(divide(a, x))), a)
  const offset = complex((x.re - unit) / unit, x.im / unit)
  const logRatio = squaredModulus(offset) < 0.25 ? log1p(offset) : shift(log(x), -Math.log(unit))
  const power = multiply(a, logRatio)
  const series = subtract(stirlingSeries(top), stirlingSeries(x))
  return subtract(add(add(leading, power), series), recurrence)
}

// A first guess at an implied deviation: that of Bachelier's normal model, which depends on one number.
import { cdfOverDensity, LOG_SQRT_TWO_PI, SQRT_TWO_PI } from './normal.ts'

/** The table is in r = √ln(1 + |k|/b), and holds s·r²/|k|, which is smooth from the money outwards. */
const PER_UNIT = 128
const FARTHEST = 8

let table: Float64Array | undefined

function tabulate(): Float64Array {
  const values = new Float64Array(FARTHEST * PER_UNIT + 2).fill(SQRT_TWO_PI)
  for (let i = 1; i < values.length; i++) {
    const square = (i / PER_UNIT) ** 2
    // Newton's method in ln h, where h = |k|/s and b/|k| = n(h)/h − N(−h).
    let h = square / values[i - 1]
    for (let round = 0; round < 2; round++) {
      const share = 1 - h * cdfOverDensity(-h)
      h *= Math.exp(
        share * (Math.log((Math.expm1(square) * share) / h) - (h * h) / 2 - LOG_SQRT_TWO_PI),
      )
    }
    values[i] = square / h
  }
  return values
}

/** For a price b in units of √(FK), to about 1e-5. Undefined far out in a wing. */
export function normalDeviation(distance: number, b: number): number | undefined {
  const square = Math.log1p(distance / b)
  const place = PER_UNIT * Math.sqrt(square)
  if (!(place < FARTHEST * PER_UNIT)) return undefined
  table ??= tabulate()
  const cell = place | 0
  return (
    (table[cell] + (place - cell) * (table[cell + 1] - table[cell])) *
    (square > 1e-12 ? distance / square : b)
  )
}

// The normal distribution by cubic interpolation, for loops over paths: within 1e-10, and several
// times faster than the error function.
import { normalCdf, normalDensity } from './normal.ts'

const REACH = 8.5
const PER_UNIT = 64
const CELLS = 2 * REACH * PER_UNIT

/** Four polynomial coefficients for each cell, from the values and slopes at its ends. */
const TABLE = new Float64Array(4 * (CELLS + 1))
let isFilled = false

/** At first use, since a page that simulates nothing should not wait for it. */
function fill(): void {
  for (let cell = 0; cell <= CELLS; cell++) {
    const [left, right] = [cell / PER_UNIT - REACH, (cell + 1) / PER_UNIT - REACH]
    const rise =
      left < 0 ? normalCdf(right) - normalCdf(left) : normalCdf(-left) - normalCdf(-right)
    const [start, end] = [normalDensity(left) / PER_UNIT, normalDensity(right) / PER_UNIT]
    TABLE.set(
      [normalCdf(left), start, 3 * rise - 2 * start - end, start + end - 2 * rise],
      4 * cell,
    )
  }
  isFilled = true
}

export const TABLE_ERROR = 1e-10

export function tabulatedCdf(z: number): number {
  if (!(z > -REACH)) return 0
  if (z >= REACH) return 1
  if (!isFilled) fill()
  const position = (z + REACH) * PER_UNIT
  const cell = position | 0
  const t = position - cell
  const at = 4 * cell
  return TABLE[at] + t * (TABLE[at + 1] + t * (TABLE[at + 2] + t * TABLE[at + 3]))
}

export function tabulatedDensity(z: number): number {
  const position = (REACH - Math.abs(z)) * PER_UNIT
  if (!(position > 0)) return 0
  if (!isFilled) fill()
  const cell = position | 0
  const t = position - cell
  const at = 4 * cell
  return PER_UNIT * (TABLE[at + 1] + t * (2 * TABLE[at + 2] + 3 * t * TABLE[at + 3]))
}

/**
 * The root of a rising function, searched outwards from `guess` and closed in by the Illinois
 * method (Dowell and Jarratt, 1971). Null if the function has no value on the way to a root.
 */
export function solveRising(
  f: (x: number) => number | null,
  guess: number,
  firstStep: number,
  tolerance: number,
): number | null {
  let [a, fa] = [guess, f(guess)]
  if (fa === null) return null
  let step = fa > 0 ? -firstStep : firstStep
  let [b, fb] = [a + step, f(a + step)]

  for (let tries = 0; fb === null || fa * fb > 0; tries++) {
    if (tries === 40) return null
    if (fb === null) step /= 2
    else [a, fa, step] = [b, fb, 2 * step]
    b = a + step
    fb = f(b)
  }

  for (let iteration = 0; iteration < 100; iteration++) {
    if (Math.abs(fb) <= tolerance) return b
    const next: number = b - (fb * (b - a)) / (fb - fa)
    const value = f(next)
    if (value === null) return null
    if (value * fb < 0) [a, fa] = [b, fb]
    else fa /= 2
    b = next
    fb = value
  }
  return null
}

const GOLDEN_SECTION = (3 - Math.sqrt(5)) / 2

/** Where a single-dipped function is least. It may be Infinity towards the right end. */
export function minimise(
  f: (x: number) => number,
  from: number,
  to: number,
  tolerance: number,
): number {
  let [left, right] = [from, to]
  let best = left + GOLDEN_SECTION * (right - left)
  let least = f(best)
  while (right - left > tolerance) {
    const probe = best + GOLDEN_SECTION * ((right - best > best - left ? right : left) - best)
    const value = f(probe)
    const isBetter = value < least || (value === least && probe < best)
    const loser = isBetter ? best : probe
    if (isBetter) [best, least] = [probe, value]
    if (loser < best) left = loser
    else right = loser
  }
  return best
}

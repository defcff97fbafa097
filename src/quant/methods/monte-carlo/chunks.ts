// How a simulation is cut up. It depends on the request alone, and chunks are added in order, so the
// result is the same to the last bit whatever the number of workers.

/** The sums of each probe. */
export type Tally = Float64Array[]

export function addTally(total: Tally, next: Tally): Tally {
  total.forEach((sums, probe) => next[probe].forEach((value, i) => (sums[i] += value)))
  return total
}

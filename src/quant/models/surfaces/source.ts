// An implied vol surface that a model is built on: curves of total variance w(k) at some expiries,
// and straight lines in time between them.
import { InputError } from '../../input-error.ts'
import { densityFactor } from '../../math/durrleman.ts'
import { normalDensity } from '../../math/normal.ts'
import { cubicSpline, intervalOf } from '../../math/spline.ts'

export interface VarianceCurve {
  /** The stretch of k that is known. Beyond it the curve only goes on smoothly. */
  from: number
  to: number
  at(k: number): number
}

export interface Source {
  /** The same for the same surface. */
  key: string
  /** Rising. */
  expiries: number[]
  curve(index: number): VarianceCurve
  /** Its curves end where the quotes do, and not where options become worthless. */
  isQuoted?: boolean
  /** It has smiles before its first expiry, but they are too sharp to use. */
  startsLate?: boolean
}

/** A spline inside. Outside, a rising wing goes straight on and a falling one levels off. */
export function varianceCurve(nodes: number[], variances: number[]): VarianceCurve {
  if (nodes.length === 0) throw new InputError('The source has no implied vols to build on.')
  const [from, to] = [nodes[0], nodes[nodes.length - 1]]
  if (nodes.length === 1) return { from, to, at: () => variances[0] }
  const spline = cubicSpline(nodes, variances)
  const [left, right] = [from, to].map((end, side) => {
    const [w, step] = [spline(end), (side ? 1e-6 : -1e-6) * (to - from)]
    const slope = (w - spline(end - step)) / Math.abs(step)
    return (beyond: number): number =>
      slope >= 0 ? w + slope * beyond : w * (1 + Math.tanh((2 * slope * beyond) / w) / 2)
  })
  return { from, to, at: (k) => (k < from ? left(from - k) : k > to ? right(k - to) : spline(k)) }
}

export const flatSource = (vol: number): Source => ({
  key: `flat ${vol}`,
  expiries: [100],
  curve: () => ({ from: -Infinity, to: Infinity, at: () => 100 * vol * vol }),
})

/** With every implied vol raised by `shift`. */
export function shifted(source: Source, shift: number): Source {
  if (shift === 0) return source
  return {
    ...source,
    key: `${source.key} + ${shift}`,
    curve(index) {
      const { at, ...ends } = source.curve(index)
      const added = shift * Math.sqrt(source.expiries[index])
      if (Math.sqrt(at(0)) + added <= 0)
        throw new InputError("The shift takes the source's vol below zero.")
      return { ...ends, at: (k) => Math.max(Math.sqrt(at(k)) + added, 0) ** 2 }
    },
  }
}

export const FALLING_VARIANCE =
  'total variance falls with expiry there, a calendar arbitrage, so the local variance is negative'
export const NEGATIVE_DENSITY =
  'the density is negative there, a butterfly arbitrage, so the local variance is negative'

function factorOf(at: (k: number) => number, k: number, step: number): number {
  const [below, w, above] = [at(k - step), at(k), at(k + step)]
  return w > 0
    ? densityFactor(k, w, (above - below) / (2 * step), (above - 2 * w + below) / step ** 2)
    : 0
}

/** Dupire's (1994) formula in total variance, σ² = (∂w/∂T)/g, or the reason why it gives none. */
export function dupire(
  at: (k: number) => number,
  growth: number,
  k: number,
  step: number,
): number | string {
  const factor = factorOf(at, k, step)
  if (growth < -1e-10) return FALLING_VARIANCE
  return factor > 0 ? Math.max(growth, 0) / factor : NEGATIVE_DENSITY
}

export interface Section extends VarianceCurve {
  localVariance(k: number): number | string
  /** Of k. */
  density(k: number): number
}

/** The surface at any expiry. Before the first curve and after the last, implied vols stay as they are. */
export function sectionOf({ expiries, curve }: Source, expiry: number): Section {
  const last = expiries.length - 1
  const isInside = expiry > expiries[0] && expiry <= expiries[last]
  const index = isInside
    ? intervalOf(expiries, expiry * (1 - 1e-12)) + 1
    : expiry > expiries[0]
      ? last
      : 0
  const after = curve(index)
  const [before, start] = isInside
    ? [curve(index - 1), expiries[index - 1]]
    : [{ ...after, at: () => 0 }, 0]
  const share = (expiry - start) / (expiries[index] - start)
  const at = (k: number): number => (1 - share) * before.at(k) + share * after.at(k)
  const step = 2e-3 * Math.sqrt(at(0))
  return {
    from: Math.max(before.from, after.from),
    to: Math.min(before.to, after.to),
    at,
    density(k) {
      const s = Math.sqrt(at(k))
      return (factorOf(at, k, step) * normalDensity(k / s + s / 2)) / s || 0
    },
    localVariance: (k) =>
      dupire(at, (after.at(k) - before.at(k)) / (expiries[index] - start), k, step),
  }
}

/** Dates that lie closer the earlier they are, as a smile changes fastest at first. They include 1 year. */
export function ladder(perDoubling: number, firstPower: number, lastPower: number): number[] {
  const count = (lastPower - firstPower) * perDoubling
  return Array.from({ length: count + 1 }, (_, i) => 2 ** (firstPower + i / perDoubling))
}

export const FINE_DATES = [...ladder(4, -10, -3), ...ladder(8, -3, 7).slice(1)]

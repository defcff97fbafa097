// What a lesson's claims measure on its curves.
import { expect } from 'vitest'

export const SMILE = 'Implied volatility smile'
export const DENSITY = 'Implied density'

export const near = (value, target, within) => {
  expect(value).toBeGreaterThanOrEqual(target - within)
  expect(value).toBeLessThanOrEqual(target + within)
}
export const above = (value, bound) => expect(value).toBeGreaterThan(bound)
export const below = (value, bound) => expect(value).toBeLessThan(bound)

export const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length
export const top = ({ y }) => Math.max(...y)
export const bottom = ({ y }) => Math.min(...y)
export const spread = (curve) => top(curve) - bottom(curve)
export const peakOf = (curve) => curve.x[curve.y.indexOf(top(curve))]
export const drop = (curve, from, to) => curve.at(from) - curve.at(to)
export const falls = ({ y }) => expect(y).toEqual(y.toSorted((a, b) => b - a))
export const kurtosis = ({ y }) => mean(y.map((v) => v ** 4)) / mean(y.map((v) => v ** 2)) ** 2
export const areaOf = ({ x, y }, f = (value) => value) =>
  y.slice(1).reduce((sum, value, i) => sum + ((f(value) + f(y[i])) / 2) * (x[i + 1] - x[i]), 0)

/** The sizes of the gaps at the first curve's points. */
export const gaps = (a, b, from = -Infinity, to = Infinity) =>
  a.x.flatMap((x, i) => (x >= from && x <= to ? Math.abs(a.y[i] - b.at(x)) : []))
export const gap = (...range) => Math.max(...gaps(...range))

export function correlation(a, b) {
  const [u, v] = [a, b].map((values) => values.map((value) => value - mean(values)))
  const moment = (p, q) => mean(p.map((value, i) => value * q[i]))
  return moment(u, v) / Math.sqrt(moment(u, u) * moment(v, v))
}

export const rmse = (stage, name) => Number(stage.rows.find(([first]) => first === name)[1])
export const costIn = ({ rows }) => Number(rows[0][1].replace('−', '-'))

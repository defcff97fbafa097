import { expect } from 'vitest'
import { price } from '../../quant/index.ts'
import {
  near,
  above,
  below,
  mean,
  bottom,
  drop,
  falls,
  areaOf,
  gaps,
  gap,
  correlation,
} from '../../../test/curves.js'
import { checkLesson } from '../../../test/lesson-claims.js'

checkLesson('sabr', [
  (before, after) => {
    falls(before.first)
    above(drop(after.first, 160, 120), 2)
    for (const strike of [60, 150]) above(after.first.at(strike), before.first.at(strike) + 3)
  },
  (before, after) => {
    const apart = (stage) => gap(stage.first, stage.curve('Skew from ρ'), 85, 120)
    above(apart(before), 0.7)
    below(apart(after), 0.25)
  },
  (before, after) => {
    below(gap(before.curve('Formula'), before.curve('PDE')), 0.2)
    const excess = (k) => after.curve('Formula').at(k) - after.curve('PDE').at(k)
    near(excess(0), 8, 0.5)
    above(excess(-0.6), 12)
    for (const { text } of [before, after]) expect(text).not.toMatch(/PDE: (no value|at|from|in)/)
  },
  (before, after) => {
    above(bottom(before.first), 0)
    below(after.first.at(-1.5), -0.05)
    below(Math.max(...after.first.x.filter((_, i) => after.first.y[i] < 0)), 0)
    expect(after.text).toContain('negative density')
  },
])

checkLesson('garch', [
  (before, after) => {
    const atLag = ({ first }) => first.y[first.x.indexOf(20)]
    const noise = 1.96 / Math.sqrt(5000)
    above(atLag(before), 3 * noise)
    near(atLag(after), 0, noise)
  },
  (before, after) => {
    const onParabola = ({ first: { x, y } }) =>
      correlation(
        x.map((z) => z * z),
        y,
      )
    above(onParabola(before), 0.95)
    near(onParabola(after), 0, 0.25)
  },
  (before, after) => {
    const apart = (stage, name) => Math.abs(stage.curve(name).at(0) - stage.first.at(0))
    below(apart(after, '64 steps a day'), 0.5 * apart(before, '2 steps a day'))
    above(apart(after, 'One step a day'), 0.25)
  },
  (before, after) => {
    below(gap(before.first, before.curve('With none')), 1e-6)
    const gains = after.first.y.map((vol, i) => vol - before.first.y[i])
    above(gains[0], 0)
    falls({ y: gains.toReversed() })
    above(after.first.at(5), 22)
  },
])

checkLesson('fourier', [
  (before, after) => {
    const surviving = ({ first }) => areaOf(first) / areaOf(first, Math.abs)
    above(surviving(before), 0.6)
    near(surviving(after), 0, 0.15)
    for (const { first, text } of [before, after])
      near(areaOf(first), Number(/put ([\d.]+)/.exec(text)[1]), 0.02)
  },
  (before, after) => {
    near(areaOf(before.first) - areaOf(after.first), 100, 0.1)
    expect(after.text).toContain(`residues 100 = ${/put [\d.]+/.exec(before.text)[0]}`)
  },
  (_, after) => {
    near(after.first.at(30), 19.25, 0.005)
    const skew = after.curve('Heston', 'Skew term structure')
    near(skew.at(30) / skew.at(1), 0, 0.1)
    const limit = after.curve('The limit σ∞').at(30)
    near(limit, 19.4, 0.05)
    const request = { market: { spot: 100, rate: 0, dividend: 0 }, expiry: 1000, strikes: [100] }
    near(100 * price({ ...request, ...after.scene.cards[0] }).impliedVols[0], limit, 0.006)
  },
  (before, after) => {
    const shortfall = (stage) => stage.curve('Exact').at(0) - stage.curve('Formula').at(0)
    above(shortfall(before), 12)
    near(shortfall(after), 6, 0.5)
    for (const k of [-2, 2]) above(after.curve('Exact').at(k) - after.curve('Formula').at(k), 11)
  },
])

checkLesson('local-vol', [
  (before, after) => {
    for (const stage of [before, after]) below(gap(stage.first, stage.curve('Local vol')), 0.1)
    below(drop(after.curve('Local vol'), 90, 110), -2)
  },
  (_, after) => {
    const slopeOf = ({ x, y, z }) => {
      const [row, i] = [
        z[y.findIndex((date) => date >= 0.25)],
        x.findIndex((at) => at >= (x[0] < 5 ? 0.97 : 97)),
      ]
      return (row[i] - row[i - 1]) / (x[i] - x[i - 1])
    }
    near(slopeOf(after.curves[1]) / slopeOf(after.curves[0]), 2, 0.35)
  },
  (before, after) => {
    expect(before.curve('Overridden').x).toEqual([])
    const repairs = after.curve('Overridden')
    above(repairs.x.length, 2)
    above(bottom(repairs), 130)
    above(Math.min(...repairs.x), 0.5)
    above(after.curve('Tree').x.length, 3 * before.curve('Tree').x.length)
  },
  (before, after) => {
    below(mean(gaps(before.curve('Noisy quotes'), before.curve('Exact local vol'))), 0.4)
    above(gap(after.curve('Noisy quotes'), after.curve('Exact local vol')), 10)
    below(gap(after.curve('Noisy'), after.curve('Exact')), 0.6)
  },
  async (before, after, set) => {
    const error = (stage) => mean(gaps(stage.curve('Smoothed'), stage.curve('Exact local vol')))
    above(error(before), 2)
    below(error(after), 0.6)
    above(error(await set({ 'surface.penalty': 10 })), 1.3 * error(after))
  },
])

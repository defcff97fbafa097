import { expect } from 'vitest'
import {
  SMILE,
  DENSITY,
  near,
  above,
  below,
  top,
  bottom,
  spread,
  peakOf,
  drop,
  falls,
  kurtosis,
  gap,
} from '../../../test/curves.js'
import { checkLesson } from '../../../test/lesson-claims.js'

checkLesson('vol-is-not-constant', [
  (before, after) => {
    const vol = after.curve('Close to close')
    below(top(vol), 0.6 * top(before.curve('Close to close')))
    above(top(vol), 5 * bottom(vol))
  },
  (before, after) => {
    above(kurtosis(before.curve('GARCH(1,1)')), 4)
    const [model, constant] = [after.curve('GARCH(1,1)'), after.curve('Constant vol')]
    below(gap(model, constant, 30), 0.03)
  },
  (before, after) => {
    near(drop(before.curve('NGARCH'), -2, 2), 0, 1e-6)
    const [impact, today] = [after.curve('NGARCH'), after.curve('Constant vol').at(0)]
    above(drop(impact, -4, 4), 5)
    near(today, before.curve('Constant vol').at(0), 1e-12)
    near(bottom(impact), bottom(before.first), 0.01)
    above(impact.at(-1), today)
    below(impact.at(1), today)
  },
  (before, after) => {
    near(before.first.at(5), 20, 1e-6)
    near(after.first.y[0], 40, 0.5)
    near(after.first.at(5), 23, 0.5)
  },
])

checkLesson('smile-and-density', [
  (before, after) => {
    near(before.first.at(100), 7.97, 0.005)
    near(after.first.at(100), 15.85, 0.005)
  },
  (before, after) => {
    below(spread(before.first), 1e-4)
    below(after.first.at(100), 19)
    for (const strike of [65, 150]) above(after.first.at(strike), 21)
  },
  (before, after) => {
    below(gap(before.curve('Heston', DENSITY), before.curve('Lognormal')), 1e-5)
    const [density, lognormal] = [after.curve('Heston', DENSITY), after.curve('Lognormal')]
    expect(after.text).toContain('skewness −0.45')
    above(top(density), 1.1 * top(lognormal))
    for (const end of [55, 160]) above(density.at(end), lognormal.at(end))
  },
  (before, after) => {
    const [was, is] = [before, after].map((stage) => stage.curve('Heston', DENSITY))
    above(peakOf(is), peakOf(was) + 4)
    above(is.at(55), 1.5 * was.at(55))
    above(drop(after.curve('Heston', SMILE), 90, 110), 3)
  },
])

checkLesson('jumps', [
  (before, after) => {
    const gain = (strike) => after.first.at(strike) - before.first.at(strike)
    above(gain(85), 4 * Math.abs(gain(115)))
  },
  (before, after) => {
    const stated = ({ text }) => Number(/kurtosis ([\d.]+)/.exec(text)[1])
    near(stated(before), 3, 0.1)
    near(stated(after), 8, 0.2)
    for (const end of [-0.5, 0.5]) above(after.first.at(end), 10 * after.curve('Lognormal').at(end))
  },
  (before, after) => {
    const share = drop(after.first, 95, 105) / drop(before.first, 95, 105)
    above(share, 0)
    below(share, 0.1)
  },
  (before, after) => {
    below(before.first.at(60), 0.05)
    near(after.first.at(60), 2.9, 0.05)
  },
])

checkLesson('leverage', [
  (before, after) => {
    below(spread(before.first), 1e-4)
    falls(after.first)
    above(spread(after.first), 5)
    near(after.first.at(100), 20, 0.1)
  },
  (before, after) => {
    for (const stage of [before, after])
      near(drop(stage.curve('CEV implied vol'), 98, 102) / drop(stage.first, 98, 102), 0.5, 0.03)
    above(drop(after.first, 98, 102), 3 * drop(before.first, 98, 102))
  },
  (before, after) => {
    near(before.first.at(100), 10, 1e-3)
    near(after.first.at(100), 27, 0.5)
    falls(after.first)
  },
  (before, after) => {
    const target = (stage) => stage.curve('Target')
    near(before.curve('CEV').at(100), target(before).at(100), 0.1)
    above(gap(before.curve('CEV'), target(before), 70, 140), 1.5)
    below(gap(after.curve('CEV'), target(after), 70, 140), 0.1)
  },
])

checkLesson('heston', [
  (_, after) => {
    near(after.first.y[0], 10, 1)
    near(after.first.at(5), 29, 1)
  },
  (before, after) => {
    near(before.first.at(1), 16, 0.5)
    near(after.first.at(1), 27, 0.5)
  },
  (before, after) => {
    const [was, is] = [before.first, after.first]
    near(is.at(100), 17, 0.5)
    for (const strike of [60, 150]) above(is.at(strike), was.at(strike) + 3)
    expect(before.curves).toHaveLength(1)
  },
  (before, after) => {
    near(drop(before.first, -0.3, 0.3), 0, 1e-4)
    above(after.first.at(-0.3), before.first.at(-0.3) + 2)
    below(after.first.at(0.3), before.first.at(0.3) - 2)
  },
  (before, after) => {
    for (const name of ['Series', 'Mixing']) {
      below(before.curve(name).at(100), 0)
      near(after.curve(name).at(100) / before.curve(name).at(100), 3.9, 0.11)
      expect(after.curve(`${name} at ξ = 0.1`).y).toEqual(before.curve(name).y)
    }
  },
  (before, after) => {
    for (const name of ['Series', 'Mixing']) {
      above(before.curve(name).at(80), 0)
      below(before.curve(name).at(120), 0)
      near(bottom(after.curve(name)) / bottom(before.curve(name)), 2, 0.2)
    }
    below(gap(after.curve('Series'), after.curve('Mixing')), -0.1 * bottom(after.first))
  },
  async (_, after, set) => {
    const [wanted, other] = [
      after.curve('Target'),
      (await set({ 'card.0.xi': 0.55, 'card.0.rho': -0.6 })).curve('Heston'),
    ]
    near(drop(other, 98, 102) / drop(wanted, 98, 102), 1, 0.15)
    above(gap(other, wanted), 1.5)
  },
])

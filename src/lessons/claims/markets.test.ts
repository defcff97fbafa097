import { expect } from 'vitest'
import {
  near,
  above,
  below,
  mean,
  top,
  bottom,
  spread,
  peakOf,
  drop,
  falls,
  gap,
  rmse,
  costIn,
} from '../../../test/curves.js'
import { checkLesson } from '../../../test/lesson-claims.js'

checkLesson('exotics', [
  (before, after) => {
    // Four standard errors of a digital on 10,000 paths.
    for (const stage of [before, after])
      for (const name of ['Local vol', 'Local-stochastic vol'])
        below(gap(stage.first, stage.curve(name)), 0.02)
    above(before.first.at(100) - after.first.at(100), 0.03)
  },
  (before, after) => {
    const call = (stage, name) => stage.curve(name, 'Up-and-out call').at(115)
    const [was, is] = [before, after].map((stage) => call(stage, 'Local-stochastic vol'))
    near(was / call(before, 'Local vol'), 1, 0.07)
    near((is - was) / (call(after, 'Heston') - was), 0.75, 0.2)
    above(is / was, 1.2)
  },
  (before, after) => {
    const kept = (stage, name) =>
      drop(stage.curve(name), 0.93, 1.03) / drop(stage.curve("Today's smile"), 0.93, 1.03)
    for (const name of ['Heston', 'Local vol', 'Local-stochastic vol'])
      near(kept(before, name), 1, 0.15)
    below(kept(after, 'Local vol'), 0.4)
    above(kept(after, 'Local-stochastic vol'), 0.5)
    above(kept(after, 'Heston'), 0.9)
  },
  (before, after) => {
    const today = before.curve('Sticky strike')
    below(gap(today, before.curve('Local vol')), 0.02)
    near(after.curve('Sticky delta').at(95), today.at(100), 0.02)
    above(after.curve('Local vol').at(100), today.at(100) + 1)
  },
])

checkLesson('gamma-clocks', [
  (before, after) => {
    near(peakOf(before.first), 3, 0.1)
    falls(after.first)
    above(top(after.first), 5)
  },
  (before, after) => {
    above(before.first.at(0.1) / after.first.at(0.1), 100)
    below(before.first.at(8) / after.first.at(8), 1.5)
    const { x, y } = after.first
    for (const i of [0, 100, 196])
      near(y[i] * Math.exp(x[i]) * Math.sqrt((2 * x[i]) / Math.PI), 1, 1e-6)
  },
  (before, after) => {
    const height = (stage) => top(stage.first) / top(stage.curve('Normal, same vol'))
    below(height(before), 1.1)
    above(height(after), 2)
    below(gap(before.curve('From the transform'), before.first), 1e-3)
  },
  (before, after) => {
    for (const name of ['VGSA', 'VGG']) below(gap(before.first, before.curve(name)), 1e-4)
    const skew = (name) => drop(after.curve(name), 80, 120)
    above(skew('VGG'), skew('Variance Gamma') + 1)
    above(skew('VGSA'), skew('VGG') + 1)
  },
])

checkLesson('spx-2004', [
  (before, after) => {
    above(rmse(before, 'CEV'), 2)
    near(rmse(after, 'CEV'), 1.02, 0.005)
    const [model, quotes] = ['CEV', 'Quotes'].map((name) =>
      after.curves.filter((curve) => curve.name === name).map((curve) => drop(curve, 0.8, 1.2)),
    )
    below(model[0], quotes[0] - 1)
    above(model[7], quotes[7] + 1)
    near(model[7] / model[0], 1, 0.2)
  },
  (before, after) => {
    for (const [name, best] of Object.entries({ Heston: 0.15, CEV: 1.02, BCG: 1.19 })) {
      above(rmse(before, name), 2)
      near(rmse(after, name), best, 0.005)
    }
  },
  (before, after) => {
    near(rmse(before, 'GARCH(1,1)'), 2, 0.25)
    below(rmse(before, 'NGARCH'), 0.5)
    below(drop(after.curve('NGARCH'), 0.9, 1.1), -2)
    above(rmse(after, 'NGARCH'), rmse(after, 'GARCH(1,1)'))
  },
  (before, after) => {
    near(rmse(before, 'Heston'), 0.15, 0.005)
    above(rmse(after, 'Heston'), 5 * rmse(before, 'Heston'))
    expect(after.curves.flatMap(({ x }) => x)).toHaveLength(88)
    const [lowest, low, , high, highest] = after.curves
    below(Math.max(...lowest.x, ...low.x), 0.95)
    above(Math.min(...high.x, ...highest.x), 0.94)
    below(mean([...lowest.y, ...highest.y]), 3.5)
  },
])

checkLesson('vix', [
  (before, after) => {
    near(before.curve('Heston').at(0), 20, 0.01)
    near(after.curve('Heston').at(0), 39, 0.5)
    near(after.curve('Heston').at(1), 21, 0.5)
  },
  (before, after) => {
    above(bottom(after.curve('Heston')), top(before.curve('Heston')))
    for (const stage of [before, after]) above(drop(stage.curve('Heston'), 1, 2), 10)
  },
  (before, after) => {
    below(spread(before.curve('Bergomi')), 2)
    above(spread(after.curve('Bergomi')), 20)
    falls({ y: after.curve('Bergomi').y.toReversed() })
  },
  (before, after) => {
    below(gap(before.curve('Bergomi', 'VIX smile'), after.curve('Bergomi', 'VIX smile')), 1e-6)
    const skew = (stage) => drop(stage.curve('Bergomi', 'Index smile'), 0.9, 1.1)
    below(skew(after), 0.4 * skew(before))
  },
])

checkLesson('checking-a-formula', [
  (before, after) => {
    above(gap(before.curve('Exact'), before.curve('Form B')), 1)
    below(gap(after.curve('Exact'), after.curve('Form B')), 1e-4)
    near(after.curve('Form B').at(100), 20, 1e-4)
    near(after.curve('Form A').at(100), 26, 0.1)
  },
  (before, after) => {
    const pale = ({ z }) =>
      mean(z.flat().map((error) => Number(error !== null && Math.abs(error) < 10)))
    for (const name of ['As published', 'Corrected']) {
      below(pale(before.curve(name)), 0.2)
      above(pale(after.curve(name)), 0.5)
    }
  },
  (before, after) => {
    near(before.curve('Formula').at(100), 28, 0.5)
    near(before.curve('Exact').at(100), 20, 0.1)
    near(after.curve('Exact').at(100), 40, 0.1)
    for (const stage of [before, after])
      near(stage.curve('Formula').at(100) / stage.curve('Exact').at(100), Math.SQRT2, 0.02)
  },
  (before, after) => {
    below(gap(before.curve('Formula'), before.curve('Mixing')), 1e-3)
    const excess = (strike) => after.curve('Formula').at(strike) - after.curve('Mixing').at(strike)
    below(excess(100), -0.5)
    for (const strike of [60, 150]) above(excess(strike), 1)
  },
])

checkLesson('variance-swaps', [
  (before, after) => {
    for (const stage of [before, after]) near(stage.first.at(1), 20, 1e-9)
    near(before.curves[1].at(1), 20, 1e-4)
    below(after.curves[1].at(1), 18)
  },
  (before, after) => {
    const excess = (stage) => stage.curve('Heston').at(150) - stage.curve('Heston: swap').at(150)
    near(excess(before), 0, 0.03)
    above(excess(after), 1)
  },
  (before, after) => {
    const excess = (stage) => stage.first.at(150) - stage.curves[1].at(150)
    near(excess(before), 0, 0.02)
    near(excess(after), -1.4, 0.1)
  },
])

checkLesson('trading-the-smile', [
  (before, after) => {
    near(before.first.at(100), -15.93, 0.005)
    near(after.first.at(100) / before.first.at(100), 1.5, 0.01)
  },
  (before, after) => {
    above(costIn(before), 0)
    below(costIn(after), 0)
  },
  (before, after) => above(costIn(after) / costIn(before), 1.5),
  (before, after) => below(costIn(after), costIn(before) - 0.3),
])

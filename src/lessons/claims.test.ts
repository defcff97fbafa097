// What each step of each lesson says, as a check on the drawn numbers. A claim has the values that
// the step asks for, and a check of the stage before and after they are set.
import { expect, test } from 'vitest'
import { chartsOf, findControls, openTab } from '../charts/chart.ts'
import { draw } from '../charts/draw.ts'
import { CHARTS, TABS } from '../charts/index.ts'
import { textOf } from '../figure/figure.ts'
import { valuesIn, wordsIn } from '../figure/flaws.ts'
import { answererHere } from '../jobs/answer-here.ts'
import { calibrate, price } from '../quant/index.ts'
import { setControl } from '../scene/controls.ts'
import { quotesOf } from '../scene/data.ts'
import { withOwnValues } from '../scene/sweeps.ts'
import { readLesson } from './lesson.ts'

const SMILE = 'Implied volatility smile'
const DENSITY = 'Implied density'

const near = (value, target, within) => {
  expect(value).toBeGreaterThanOrEqual(target - within)
  expect(value).toBeLessThanOrEqual(target + within)
}
const above = (value, bound) => expect(value).toBeGreaterThan(bound)
const below = (value, bound) => expect(value).toBeLessThan(bound)

const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length
const top = ({ y }) => Math.max(...y)
const bottom = ({ y }) => Math.min(...y)
const spread = (curve) => top(curve) - bottom(curve)
const peakOf = (curve) => curve.x[curve.y.indexOf(top(curve))]
const drop = (curve, from, to) => curve.at(from) - curve.at(to)
const falls = ({ y }) => expect(y).toEqual(y.toSorted((a, b) => b - a))
const kurtosis = ({ y }) => mean(y.map((v) => v ** 4)) / mean(y.map((v) => v ** 2)) ** 2
const areaOf = ({ x, y }, f = (value) => value) =>
  y.slice(1).reduce((sum, value, i) => sum + ((f(value) + f(y[i])) / 2) * (x[i + 1] - x[i]), 0)

/** The sizes of the gaps at the first curve's points. */
const gaps = (a, b, from = -Infinity, to = Infinity) =>
  a.x.flatMap((x, i) => (x >= from && x <= to ? Math.abs(a.y[i] - b.at(x)) : []))
const gap = (...range) => Math.max(...gaps(...range))

function correlation(a, b) {
  const [u, v] = [a, b].map((values) => values.map((value) => value - mean(values)))
  const moment = (p, q) => mean(p.map((value, i) => value * q[i]))
  return moment(u, v) / Math.sqrt(moment(u, u) * moment(v, v))
}

const rmse = (stage, name) => Number(stage.rows.find(([first]) => first === name)[1])
const claim = (set, check) => ({ set, check })
const BOTH_XI = (value) => ({ 'card.0.xi': value, 'card.1.xi': value })

const CLAIMS = {
  'vol-is-not-constant': [
    claim({ 'garch.window': 250 }, (before, after) => {
      const vol = after.curve('Close to close')
      below(top(vol), 0.6 * top(before.curve('Close to close')))
      above(top(vol), 5 * bottom(vol))
    }),
    claim({ 'garch.params.garch.alpha': 0 }, (before, after) => {
      above(kurtosis(before.curve('GARCH(1,1)')), 4)
      const [model, constant] = [after.curve('GARCH(1,1)'), after.curve('Constant vol')]
      below(gap(model, constant, 30), 0.03)
    }),
    claim({ 'garch.params.ngarch.c': 1 }, (before, after) => {
      near(drop(before.curve('NGARCH'), -2, 2), 0, 1e-6)
      const [impact, today] = [after.curve('NGARCH'), after.curve('Constant vol').at(0)]
      above(drop(impact, -4, 4), 5)
      above(impact.at(-1), today)
      below(impact.at(1), today)
    }),
    claim({ 'card.0.v0': 0.16 }, (before, after) => {
      near(before.first.at(5), 20, 1e-6)
      near(after.first.y[0], 40, 0.5)
      near(after.first.at(5), 23, 0.5)
    }),
  ],

  'smile-and-density': [
    claim({ 'card.0.sigma': 0.4 }, (before, after) => {
      near(before.first.at(100), 7.97, 0.005)
      near(after.first.at(100), 15.85, 0.005)
    }),
    claim({ 'card.0.xi': 0.8 }, (before, after) => {
      below(spread(before.first), 1e-4)
      below(after.first.at(100), 19)
      for (const strike of [65, 150]) above(after.first.at(strike), 21)
    }),
    claim({ 'card.0.xi': 0.8 }, (before, after) => {
      below(gap(before.curve('Heston', DENSITY), before.curve('Lognormal')), 1e-5)
      const [density, lognormal] = [after.curve('Heston', DENSITY), after.curve('Lognormal')]
      above(top(density), 1.1 * top(lognormal))
      for (const end of [55, 160]) above(density.at(end), lognormal.at(end))
    }),
    claim({ 'card.0.rho': -0.7 }, (before, after) => {
      const [was, is] = [before, after].map((stage) => stage.curve('Heston', DENSITY))
      above(peakOf(is), peakOf(was) + 4)
      above(is.at(55), 1.5 * was.at(55))
      above(drop(after.curve('Heston', SMILE), 90, 110), 3)
    }),
  ],

  jumps: [
    claim({ 'card.0.lambda': 1 }, (before, after) => {
      const gain = (strike) => after.first.at(strike) - before.first.at(strike)
      above(gain(85), 4 * Math.abs(gain(115)))
    }),
    claim({ 'card.0.jumpVol': 0.2 }, (before, after) => {
      const stated = ({ text }) => Number(/kurtosis ([\d.]+)/.exec(text)[1])
      near(stated(before), 3, 0.1)
      near(stated(after), 8, 0.2)
      for (const end of [-0.5, 0.5])
        above(after.first.at(end), 10 * after.curve('Lognormal').at(end))
    }),
    claim({ expiry: 5 }, (before, after) => {
      const share = drop(after.first, 95, 105) / drop(before.first, 95, 105)
      above(share, 0)
      below(share, 0.1)
    }),
    claim({ 'card.0.lambda': 0.05 }, (before, after) => {
      below(before.first.at(60), 0.05)
      near(after.first.at(60), 2.9, 0.05)
    }),
  ],

  leverage: [
    claim({ 'card.0.beta': 0 }, (before, after) => {
      below(spread(before.first), 1e-4)
      falls(after.first)
      above(spread(after.first), 5)
      near(after.first.at(100), 20, 0.1)
    }),
    claim({ 'card.0.beta': -1 }, (before, after) => {
      for (const stage of [before, after])
        near(drop(stage.curve('CEV implied vol'), 98, 102) / drop(stage.first, 98, 102), 0.5, 0.03)
      above(drop(after.first, 98, 102), 3 * drop(before.first, 98, 102))
    }),
    claim({ 'card.0.debt': 2 }, (before, after) => {
      near(before.first.at(100), 10, 1e-3)
      near(after.first.at(100), 27, 0.5)
      falls(after.first)
    }),
    claim({ 'card.1.beta': 0.55 }, (before, after) => {
      near(before.curve('CEV').at(100), before.curve('BCG').at(100), 0.1)
      above(gap(before.curve('CEV'), before.curve('BCG'), 70, 140), 1.5)
      below(gap(after.curve('CEV'), after.curve('BCG'), 70, 140), 0.1)
    }),
  ],

  heston: [
    claim({ 'card.0.theta': 0.09, 'card.0.v0': 0.01 }, (_, after) => {
      near(after.first.y[0], 10, 1)
      near(after.first.at(5), 29, 1)
    }),
    claim({ 'card.0.kappa': 5 }, (before, after) => {
      near(before.first.at(1), 16, 0.5)
      near(after.first.at(1), 27, 0.5)
    }),
    claim({ 'card.0.xi': 1 }, (before, after) => {
      const [was, is] = [before.curve('Heston, ξ = 0.1'), after.curve('Heston, ξ = 1')]
      near(is.at(100), 17, 0.5)
      for (const strike of [60, 150]) above(is.at(strike), was.at(strike) + 3)
      below(spread(after.curve('Heston, ξ = 0')), 1e-4)
    }),
    claim({ 'card.0.rho': -0.7 }, (before, after) => {
      near(drop(before.first, -0.3, 0.3), 0, 1e-4)
      above(after.first.at(-0.3), before.first.at(-0.3) + 2)
      below(after.first.at(0.3), before.first.at(0.3) - 2)
    }),
    claim(BOTH_XI(0.2), (before, after) => {
      for (const name of ['Series', 'Mixing']) {
        below(before.curve(name).at(100), 0)
        near(after.curve(name).at(100) / before.curve(name).at(100), 3.9, 0.11)
        expect(after.curve(`${name} at ξ = 0.1`).y).toEqual(before.curve(name).y)
      }
    }),
    claim(BOTH_XI(0.2), (before, after) => {
      for (const name of ['Series', 'Mixing']) {
        above(before.curve(name).at(80), 0)
        below(before.curve(name).at(120), 0)
        near(bottom(after.curve(name)) / bottom(before.curve(name)), 2, 0.2)
      }
      below(gap(after.curve('Series'), after.curve('Mixing')), -0.1 * bottom(after.first))
    }),
  ],

  sabr: [
    claim({ 'card.0.nu': 0.8 }, (before, after) => {
      falls(before.first)
      above(drop(after.first, 160, 120), 2)
      for (const strike of [60, 150]) above(after.first.at(strike), before.first.at(strike) + 3)
    }),
    claim({ 'card.1.rho': -0.2 }, (before, after) => {
      const apart = (stage) => gap(stage.first, stage.curve('Skew from ρ'), 85, 120)
      above(apart(before), 0.7)
      below(apart(after), 0.25)
    }),
    claim({ expiry: 10 }, (before, after) => {
      below(gap(before.curve('Formula'), before.curve('PDE')), 0.2)
      const excess = (k) => after.curve('Formula').at(k) - after.curve('PDE').at(k)
      near(excess(0), 8, 0.5)
      above(excess(-0.6), 12)
    }),
    claim({ expiry: 10 }, (before, after) => {
      above(bottom(before.first), 0)
      below(after.first.at(-1.5), -0.05)
      below(Math.max(...after.first.x.filter((_, i) => after.first.y[i] < 0)), 0)
      expect(after.text).toContain('negative density')
    }),
  ],

  garch: [
    claim({ 'garch.params.garch.beta': 0.6 }, (before, after) => {
      const atLag = ({ first }) => first.y[first.x.indexOf(20)]
      const noise = 1.96 / Math.sqrt(5000)
      above(atLag(before), 3 * noise)
      near(atLag(after), 0, noise)
    }),
    claim({ 'garch.stepsPerDay': 64 }, (before, after) => {
      const onParabola = ({ first: { x, y } }) =>
        correlation(
          x.map((z) => z * z),
          y,
        )
      above(onParabola(before), 0.95)
      near(onParabola(after), 0, 0.25)
    }),
    claim({ 'garch.stepsPerDay': 64 }, (before, after) => {
      const apart = (stage, name) => Math.abs(stage.curve(name).at(0) - stage.first.at(0))
      below(apart(after, '64 steps a day'), 0.5 * apart(before, '2 steps a day'))
      above(apart(after, 'One step a day'), 0.25)
    }),
    claim({ 'premium.0.lambda': -2 }, (before, after) => {
      below(gap(before.first, before.curve('With none')), 1e-6)
      const gains = after.first.y.map((vol, i) => vol - before.first.y[i])
      above(gains[0], 0)
      falls({ y: gains.toReversed() })
      above(after.first.at(5), 22)
    }),
  ],

  fourier: [
    claim({ 'methods.strike': 0.6 }, (before, after) => {
      const surviving = ({ first }) => areaOf(first) / areaOf(first, Math.abs)
      above(surviving(before), 0.6)
      near(surviving(after), 0, 0.15)
      for (const { first, text } of [before, after])
        near(areaOf(first), Number(/put ([\d.]+)/.exec(text)[1]), 0.02)
    }),
    claim({ 'methods.contour': 0.5 }, (before, after) => {
      near(areaOf(before.first) - areaOf(after.first), 100, 0.1)
      expect(after.text).toContain(`residues 100 = ${/put [\d.]+/.exec(before.text)[0]}`)
    }),
    claim({ expiry: 30 }, (_, after) => {
      near(after.first.at(30), 19.25, 0.005)
      const skew = after.curve('Heston', 'Skew term structure')
      near(skew.at(30) / skew.at(1), 0, 0.1)
      expect(longCall('long-term').warnings[0]).toContain('a vol of 19.4%')
    }),
    claim({ expiry: 30 }, (before, after) => {
      const shortfall = (stage) => stage.curve('Exact').at(0) - stage.curve('Formula').at(0)
      above(shortfall(before), 12)
      near(shortfall(after), 6, 0.5)
      const [formula, exact] = ['long-term', 'fourier'].map((method) => longCall(method).prices[0])
      near((100 - formula) / (100 - exact), 3.3, 0.05)
    }),
  ],

  'local-vol': [
    claim({ 'card.0.rho': 0.5 }, (before, after) => {
      for (const stage of [before, after]) below(gap(stage.first, stage.curve('Local vol')), 0.1)
      below(drop(after.curve('Local vol'), 90, 110), -2)
    }),
    claim({ 'surface.treeSteps': 40 }, (before, after) => {
      expect(before.curve('Overridden').x).toEqual([])
      const repairs = after.curve('Overridden')
      above(repairs.x.length, 2)
      above(bottom(repairs), 130)
      above(Math.min(...repairs.x), 0.5)
      above(after.curve('Tree').x.length, 3 * before.curve('Tree').x.length)
    }),
    claim({ 'surface.noise': 0.002 }, (before, after) => {
      below(mean(gaps(before.curve('Noisy quotes'), before.curve('Exact local vol'))), 0.4)
      above(gap(after.curve('Noisy quotes'), after.curve('Exact local vol')), 10)
      below(gap(after.curve('Noisy'), after.curve('Exact')), 0.6)
    }),
    claim({ 'surface.penalty': 0.2 }, async (before, after, set) => {
      const error = (stage) => mean(gaps(stage.curve('Smoothed'), stage.curve('Exact local vol')))
      above(error(before), 2)
      below(error(after), 0.6)
      above(error(await set({ 'surface.penalty': 10 })), 1.3 * error(after))
    }),
  ],

  exotics: [
    claim({ 'card.0.rho': 0 }, (before, after) => {
      // Four standard errors of a digital on 10,000 paths.
      for (const stage of [before, after])
        for (const name of ['Local vol', 'Local-stochastic vol'])
          below(gap(stage.first, stage.curve(name)), 0.02)
      above(before.first.at(100) - after.first.at(100), 0.03)
    }),
    claim({ 'examples.lsv.mix': 1 }, (before, after) => {
      const call = (stage, name) => stage.curve(name, 'Up-and-out call').at(115)
      const [was, is] = [before, after].map((stage) => call(stage, 'Local-stochastic vol'))
      near(was / call(before, 'Local vol'), 1, 0.07)
      near((is - was) / (call(after, 'Heston') - was), 0.75, 0.2)
      above(is / was, 1.2)
    }),
    claim({ 'dynamics.start': 2 }, (before, after) => {
      const kept = (stage, name) =>
        drop(stage.curve(name), 0.93, 1.03) / drop(stage.curve("Today's smile"), 0.93, 1.03)
      for (const name of ['Heston', 'Local vol', 'Local-stochastic vol'])
        near(kept(before, name), 1, 0.15)
      below(kept(after, 'Local vol'), 0.4)
      above(kept(after, 'Local-stochastic vol'), 0.5)
      above(kept(after, 'Heston'), 0.9)
    }),
    claim({ 'dynamics.move': -0.05 }, (before, after) => {
      const today = before.curve('Sticky strike')
      below(gap(today, before.curve('Local vol')), 0.02)
      near(after.curve('Sticky delta').at(95), today.at(100), 0.02)
      above(after.curve('Local vol').at(100), today.at(100) + 1)
    }),
  ],

  'gamma-clocks': [
    claim({ 'functions.arguments.shape': 0.5 }, (before, after) => {
      near(peakOf(before.first), 3, 0.1)
      falls(after.first)
      above(top(after.first), 5)
    }),
    claim({ 'functions.arguments.order': 0.5 }, (before, after) => {
      above(before.first.at(0.1) / after.first.at(0.1), 100)
      below(before.first.at(8) / after.first.at(8), 1.5)
      const { x, y } = after.first
      for (const i of [0, 100, 196])
        near(y[i] * Math.exp(x[i]) * Math.sqrt((2 * x[i]) / Math.PI), 1, 1e-6)
    }),
    claim({ expiry: 0.3 }, (before, after) => {
      const height = (stage) => top(stage.first) / top(stage.curve('Normal, same vol'))
      below(height(before), 1.1)
      above(height(after), 2)
      below(gap(before.curve('From the transform'), before.first), 1e-3)
    }),
    claim({ 'card.1.lambda': 3, 'card.2.nuA': 0.5 }, (before, after) => {
      for (const name of ['VGSA', 'VGG']) below(gap(before.first, before.curve(name)), 1e-4)
      const skew = (name) => drop(after.curve(name), 80, 120)
      above(skew('VGG'), skew('Variance Gamma') + 1)
      above(skew('VGSA'), skew('VGG') + 1)
    }),
  ],

  'spx-2004': [
    claim({ 'card.0.beta': -0.16 }, (before, after) => {
      above(rmse(before, 'CEV'), 2)
      near(rmse(after, 'CEV'), 1.02, 0.005)
      const [model, quotes] = ['CEV', 'Quotes'].map((name) =>
        after.curves.filter((curve) => curve.name === name).map((curve) => drop(curve, 0.8, 1.2)),
      )
      below(model[0], quotes[0] - 1)
      above(model[7], quotes[7] + 1)
      near(model[7] / model[0], 1, 0.2)
    }),
    {
      press: 'Fit all',
      check(before, after) {
        for (const [name, best] of Object.entries({ Heston: 0.15, CEV: 1.02, BCG: 1.19 })) {
          above(rmse(before, name), 2)
          near(rmse(after, name), best, 0.005)
        }
      },
    },
    claim({ 'card.1.c': -0.77 }, (before, after) => {
      near(rmse(before, 'GARCH(1,1)'), 2, 0.25)
      below(rmse(before, 'NGARCH'), 0.5)
      below(drop(after.curve('NGARCH'), 0.9, 1.1), -2)
      above(rmse(after, 'NGARCH'), rmse(after, 'GARCH(1,1)'))
    }),
    claim({ 'card.0.rho': -0.3 }, (before, after) => {
      near(rmse(before, 'Heston'), 0.15, 0.005)
      above(rmse(after, 'Heston'), 5 * rmse(before, 'Heston'))
      expect(after.curves.flatMap(({ x }) => x)).toHaveLength(88)
      const [lowest, low, , high, highest] = after.curves
      below(Math.max(...lowest.x, ...low.x), 0.95)
      above(Math.min(...high.x, ...highest.x), 0.94)
      below(mean([...lowest.y, ...highest.y]), 3.5)
    }),
  ],

  vix: [
    claim({ 'card.0.v0': 0.16 }, (before, after) => {
      near(before.curve('Heston').at(0), 20, 0.01)
      near(after.curve('Heston').at(0), 39, 0.5)
      near(after.curve('Heston').at(1), 21, 0.5)
    }),
    claim({ 'card.0.xi': 0.7 }, (before, after) => {
      above(bottom(after.curve('Heston')), top(before.curve('Heston')))
      for (const stage of [before, after]) above(drop(stage.curve('Heston'), 1, 2), 10)
    }),
    claim({ 'examples.bergomi.gamma': 0.4 }, (before, after) => {
      below(spread(before.curve('Bergomi')), 2)
      above(spread(after.curve('Bergomi')), 20)
      falls({ y: after.curve('Bergomi').y.toReversed() })
    }),
    claim({ 'examples.bergomi.rhoSX': 0 }, (before, after) => {
      below(gap(before.curve('Bergomi', 'VIX smile'), after.curve('Bergomi', 'VIX smile')), 1e-6)
      const skew = (stage) => drop(stage.curve('Bergomi', 'Index smile'), 0.9, 1.1)
      below(skew(after), 0.4 * skew(before))
    }),
  ],

  'checking-a-formula': [
    claim({ 'card.0.xi': 0 }, (before, after) => {
      above(gap(before.curve('Exact'), before.curve('Corrected')), 1)
      below(gap(after.curve('Exact'), after.curve('Corrected')), 1e-4)
      near(after.curve('Corrected').at(100), 20, 1e-4)
      near(after.curve('As published').at(100), 26, 0.1)
    }),
    claim({ 'methods.strike': 0.5 }, (before, after) => {
      const pale = ({ z }) =>
        mean(z.flat().map((error) => Number(error !== null && Math.abs(error) < 10)))
      for (const name of ['As published', 'Corrected']) {
        below(pale(before.curve(name)), 0.2)
        above(pale(after.curve(name)), 0.5)
      }
    }),
    claim({ 'card.0.v0': 0.16, 'card.1.v0': 0.16 }, (before, after) => {
      near(before.curve('Formula').at(100), 28, 0.5)
      near(before.curve('Exact').at(100), 20, 0.1)
      near(after.curve('Exact').at(100), 40, 0.1)
      for (const stage of [before, after])
        near(stage.curve('Formula').at(100) / stage.curve('Exact').at(100), Math.SQRT2, 0.02)
    }),
    claim(BOTH_XI(0.4), (before, after) => {
      below(gap(before.curve('Formula'), before.curve('Mixing')), 1e-3)
      const excess = (strike) =>
        after.curve('Formula').at(strike) - after.curve('Mixing').at(strike)
      below(excess(100), -0.5)
      for (const strike of [60, 150]) above(excess(strike), 1)
    }),
  ],
}

/** The ten-year call at a vol of 20%, which the lesson on Fourier pricing quotes and does not draw. */
function longCall(method) {
  return price({
    model: 'heston',
    params: { v0: 0.04, kappa: 2, theta: 0.04, xi: 0.5, rho: -0.5 },
    market: { spot: 100, rate: 0, dividend: 0 },
    expiry: 10,
    strikes: [100],
    method,
  })
}

/** Without its gaps, and with a straight line between its points. Beyond its ends it is NaN. */
function curveOf({ x: xs, y: ys, ...rest }) {
  if (rest.z) return { ...rest, x: xs, y: ys }
  const [x, y] = [xs, ys].map((values) => values.filter((_, i) => ys[i] !== null))
  function at(place) {
    const i = x.findIndex((each) => each >= place)
    if (x[i] === place) return y[i]
    return y[i - 1] + ((y[i] - y[i - 1]) * (place - x[i - 1])) / (x[i] - x[i - 1])
  }
  return { ...rest, x, y, at }
}

/** What a step shows in this scene. */
async function stageOf(step, scene, answer) {
  const charts = step.charts ?? chartsOf(openTab(step.view, TABS[step.view], scene), scene)
  const shown = withOwnValues(scene, findControls(step.sliders, scene, CHARTS))
  const figures = await answer((ask) => charts.map((chart) => draw(chart, shown, ask)))
  for (const figure of figures)
    expect(valuesIn(figure).some(Number.isFinite), wordsIn(figure)).toBe(true)
  const curves = figures.flatMap(({ title, series, sheets }) =>
    (series ?? sheets ?? []).map((each) => curveOf({ ...each, chart: title })),
  )
  return {
    curves,
    first: curves[0],
    text: figures.map(wordsIn).join('\n'),
    rows: figures.flatMap(({ rows = [] }) => rows.map(({ cells }) => cells.map(textOf))),
    curve(name, chart) {
      const found = curves.find((each) => each.name === name && (!chart || each.chart === chart))
      expect(found, `the curve ${name}`).toBeDefined()
      return found
    },
  }
}

/** What the button "Fit all" does. */
const fitted = (scene) => ({
  ...scene,
  cards: scene.cards.map((card) => ({
    ...card,
    params: calibrate({ model: card.model, ...quotesOf(scene) }).params,
  })),
})

const FILES = import.meta.glob('./content/*.json', { eager: true, import: 'default' })
const LESSONS = Object.keys(FILES)
  .sort()
  .map((name) => readLesson(FILES[name]))

test('every step has a claim, and every claim a step', () => {
  expect(Object.entries(CLAIMS).map(([id, claims]) => [id, claims.length])).toEqual(
    LESSONS.map(({ id, steps }) => [id, steps.length]),
  )
})

test.each(LESSONS.flatMap(({ id, steps }) => steps.map((step, index) => [id, index + 1, step])))(
  '%s, step %i, says what its charts show',
  async (id, number, step) => {
    const { set: values = {}, press, check } = CLAIMS[id][number - 1]
    expect(Object.keys(values)).toEqual(step.sliders)
    for (const asked of press ? [press] : Object.values(values))
      expect(step.predict.replaceAll('−', '-')).toContain(press ?? `to ${asked}`)

    const answer = answererHere()
    let { scene } = step
    function set(next) {
      for (const control of findControls(Object.keys(next), scene, CHARTS))
        scene = setControl(control, next[control.id])(scene)
      return stageOf(step, scene, answer)
    }
    const before = await set({})
    if (press) scene = fitted(scene)
    await check(before, await set(values), set)
  },
)

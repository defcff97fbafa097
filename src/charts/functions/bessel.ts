import type { Axis } from '../../figure/figure.ts'
import type { Scene } from '../../scene/schema.ts'
import { choice, slider } from '../../scene/settings.ts'
import type { Chart } from '../chart.ts'
import { SCALE_NAMES } from '../common/axes.ts'
import { gridOver } from '../common/grids.ts'
import { functionLines, upTo } from './function-lines.ts'

const ORDER = slider('functions.arguments.order', {
  symbol: 'ν',
  label: 'Order',
  meaning: 'A higher order is steeper near zero. Its sign makes no difference.',
  domain: { min: -100, max: 100 },
  slider: { min: -6, max: 6 },
  default: 2.5,
})

const ARGUMENT = slider('functions.arguments.argument', {
  symbol: 'x',
  label: 'Argument',
  meaning: 'Where K is read for the chart against the order.',
  domain: { min: 1e-6, max: 500 },
  slider: { min: 0.1, max: 8, scale: 'log' },
  default: 1.5,
})

const SCALE = choice('functions.besselScale', 'Scale', SCALE_NAMES, {
  role: 'axes',
  default: 'log',
})

const valueAxis = (scene: Scene, logCeiling: number): Axis =>
  SCALE.of(scene) === 'log'
    ? { title: 'K(ν, x), log scale', log: true, limits: [0, logCeiling] }
    : { title: 'K(ν, x)', includesZero: true, limits: [0, 5] }

export const besselByArgument: Chart = {
  id: 'bessel-k',
  title: 'Bessel K against its argument',
  summary: 'The modified Bessel function of the second kind, for several orders.',
  reads: [ORDER, ARGUMENT, SCALE],
  figure: (scene, ask, viewport) =>
    functionLines(ask, {
      name: 'besselK',
      symbols: ['ν'],
      curves: [[ORDER.of(scene)], [0], [1], [4]],
      points: upTo(viewport, (each) => Math.max(8, Math.abs(ORDER.of(each)), ARGUMENT.of(each))),
      x: { title: 'Argument x' },
      y: valueAxis(scene, 5e4),
      guides: [{ axis: 'x', value: ARGUMENT.of(scene), label: 'x' }],
    }),
}

export const besselByOrder: Chart = {
  id: 'bessel-k-order',
  title: 'Bessel K against its order',
  summary: 'The same function as its order varies, for several arguments.',
  reads: besselByArgument.reads,
  figure(scene, ask, { x, scenes }) {
    const reach = Math.max(6, ...scenes.map((each) => Math.abs(ORDER.of(each))))
    return functionLines(ask, {
      name: 'besselKByOrder',
      symbols: ['x'],
      curves: [[ARGUMENT.of(scene)], [0.5], [3], [6]],
      points: gridOver(x, [[-reach, reach]], 120),
      x: { title: 'Order ν' },
      y: valueAxis(scene, 1e8),
      guides: [{ axis: 'x', value: ORDER.of(scene), label: 'ν' }],
    })
  },
}

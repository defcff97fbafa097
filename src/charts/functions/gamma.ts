import { roundGrid } from '../../quant/math/grid.ts'
import type { Scene } from '../../scene/schema.ts'
import { slider } from '../../scene/settings.ts'
import type { Chart } from '../chart.ts'
import { gridAcross } from '../common/grids.ts'
import { FUNCTION_POINTS, functionLines, upTo } from './function-lines.ts'

const SHAPE = slider('functions.arguments.shape', {
  symbol: 'a',
  label: 'Shape',
  meaning: '1 is the exponential law. A large shape is nearly normal.',
  domain: { min: 0.01, max: 1000 },
  slider: { min: 0.2, max: 12, scale: 'log' },
  default: 3,
})

const STRETCH = slider('functions.arguments.scale', {
  symbol: 's',
  label: 'Scale',
  meaning: 'Stretches the density: its mean is a × s.',
  domain: { min: 1e-3, max: 1000 },
  slider: { min: 0.25, max: 4, scale: 'log' },
  default: 1,
})

/** A round end that covers the bulk of a gamma law of scale 1. */
const reachOf = (scene: Scene): number =>
  20 * Math.ceil((SHAPE.of(scene) + 3 * Math.sqrt(SHAPE.of(scene))) / 23)

const shapes = (scene: Scene): number[][] => [[SHAPE.of(scene)], [0.5], [1], [6], [10]]

export const gammaFunction: Chart = {
  id: 'gamma-function',
  title: 'Gamma function',
  summary: 'The factorial, extended to every real number but its poles.',
  reads: [SHAPE],
  figure(scene, ask, { x }) {
    // Each pole must be among the points, or the curve would be joined across it.
    const [low, high] = x ?? [-4, 5]
    const poles = Array.from({ length: 170 }, (_, i) => 0 - i).filter(
      (pole) => pole > low && pole < high,
    )
    return functionLines(ask, {
      name: 'gamma',
      symbols: [],
      curves: [[]],
      points: [...new Set([...gridAcross([low, high], 900), ...poles])].sort((a, b) => a - b),
      x: { title: 'Argument x' },
      y: { title: 'Γ(x)', ...(x && low > 0 ? { includesZero: true } : { range: [-8, 12] }) },
      guides: [{ axis: 'x', value: SHAPE.of(scene), label: 'a' }],
    })
  },
}

export const gammaDensityChart: Chart = {
  id: 'gamma-density',
  title: 'Gamma density',
  summary: 'The law of the random clock in Variance Gamma.',
  reads: [SHAPE, STRETCH],
  figure: (scene, ask, viewport) =>
    functionLines(ask, {
      name: 'gammaDensity',
      symbols: ['a', 's'],
      curves: [SHAPE.of(scene), 2, 6].map((shape) => [shape, STRETCH.of(scene)]),
      points: upTo(
        viewport,
        (each) => reachOf(each) * 2 ** Math.round(Math.log2(STRETCH.of(each))),
      ),
      x: { title: 'Value x' },
      y: {
        title: 'Density',
        includesZero: true,
        limits: [0, 1 / STRETCH.of(scene)],
      },
    }),
}

export const incompleteGamma: Chart = {
  id: 'incomplete-gamma',
  title: 'Incomplete gamma function P(a, x)',
  summary: 'The chance that a gamma variable lies below x.',
  reads: [SHAPE],
  figure: (scene, ask, viewport) =>
    functionLines(ask, {
      name: 'gammaP',
      symbols: ['a'],
      curves: shapes(scene),
      points: [...((viewport.x?.[0] ?? 0) <= 0 ? [0] : []), ...upTo(viewport, reachOf)],
      x: { title: 'Upper limit x' },
      y: { title: 'Probability P(a, x)', range: [0, 1.03] },
    }),
}

export const incompleteGammaInverse: Chart = {
  id: 'incomplete-gamma-inverse',
  title: 'Inverse of P(a, x)',
  summary: 'The quantiles of the gamma law.',
  reads: [SHAPE],
  figure: (scene, ask, { x }) =>
    functionLines(ask, {
      name: 'gammaPInverse',
      symbols: ['a'],
      curves: shapes(scene),
      points: x
        ? gridAcross(x, FUNCTION_POINTS, [0, 1])
        : [0, 0.0001, 0.001, 0.002, ...roundGrid(0.004, 0.996, 190), 0.998],
      x: { title: 'Probability p', range: [0, 1] },
      y: { title: 'The x at which P(a, x) = p', includesZero: true },
    }),
}

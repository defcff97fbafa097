// Each chart of a special function: what to tabulate, and how to describe it.
import type { LineFigure } from '../../figure/figure.ts'
import type { TableRequest } from '../../jobs/function-tables.ts'
import { linearGrid, roundGrid } from '../../quant/math/grid.ts'
import type { Scene } from '../../scene/schema.ts'
import { formatNumber } from '../../text/numbers.ts'

type Settings = Scene['functions']

export interface FunctionChart {
  /** `settled` fixes the points, so that the axis holds during a drag. */
  request(now: Settings, settled: Settings): TableRequest
  describe(request: TableRequest, now: Settings): Pick<LineFigure, 'title' | 'x' | 'y' | 'guides'>
  /** The symbols of the fixed arguments. */
  symbols: string[]
}

const FAMILY_OF_ORDERS = [0, 1, 4]
const FAMILY_OF_SHAPES = [0.5, 1, 6, 10]

/** The chosen curve comes first, and so gets the solid pen. */
const family = (chosen: number, others: number[]): number[][] =>
  [chosen, ...others].map((value) => [value])

/** From just above zero, with more points there, where these functions turn fastest. */
const upTo = (end: number): number[] =>
  linearGrid(0.02, 1, 197).map((t) => Number((end * t * t).toPrecision(5)))

/** A round end that covers the bulk of a gamma law of scale 1. */
const reachOf = (shape: number): number => 20 * Math.ceil((shape + 3 * Math.sqrt(shape)) / 23)

const besselAxis = ({ besselScale }: Settings, ceiling: number): LineFigure['y'] =>
  besselScale === 'log'
    ? { title: 'K(ν, x), log scale', log: true, limits: [0, 1e4 * ceiling] }
    : { title: 'K(ν, x)', includesZero: true, limits: [0, ceiling] }

const besselByArgument: FunctionChart = {
  symbols: ['ν'],
  request: (now, settled) => ({
    name: 'besselK',
    curves: family(now.arguments.order, FAMILY_OF_ORDERS),
    points: upTo(Math.max(8, Math.abs(settled.arguments.order), settled.arguments.argument)),
  }),
  describe: (_, now) => ({
    title: 'Bessel K against its argument',
    x: { title: 'Argument x' },
    y: besselAxis(now, 5),
    guides: [{ axis: 'x', value: now.arguments.argument, label: 'x' }],
  }),
}

const besselByOrder: FunctionChart = {
  symbols: ['x'],
  request(now, settled) {
    const reach = Math.max(6, Math.abs(settled.arguments.order))
    return {
      name: 'besselKByOrder',
      curves: family(now.arguments.argument, [0.5, 3, 6]),
      points: roundGrid(-reach, reach, 120),
    }
  },
  describe: (_, now) => ({
    title: 'Bessel K against its order',
    x: { title: 'Order ν' },
    y: besselAxis(now, now.besselScale === 'log' ? 1e4 : 5),
    guides: [{ axis: 'x', value: now.arguments.order, label: 'ν' }],
  }),
}

const gammaFunction: FunctionChart = {
  symbols: [],
  request: () => ({ name: 'gamma', curves: [[]], points: roundGrid(-4, 5, 900) }),
  describe: (_, now) => ({
    title: 'Gamma function',
    x: { title: 'Argument x' },
    y: { title: 'Γ(x)', range: [-8, 12] },
    guides: [{ axis: 'x', value: now.arguments.shape, label: 'a' }],
  }),
}

const gammaDensity: FunctionChart = {
  symbols: ['a', 's'],
  request: ({ arguments: { shape, scale } }, { arguments: settled }) => ({
    name: 'gammaDensity',
    curves: [shape, 2, 6].map((each) => [each, scale]),
    points: upTo(reachOf(settled.shape) * 2 ** Math.round(Math.log2(settled.scale))),
  }),
  describe: ({ curves: [[, scale]] }) => ({
    title: 'Gamma density',
    x: { title: 'Value x' },
    y: { title: 'Density (per unit of x)', includesZero: true, limits: [0, 1 / scale] },
  }),
}

const incompleteGamma: FunctionChart = {
  symbols: ['a'],
  request: (now, settled) => ({
    name: 'gammaP',
    curves: family(now.arguments.shape, FAMILY_OF_SHAPES),
    points: [0, ...upTo(reachOf(settled.arguments.shape))],
  }),
  describe: () => ({
    title: 'Incomplete gamma function P(a, x)',
    x: { title: 'Upper limit x' },
    y: { title: 'Probability P(a, x)', range: [0, 1.03] },
  }),
}

const incompleteGammaInverse: FunctionChart = {
  symbols: ['a'],
  request: (now) => ({
    name: 'gammaPInverse',
    curves: family(now.arguments.shape, FAMILY_OF_SHAPES),
    points: [0, 0.0001, 0.001, 0.002, ...roundGrid(0.004, 0.996, 190), 0.998],
  }),
  describe: () => ({
    title: 'Inverse of P(a, x)',
    x: { title: 'Probability p', range: [0, 1] },
    y: { title: 'The x at which P(a, x) = p', includesZero: true },
  }),
}

export const FUNCTION_CHARTS = {
  bessel: [besselByArgument, besselByOrder],
  gamma: [gammaFunction, gammaDensity],
  'incomplete-gamma': [incompleteGamma, incompleteGammaInverse],
}

export const curveName = (symbols: string[], fixed: number[]): string =>
  symbols.map((symbol, i) => `${symbol} = ${formatNumber(fixed[i])}`).join(', ') || 'Γ(x)'

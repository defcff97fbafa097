import { namesIn, parseFormula } from '../formulas/parse.ts'
import { InputError } from '../input-error.ts'
import { ANY_NUMBER, refuse, requireObject } from '../validation.ts'
import {
  LONG_RUN_VARIANCE,
  MEAN_REVERSION,
  SPOT_CORRELATION,
  VARIANCE_TODAY,
  VOL_OF_VARIANCE,
} from './common-parameters.ts'
import type { Formulas, Model, Parameter, Params, Preset } from './model.ts'
import { stochasticVol } from './processes/stochastic-vol.ts'
import { evaluator, type ParsedFormulas, typedProcess } from './processes/typed-process.ts'

const MOST_NAMES = 24

const FIXED: Record<string, Parameter> = {
  v0: {
    ...VARIANCE_TODAY,
    label: 'Start of v',
    meaning: 'The value of v today.',
    domain: ANY_NUMBER,
    readout: undefined,
  },
  rho: SPOT_CORRELATION,
  gamma: {
    symbol: 'γ',
    label: 'Level power',
    meaning: 'Below zero, vol rises as the spot falls, as in CEV.',
    domain: ANY_NUMBER,
    slider: { min: -2, max: 0 },
    default: 0,
  },
}

/** Names that the presets use get a fitting slider. */
const FAMILIAR = new Map<string, Pick<Parameter, 'symbol' | 'slider' | 'default'>>([
  ['kappa', MEAN_REVERSION],
  ['theta', LONG_RUN_VARIANCE],
  ['xi', { ...VOL_OF_VARIANCE, slider: { min: 0, max: 3 } }],
  ['mu', { symbol: 'μ', slider: { min: -1, max: 1 }, default: 0 }],
])

function parameterNamed(name: string): Parameter {
  const familiar = FAMILIAR.get(name)
  return {
    symbol: familiar?.symbol ?? '',
    label: name,
    meaning: 'A name in your formulas.',
    domain: ANY_NUMBER,
    slider: familiar?.slider ?? { min: -3, max: 3 },
    default: familiar?.default ?? 1,
    isRequired: !familiar,
  }
}

const REVERTING = 'kappa*(theta-v)'

const PRESETS: Required<Preset>[] = [
  {
    name: 'Heston',
    formulas: { f: 'sqrt(v)', b: REVERTING, a: 'xi*sqrt(v)', floor: true },
    params: { v0: 0.04, rho: -0.7, gamma: 0, kappa: 1.5, theta: 0.06, xi: 0.5 },
  },
  {
    name: 'Hull–White',
    formulas: { f: 'sqrt(v)', b: 'mu*v', a: 'xi*v', floor: true },
    params: { v0: 0.045, rho: -0.5, gamma: 0, mu: 0, xi: 1.2 },
  },
  {
    name: 'Stein–Stein',
    formulas: { f: 'v', b: REVERTING, a: 'xi', floor: false },
    params: { v0: 0.19, rho: -0.6, gamma: 0, kappa: 2, theta: 0.19, xi: 0.2 },
  },
  {
    name: 'GARCH diffusion',
    formulas: { f: 'sqrt(v)', b: REVERTING, a: 'xi*v', floor: true },
    params: { v0: 0.04, rho: -0.7, gamma: 0, kappa: 3, theta: 0.05, xi: 2 },
  },
]

/** With the share as the unit, v has the drift b + ρaf. If that outgrows v, v can explode (Sin, 1998). */
function canLoseForward(formulas: ParsedFormulas, params: Params): boolean {
  const [f, b, a] = (['f', 'b', 'a'] as const).map((name) => evaluator(formulas, name, params))
  const growth = (v: number): number => (b(v) + params.rho * a(v) * f(v)) / v
  const explodes = (side: number): boolean => {
    const [near, far] = [growth(side * 1e10), growth(side * 1e14)]
    return far > 0 && (far === Infinity || far > 2 * Math.abs(near))
  }
  return params.gamma > 0 || (params.gamma === 0 && (explodes(1) || explodes(-1)))
}

const OVERSHOOTS =
  'v often reaches zero within a step, which biases the paths: more steps would help'

/**
 * In vol, roughly. It grows with a step's variance over the square of v's distance from zero, by a
 * factor that was measured on Heston's formulas.
 */
function edgeBias(formulas: ParsedFormulas, params: Params, expiry: number, steps: number): number {
  const [f, b, a] = (['f', 'b', 'a'] as const).map((name) => evaluator(formulas, name, params))
  if (!formulas.floor && Number.isFinite(f(-1) + a(-1))) return 0
  let [v, mean] = [params.v0, 0]
  for (let step = 0; step < 200; step++) mean += (v = Math.max(v + (b(v) * expiry) / 200, 0)) / 200
  return (0.01 * Math.abs(f(mean)) * (a(mean) / mean) ** 2 * expiry) / steps
}

function parseAll(formulas: Formulas): ParsedFormulas {
  requireObject('formulas', formulas, 'an object with the texts f, b and a')
  const { floor = false } = formulas
  if (typeof floor !== 'boolean') refuse('formulas.floor', 'true or false', floor)
  const [f, b, a] = (['f', 'b', 'a'] as const).map((name) => {
    const text = formulas[name]
    if (typeof text !== 'string') refuse(`formulas.${name}`, 'a formula as text', text)
    return parseFormula(`formulas.${name}`, text)
  })
  return { f, b, a, floor }
}

function withFormulas(formulas: Formulas): Model {
  const parsed = parseAll(formulas)
  const names = new Set([parsed.f, parsed.b, parsed.a].flatMap(namesIn))
  const own = [...names].filter((name) => name !== 'v' && !Object.hasOwn(FIXED, name))
  if (own.length > MOST_NAMES) {
    throw new InputError(`formulas can have ${MOST_NAMES} names; these have ${own.length}.`)
  }
  return {
    id: 'custom',
    name: 'Custom',
    family: 'Your own',
    credit: 'The general form of Oh, 2008',
    summary: 'Type your own dynamics. Any new name in a formula becomes a slider.',
    equation: [
      String.raw`dS/S = (r-q)\,dt + (S/S_0)^\gamma f(v)\,dW`,
      String.raw`dv = b(v)\,dt + a(v)\,dZ,\quad dW\,dZ = \rho\,dt`,
    ],
    parameters: {
      ...FIXED,
      ...Object.fromEntries(own.map((name) => [name, parameterNamed(name)])),
    },
    presets: PRESETS,
    formulas: { f: formulas.f, b: formulas.b, a: formulas.a, floor: parsed.floor },
    withFormulas,
    moved(params, level) {
      const f = params.gamma === 0 ? formulas.f : `${level ** params.gamma}*(${formulas.f})`
      return { params, formulas: { ...formulas, f } }
    },
    simulation: (params, { rate, dividend }) => ({
      ...stochasticVol(typedProcess(parsed, params), params.rho, {
        gamma: params.gamma,
        carry: rate - dividend,
      }),
      canLoseForward: canLoseForward(parsed, params),
      doubt: ({ expiry, steps }) =>
        edgeBias(parsed, params, expiry, steps) > 0.001 ? OVERSHOOTS : undefined,
    }),
  }
}

export const custom: Model = withFormulas(PRESETS[0].formulas)

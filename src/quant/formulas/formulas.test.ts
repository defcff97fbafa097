import fc from 'fast-check'
import { expect, test } from 'vitest'
import { InputError, price } from '../index.ts'
import { custom } from '../models/custom.ts'
import { compile } from './compile.ts'
import { parseFormula } from './parse.ts'

const valueOf = (text) =>
  compile([parseFormula('f', text)], { k: 3, κ: 5 }, 1)(Float64Array.of(2))[0][0]
const base = {
  market: { spot: 100, rate: 0.05, dividend: 0.01 },
  expiry: 0.5,
  strikes: [80, 100, 115],
}

test.each([
  ['-v^2', -4],
  ['(-v)^2', 4],
  ['2^3^2', 512],
  ['2^-v^2', 1 / 16],
  ['v**-1', 0.5],
  ['k - v - 1', 0],
  ['12/k/v', 2],
  ['κ × (k − v)', 5],
  ['max(v, (k)) + sqrt(8*v) + ln(exp(1e-1))', 7.1],
  [Array(100).fill('v').join('+'), 200],
])('%s is %d', (text, value) => expect(valueOf(text)).toBeCloseTo(value, 12))

test('formulas that share parts each keep their own value, call after call', () => {
  const texts = ['sqrt(v)', 'k*sqrt(v)', 'v', 'sqrt(v) - sqrt(v + 5)', 'k']
  const evaluate = compile(
    texts.map((text) => parseFormula('f', text)),
    { k: 3 },
    1,
  )
  const valuesAt = (v) => evaluate(Float64Array.of(v)).map(([value]) => value)
  expect(valuesAt(4)).toEqual([2, 6, 4, -1, 3])
  expect(valuesAt(0)).toEqual([0, 0, 0, -Math.sqrt(5), 3])
})

test.each([
  ['sqrt(v', 'expected )'],
  ['2 v', 'needs an operator'],
  ['0,5*v', 'a point in decimals'],
  ['k(v)', 'has no function k'],
  ['max(v)', 'needs two values'],
  ['v.constructor', 'needs an operator'],
  ['constructor(v)', 'has no function'],
  ['v; alert(1)', 'cannot contain ;'],
  ['__proto__', 'starts with a letter'],
  ['', 'is empty'],
  ['v+'.repeat(250) + 'v', '500 characters'],
  ['('.repeat(33) + 'v' + ')'.repeat(33), '32 levels'],
])('mistake %# is explained', (text, fault) => expect(() => valueOf(text)).toThrow(fault))

test('any text gives a formula or an InputError', () => {
  const pieces = fc.constantFrom(...'vk12.e+-*/^(), ', 'sqrt(', 'max(', 'this')
  const holds = (text) => {
    try {
      return typeof valueOf(text) === 'number'
    } catch (error) {
      return error instanceof InputError
    }
  }
  fc.assert(fc.property(fc.string({ unit: pieces }), holds), { seed: 5, numRuns: 5000 })
})

function expectAgreement(request, builtIn) {
  const typed = price({ ...base, model: 'custom', paths: 30_000, ...request })
  const reference = price({ ...base, ...builtIn })
  typed.prices.forEach((value, i) => {
    const noise = Math.hypot(typed.standardErrors[i], reference.standardErrors?.[i] ?? 0)
    expect(Math.abs(value - reference.prices[i])).toBeLessThan(4 * noise)
  })
}

test.each(
  ['heston', 'hull-white', 'stein-stein', 'garch-diffusion'].map((id, i) => [
    id,
    custom.presets[i],
  ]),
)('the preset rebuilds %s', (model, { formulas, params }) => {
  const { v0, gamma, ...rest } = params
  expect(gamma).toBe(0)
  expectAgreement(
    { formulas, params },
    { model, params: { ...rest, [model === 'stein-stein' ? 'sigma0' : 'v0']: v0 } },
  )
})

test('γ makes CEV, with the drift in its level', () => {
  expectAgreement(
    { formulas: { f: 'level', b: '0', a: '0' }, params: { level: 0.3, gamma: -1.5, rho: 0 } },
    { model: 'cev', params: { sigma: 0.3, beta: -0.5 } },
  )
})

test('a name with no value is refused, and the root of a negative v is a gap', () => {
  const request = { ...base, model: 'custom', paths: 1000 }
  expect(() => price({ ...request, formulas: { f: 'constructor', b: '0', a: '0' } })).toThrow(
    'params.constructor must be',
  )
  const result = price({ ...request, formulas: { f: 'sqrt(v)', b: '0', a: '1' } })
  expect(result.prices).toEqual([null, null, null])
  expect(result.warnings.join()).toContain('floor')
})

test('typed dynamics that can lose their forward say so', () => {
  const warningsOf = (index) => {
    const { formulas, params } = custom.presets[index]
    return price({
      ...base,
      model: 'custom',
      formulas,
      params: { ...params, rho: 0.5 },
      paths: 2000,
    }).warnings.join()
  }
  expect([0, 1, 2, 3].map((index) => warningsOf(index).includes('forward'))).toEqual([
    false,
    true,
    false,
    true,
  ])
})

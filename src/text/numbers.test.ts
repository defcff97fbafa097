import fc from 'fast-check'
import { expect, test } from 'vitest'
import { trackOf } from '../panels/sliders/slider-track.ts'
import { InputError } from '../quant/input-error.ts'
import { MODELS } from '../quant/models/index.ts'
import { EXPIRY } from '../scene/market.ts'
import { DURATIONS, formatNumber, formatWithUnit, parseNumber } from './numbers.ts'

test.each(['0.2', '0,2', '20%', ' 20 % ', ',2', '2e-1', '1/5', '+0.20', '0,200'])(
  '"%s" is 0.2',
  (text) => expect(parseNumber(text)).toBe(0.2),
)

test('a true minus sign and units of time are understood', () => {
  expect(parseNumber('−0,7')).toBe(-0.7)
  expect(parseNumber('3m', DURATIONS)).toBe(0.25)
  expect(parseNumber('2 weeks', DURATIONS)).toBeCloseTo(14 / 365, 14)
})

test.each(['', 'abc', '1.2.3', '0x10', '1/0', '1e999', '3m', '1 2', '5constructor'])(
  '"%s" is refused',
  (text) => expect(() => parseNumber(text)).toThrow(InputError),
)

test('a comma that could mark thousands is not guessed at', () => {
  expect(() => parseNumber('4,500')).toThrow('could be 4500 or 4.5')
})

test('any text gives a finite number or an InputError', () => {
  const holds = (text) => {
    try {
      return Number.isFinite(parseNumber(text))
    } catch (error) {
      return error instanceof InputError
    }
  }
  const texts = fc.string({ unit: fc.constantFrom(...'0159.,e+-%/ dx−') })
  fc.assert(fc.property(texts, holds), { seed: 4, numRuns: 5000 })
})

test('what a field shows can be typed back', () => {
  for (const value of [0, -0.7, 3.2e-6, 1156.86, -4e-9]) {
    expect(parseNumber(formatNumber(value))).toBe(value)
  }
})

test('every slider reaches both ends, and each key press moves it', () => {
  for (const parameter of MODELS.flatMap((model) => Object.values(model.parameters))) {
    const { min, max, step, valueAt, positionOf } = trackOf(parameter)
    expect([valueAt(min), valueAt(max)]).toEqual([parameter.slider.min, parameter.slider.max])
    const steps = (max - min) / step
    expect(steps).toBeCloseTo(Math.round(steps), 6)
    for (let position = min; position <= max; position += step) {
      expect(positionOf(valueAt(position))).toBe(position)
    }
  }
})

test('a log slider lands on round values, and the expiry on round times', () => {
  const valuesOf = (parameter) => {
    const { max, valueAt } = trackOf(parameter)
    return Array.from({ length: max + 1 }, (_, position) => valueAt(position))
  }
  const values = valuesOf({ slider: { min: 0.01, max: 5, scale: 'log' }, domain: {} })
  expect(values.filter((value) => value > 0.385 && value < 0.415)).toEqual([0.39, 0.4, 0.41])
  const times = valuesOf(EXPIRY).map((value) => formatWithUnit(value, DURATIONS))
  expect(times).toEqual(expect.arrayContaining(['1d', '1w', '1m', '1.5m', '3m', '1y', '30y']))
  expect(times.filter((text) => text.length > 5)).toEqual([])
})

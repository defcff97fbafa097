import { expect, test } from 'vitest'
import { findModel } from '../quant/models/index.ts'
import { removeCard } from './changes.ts'
import { EXPIRY_CONTROL, parameterControls, valueTexts } from './controls.ts'
import { EXPIRY } from './market.ts'
import { openingScene } from './read-scene.ts'
import { parseSweep, sweepText, toggleSweep } from './sweeps.ts'

const RHO = findModel('heston').parameters.rho

test.each([
  ['1m, 3m, 1y', EXPIRY, [1 / 12, 0.25, 1]],
  ['1m,3m,1y', EXPIRY, [1 / 12, 0.25, 1]],
  ['1 week; 6 months', EXPIRY, [7 / 365, 0.5]],
  ['1,2,3', EXPIRY, [1, 2, 3]],
  ['1 to 4 in 3', EXPIRY, [1, 2, 4]],
  ['-0.5,0,0.5', RHO, [-0.5, 0, 0.5]],
  ['−0,5 0 0,5', RHO, [-0.5, 0, 0.5]],
  ['-50%, 1/4, 1/4,', RHO, [-0.5, 0.25]],
  ['-1 to 1', RHO, [-1, -0.5, 0, 0.5, 1]],
  ['0..1 in 2', RHO, [0, 1]],
])('%s is read, and written so that it reads the same', (typed, parameter, expected) => {
  const values = parseSweep(typed, parameter)
  expect(values).toEqual(expected.map((value) => expect.closeTo(value, 12)))
  expect(parseSweep(sweepText(values, parameter), parameter)).toEqual(values)
})

test.each([
  ['0, 2', 'Correlation must be a number from -1 to 1, and 2 is not.'],
  ['', 'Type up to 12 values'],
  ['0 to 1 in 13', 'Type up to 12 values'],
  ['a, b', 'Type a number'],
])('"%s" is refused with the cause', (typed, cause) => {
  expect(() => parseSweep(typed, RHO)).toThrow(cause)
})

test('close values get labels that differ', () => {
  expect(valueTexts(EXPIRY_CONTROL, [1, 1.001])).toEqual(['1 year', '1.001 years'])
})

test("a card's sweep goes with the card, and a third sweep replaces the first", () => {
  const opening = openingScene()
  const [v0, kappa] = parameterControls(opening.cards[0])
  const scene = [EXPIRY_CONTROL, v0, kappa].reduce(
    (each, control) => toggleSweep(control)(each),
    opening,
  )
  expect(scene.sweeps.map(({ control }) => control)).toEqual(['card.0.v0', 'card.0.kappa'])
  expect(removeCard(0)(scene).sweeps).toEqual([])
})

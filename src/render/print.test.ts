import { expect, test } from 'vitest'
import { colourOf, dashesOf } from '../figure/palette.ts'
import { toPrint } from './print.ts'
import { DEFAULT_SETTINGS } from './settings.ts'

const inGreys = (series) =>
  toPrint({ figure: { kind: 'lines', series } }, { ...DEFAULT_SETTINGS, isGrey: true })

test.each([
  ['cards', [0, 1, 2, 3, 4, 5]],
  ['a sweep', ['#c6dbef', '#9ecae1', '#6baed6', '#3182bd', '#08519c', '#08306b']],
])('in greyscale %s differ by both grey and dash', (_, pens) => {
  const { figure, palette } = inGreys(pens.map((pen) => ({ pen })))
  const greys = figure.series.map(({ pen }) => colourOf(pen, palette))
  for (const grey of greys) expect(grey).toMatch(/^#(..)\1\1$/)
  expect(new Set(greys).size).toBe(pens.length)
  expect(new Set(figure.series.map(({ pen }) => dashesOf(pen, 1).join())).size).toBe(pens.length)
})

test('in greyscale dots of several colours take shapes', () => {
  const { figure } = inGreys([0, 1].map((pen) => ({ pen, mark: 'dots' })))
  expect(figure.series.map(({ mark }) => mark)).toEqual(['points', 'points'])
})

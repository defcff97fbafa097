import { expect, test } from 'vitest'
import { piecesOf } from './maths.ts'

test('maths lies between dollars that hug it', () => {
  expect(piecesOf('At $\\frac{\\rho\\xi}{4} < 0$.')).toEqual([
    { text: 'At ' },
    { text: '\\frac{\\rho\\xi}{4} < 0', isMaths: true },
    { text: '.' },
  ])
})

test.each([
  '$5 or $10',
  '$\\input{x}$',
  '$^^5cinput x$',
  '$a}{b$',
  '$a%b$',
  '$\\\\$',
  '$x^$',
  '$#1$',
])('%s stays text', (text) => {
  expect(piecesOf(text).filter(({ isMaths }) => isMaths)).toEqual([])
  expect(
    piecesOf(text)
      .map((piece) => piece.text)
      .join(''),
  ).toBe(text)
})

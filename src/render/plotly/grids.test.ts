import { expect, test } from 'vitest'
import { PALETTES } from '../../figure/palette.ts'
import { drawSurfaces } from './grids.ts'

function heightsDrawn(z) {
  const axis = { title: '' }
  const sheets = [{ name: '', x: [0, 1], y: [0, 1], z }]
  const figure = { kind: 'surface', x: axis, y: axis, z: axis, sheets }
  const look = { width: 800, height: 600, fontSize: 14, palette: PALETTES.light }
  return drawSurfaces(figure, { x: [0, 1], y: [0, 1], z: [13, 17] }, look).data[0].z
}

test('a surface that is flat but for rounding goes to Plotly as flat, with its gaps', () => {
  const [first, second] = heightsDrawn([
    [15, 15 + 1e-12],
    [null, 15 - 1e-9],
  ])
  expect([...first, ...second]).toEqual([15, 15, null, 15])
})

test('a slight slope is kept', () => {
  const z = [
    [15, 15.001],
    [15, 15.001],
  ]
  expect(heightsDrawn(z)).toEqual(z)
})

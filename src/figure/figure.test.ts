import Papa from 'papaparse'
import { describe, expect, test } from 'vitest'
import { toCsv } from '../render/csv.ts'
import { frameFor } from './frame.ts'

const figureOf = (y, more = {}) => ({
  kind: 'lines',
  title: 'Smile',
  caption: ['Heston: ρ = −0.7'],
  notes: [],
  x: { title: 'Strike' },
  y: { title: 'Vol (%)' },
  series: [{ name: 'Heston', pen: 0, x: [90, 100, 110], y }],
  ...more,
})

describe('the frame', () => {
  const first = frameFor(figureOf([30, 20, 10]))

  test('in a drag grows by as much as the curve moves, and never shrinks', () => {
    const moved = (y, more) => frameFor(figureOf(y, more), { before: first, isMoving: true }).y
    expect(moved([21, 20, 19])).toEqual(first.y)
    expect(moved([60, 20, 10])).toEqual([first.y[0], 61])
    expect(moved([60.1, 20, 10])[1]).toBeCloseTo(61.1, 2)
    expect(
      moved([60, 20, 10], { y: { title: 'Vol (%)', range: [15, 25], isFramed: true } }),
    ).toEqual([15, 25])
  })

  test('goes on including where a curve was', () => {
    const ghosts = figureOf([30, 20, 10]).series
    expect(frameFor(figureOf([21, 20, 19]), { before: first, ghosts }).y).toEqual(first.y)
  })

  test('stays at rest while the curve fits, unless the curve is lost in it', () => {
    expect(frameFor(figureOf([12, 20, 28]), { before: first }).y).toEqual(first.y)
    expect(frameFor(figureOf([21, 20, 19]), { before: first }).y[1]).toBeLessThan(22)
  })

  test('leaves out gaps, and on a log axis what is not positive', () => {
    const figure = figureOf([null, -1, 100], { y: { title: 'Density', log: true, leastSpan: 2 } })
    expect(frameFor(figure).y).toEqual([1, 3])
  })
})

describe('CSV', () => {
  test('has exact numbers, empty gaps and the caption', () => {
    expect(Papa.parse(toCsv(figureOf([0.1 + 0.2, null, -1])).trim()).data).toEqual([
      ['Strike', 'Heston: Vol (%)'],
      ['90', '0.30000000000000004'],
      ['100', ''],
      ['110', '-1'],
      ['# Smile'],
      ['# Heston: ρ = −0.7'],
    ])
  })

  test('never quotes a comment, and quotes a name that has a # in it', () => {
    const figure = figureOf([1, 2, 3], { caption: ['T = 1, 2\nand "3"'] })
    figure.series[0].name = 'Fit #2'
    const lines = toCsv(figure).trim().split('\r\n')
    expect([lines[0], lines.at(-1)]).toEqual(['Strike,"Fit #2: Vol (%)"', '# T = 1, 2 and "3"'])
  })

  test.each(['=1+1', '+x', '@SUM(A1)', '-2', 'a;=1+1', 'a,"=1'])('keeps %s as text', (name) => {
    const figure = figureOf([1, 2, 3], { caption: [name] })
    figure.series[0].name = name
    for (const delimiter of [',', ';']) {
      const cells = Papa.parse(toCsv(figure), { delimiter }).data.flat()
      expect(cells.filter((cell) => /^[=+\-@]/.test(cell))).toEqual([])
    }
  })
})

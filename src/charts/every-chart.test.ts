// Properties of every chart in the list, so a new one is tested by being listed.
import Papa from 'papaparse'
import { describe, expect, test } from 'vitest'
import { flawsOf, valuesIn, wordsIn } from '../figure/flaws.ts'
import { answererHere } from '../jobs/answer-here.ts'
import { toCsv, toPgfplots, toPlotly } from '../library/figures.ts'
import { UNTOUCHED } from '../scene/changes.ts'
import { setControl, valueOf } from '../scene/controls.ts'
import { readScene } from '../scene/read-scene.ts'
import { controlsOf } from './chart.ts'
import { draw } from './draw.ts'
import { CHARTS } from './index.ts'

const sceneOf = (more = {}) =>
  readScene({ version: 2, cards: [{ model: 'heston' }], simulation: { paths: 1000 }, ...more })

const [answer, finished] = [answererHere('rough'), answererHere()]
const drawn = (chart, scene, more) => answer((ask) => draw(chart, scene, ask, more))

const expectSound = (figure) => expect(flawsOf(figure)).toEqual([])

test('ids are unique, and every chart says what it is', () => {
  expect(new Set(CHARTS.map(({ id }) => id)).size).toBe(CHARTS.length)
  for (const { id, title, summary } of CHARTS)
    expect(`${id} | ${title} | ${summary}`).toMatch(/^[a-z-]+ \| \S.* \| \S.*\.$/)
})

describe.each(CHARTS.map((chart) => [chart.id, chart]))('%s', (id, chart) => {
  const cards = [{ model: { 'level-vol': 'cev', 'clock-paths': 'vgg' }[id] ?? 'heston' }]
  if (id.endsWith('-difference')) cards.push({ model: 'merton' })
  const scene = sceneOf({ cards })

  test('draws, and exports', async () => {
    const figure = await finished((ask) => draw(chart, scene, ask))
    expectSound(figure)
    expect(valuesIn(figure).filter(Number.isFinite).length).toBeGreaterThan(2)
    const [header, ...rows] = Papa.parse(toCsv(figure).trim(), { comments: '#' }).data
    expect(new Set(rows.map(({ length }) => length))).toEqual(new Set([header.length]))
    expect(toPgfplots(figure)).toMatch(figure.kind === 'table' ? /tabular/ : /addplot/)
    expect(toPlotly(figure).data).not.toEqual([])
    expect(toPgfplots(figure)).not.toMatch(/\b(your?|drag|click|choose|slider|currency)/i)
  })

  test('says why there is nothing with no cards, or with data that is not here', async () => {
    const data = { quotes: { id: 'a', name: 'lost.csv' }, prices: { id: 'b', name: 'lost.csv' } }
    for (const more of [{ cards: [] }, { cards, data }])
      expectSound(await drawn(chart, sceneOf(more)))
  })

  const [control] = controlsOf([chart], scene)
  if (control)
    test(`swept over ${control.id}, says nothing that is false of one value`, async () => {
      const usual = valueOf(scene, control)
      const values = [usual, control.parameter.domain.whole ? usual + 2 : 0.75 * usual]
      const swept = { ...scene, sweeps: [{ control: control.id, values }] }
      const figure = await drawn(chart, swept)
      expectSound(figure)
      const parts = [
        figure.subtitle ?? '',
        ...figure.caption.filter((line) => !line.startsWith('Swept: ')),
      ].flatMap((line) => line.split(/ · |: /))
      for (const value of values) {
        const one = setControl(control, value)(scene)
        const alone = await drawn(chart, one, { atRest: swept })
        for (const part of parts) expect(wordsIn(alone)).toContain(part)
        for (const { axis, value: at } of (figure.guides ?? []).filter(
          ({ panel }) => panel === undefined,
        ))
          expect(alone.guides).toContainEqual(expect.objectContaining({ axis, value: at }))
        for (const { y } of (figure.series ?? []).filter(
          ({ swept: at }) => !at || at[control.id] === value,
        ))
          expect(alone.series.map((each) => each.y)).toContainEqual(y)
      }
    })

  // These end where their data does, and a frame only crops them.
  const OF_DATA =
    /-paths$|tree$|^(noisy|entropy|garch|limit-(shocks|vol)|error-by-(size|time)|fitted)|histor|returns|qq|boundary|residuals|market-spot|hedge-risk|convergence|variance-index/
  if (!OF_DATA.test(id))
    test('is computed for its frame', async () => {
      const usual = await drawn(chart, scene)
      if (usual.kind === 'table')
        return expect(
          await drawn(chart, { ...scene, charts: { [id]: { ...UNTOUCHED, x: [1, 2] } } }),
        ).toEqual(usual)
      const places = (figure) => (figure.series ?? figure.sheets)[0].x
      const [low, high] = [Math.min(...places(usual)), Math.max(...places(usual))]
      const x = [
        low + 0.537 * (high - low),
        id === 'incomplete-gamma-inverse' || id === 'geometric-error'
          ? 0.9995
          : high + 0.213 * (high - low),
      ]
      const figure = await drawn(chart, { ...scene, charts: { [id]: { ...UNTOUCHED, x } } })
      expectSound(figure)
      expect(figure.x.range).toEqual(x)
      // Bins and lags lie up to one of their steps inside.
      const slack = (/histogram|autocorrelation/.test(id) ? 0.04 : 1e-9) * (x[1] - x[0])
      expect(Math.min(...places(figure))).toBeLessThanOrEqual(x[0] + slack)
      expect(Math.max(...places(figure))).toBeGreaterThanOrEqual(x[1] - slack)
      expect(places(figure).filter((at) => at >= x[0]).length).toBeGreaterThanOrEqual(
        Math.min(places(usual).length, 15),
      )
    })
})

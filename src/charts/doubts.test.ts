import { expect, test } from 'vitest'
import { answererHere } from '../jobs/answer-here.ts'
import { readScene } from '../scene/read-scene.ts'
import { draw } from './draw.ts'
import { SMILE_TABS } from './smile/tabs.ts'

const CHARTS = SMILE_TABS.slice(0, 3).flatMap(({ charts }) => charts)
const answer = answererHere('rough')

async function chartsThatWarn(card) {
  const scene = readScene({ version: 2, cards: [card], simulation: { paths: 2000, steps: 24 } })
  const warning = []
  for (const chart of CHARTS) {
    const { notes, series } = await answer((ask) => draw(chart, scene, ask))
    if (
      notes.some((note) => note.includes('biases the paths')) &&
      series.some(({ doubts }) => doubts)
    )
      warning.push(chart.id)
  }
  return warning
}

test.each([
  { model: 'custom', params: { xi: 3 } },
  { model: 'rough-bergomi', params: { hurst: 0.02, eta: 3 } },
])('all that is read off biased paths of $model is faint, and says why', async (card) => {
  expect(await chartsThatWarn(card)).toEqual(CHARTS.map(({ id }) => id))
})

test('sound paths raise no such doubt', async () => {
  expect(await chartsThatWarn({ model: 'custom', params: { xi: 0.1 } })).toEqual([])
})

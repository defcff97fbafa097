// Every chart with every model: it has finite values, or it says why not.
import { expect, test } from 'vitest'
import { flawsOf } from '../figure/flaws.ts'
import { answererHere } from '../jobs/answer-here.ts'
import { MODELS } from '../quant/models/index.ts'
import { readScene } from '../scene/read-scene.ts'
import { inputsOf } from './chart.ts'
import { draw } from './draw.ts'
import { CHARTS } from './index.ts'

const OF_CARDS = CHARTS.filter((chart) => inputsOf(chart).includes('cards'))

const answer = answererHere('rough')

test.each(MODELS.map(({ id }) => id))('every chart draws %s', async (model) => {
  const scene = readScene({
    version: 2,
    cards: [{ model }],
    expiry: 0.25,
    // Accuracy is not at stake here, and the exotics would take 96 steps in each of three models.
    simulation: { paths: 1000, steps: 12 },
  })
  for (const chart of OF_CARDS)
    expect(flawsOf(await answer((ask) => draw(chart, scene, ask))), chart.id).toEqual([])
})

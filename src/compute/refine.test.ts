import { expect, test } from 'vitest'
import { smileCurves } from '../jobs/curves.ts'
import { openStudy, tallyChunk } from '../jobs/study.ts'
import { Random } from '../quant/math/random.ts'
import { addTally } from '../quant/methods/monte-carlo/chunks.ts'
import { refine } from './refine.ts'

const grid = { axis: 'moneyness', values: [0.8, 1, 1.2] }
const input = {
  choice: { model: 'hull-white', paths: 120_000 },
  market: { spot: 100, rate: 0, dividend: 0 },
  expiry: 1,
  volGrid: grid,
  densityGrid: grid,
}

async function tallyWith(lanes, stopAfter = Infinity) {
  const { plan, chunks, tally } = openStudy(smileCurves, input).refinement
  const [delays, stopper] = [new Random(lanes), new AbortController()]
  let added = 0
  await refine({
    pieces: chunks,
    lanes,
    signal: stopper.signal,
    add(next) {
      addTally(tally, next)
      if (++added === stopAfter) stopper.abort()
    },
    async compute(chunk) {
      await new Promise((resolve) => setTimeout(resolve, 40 * delays.uniform()))
      return tallyChunk({ plan, chunk })
    },
  })
  return tally
}

test('the sums are the same to the last bit for any number of workers', async () => {
  const alone = await tallyWith(1)
  expect(alone[0][0]).toBe(60_000)
  for (const lanes of [2, 7]) expect(await tallyWith(lanes)).toEqual(alone)
})

test('stopping keeps whole chunks from the start', async () => {
  const stopped = await tallyWith(5, 2)
  expect(stopped[0][0]).toBeLessThan(60_000)
  expect(stopped).toEqual(await tallyWith(1, 2))
})

import { expect, test } from 'vitest'
import { legendOf } from '../figure/legend.ts'
import { answererHere } from '../jobs/answer-here.ts'
import { changeCard, changeChart, removeCard } from '../scene/changes.ts'
import { withSetting } from '../scene/controls.ts'
import { packScene, unpackScene } from '../scene/link.ts'
import { readScene } from '../scene/read-scene.ts'
import { draw } from './draw.ts'
import { findChart } from './index.ts'
import { pinOf } from './pins.ts'

const sceneOf = (more) => readScene({ version: 2, cards: [{ model: 'heston' }], ...more })
const answer = answererHere()
const drawn = (id, scene) => answer((ask) => draw(findChart(id), scene, ask))
const pinsIn = ({ series }) => series.filter(({ pin }) => pin !== undefined)

/** Through a link, as a pin is kept. */
async function pinned(id, scene, index = 0) {
  const pin = pinOf(findChart(id), scene, (await drawn(id, scene)).series[index])
  return unpackScene(packScene(changeChart(id, { pins: [pin] })(scene)))
}

const withRho = (scene, rho) => changeCard(0, { params: { ...scene.cards[0].params, rho } })(scene)

test('a pin is named by what differs, and is drawn afresh over the whole frame', async () => {
  const frame = changeChart('smile', { x: [20, 300] })
  const figure = await drawn('smile', frame(withRho(await pinned('smile', sceneOf()), 0.3)))
  expect(legendOf(figure).map(({ name }) => name)).toEqual(['Heston', 'ρ = −0.7'])
  const [{ x, y }] = (await drawn('smile', frame(sceneOf()))).series
  expect(pinsIn(figure)).toMatchObject([{ name: 'Heston, ρ = −0.7', x, y }])
  expect([x[0], x.at(-1)]).toEqual([20, 300])
})

test('it follows a change of axis, and outlives its card', async () => {
  const byDelta = (scene) => withSetting(scene, 'smile.axis', 'delta')
  const figure = await drawn('smile', byDelta(removeCard(0)(await pinned('smile', sceneOf()))))
  expect(pinsIn(figure)[0].y).toEqual((await drawn('smile', byDelta(sceneOf()))).series[0].y)
})

test("a call's delta is not pinned on the put's, nor a smile on a difference", async () => {
  const put = await drawn(
    'delta',
    withSetting(await pinned('delta', sceneOf()), 'smile.type', 'put'),
  )
  expect([pinsIn(put), put.notes]).toEqual([
    [],
    [expect.stringContaining('another quantity: Call')],
  ])
  const less = await drawn(
    'smile',
    changeChart('smile', { baseline: 0 })(await pinned('smile', sceneOf())),
  )
  expect(pinsIn(less)).toEqual([])
})

test('a curve of a sweep is pinned at its own value', async () => {
  const swept = sceneOf({ sweeps: [{ control: 'expiry', values: [0.25, 2] }] })
  const figure = await drawn('density', { ...(await pinned('density', swept)), sweeps: [] })
  expect(pinsIn(figure)[0].name).toBe('Heston, T = 3 months')
})

test("only what moves the curve is in its name, and its source's parameters do", async () => {
  const scene = await pinned(
    'smile',
    sceneOf({ cards: [{ model: 'heston' }, { model: 'merton' }, { model: 'local-vol' }] }),
    2,
  )
  const moved = changeCard(1, { params: { ...scene.cards[1].params, sigma: 0.3 } })(
    withRho(scene, 0),
  )
  expect(pinsIn(await drawn('smile', moved))[0].name).toBe("Local vol, Heston's ρ = −0.7")
})

test('a pin on the price history holds no points', async () => {
  const scene = withSetting(await pinned('historic-vol', sceneOf()), 'garch.window', 100)
  expect(packScene(scene).length).toBeLessThan(250)
  const [pin] = pinsIn(await drawn('historic-vol', scene))
  expect([pin.name, pin.y.length > 5000]).toEqual(['Close to close, n = 30', true])
})

import { findModel } from '../../quant/models/index.ts'
import type { Card } from '../../scene/card-schema.ts'
import { addCard, visibleCards } from '../../scene/changes.ts'
import type { Scene } from '../../scene/schema.ts'
import type { Chart } from '../chart.ts'
import { VOL_AXIS } from '../common/axes.ts'
import { askCards, cardLines } from '../common/cards.ts'
import { valuesOf } from '../common/readings.ts'
import { acrossStrikes, strikesOf, WIDTH } from './strikes.ts'

const levelCards = (scene: Scene): Card[] =>
  visibleCards(scene).filter(({ model }) => findModel(model).levelVol)

export const levelVol: Chart = {
  id: 'level-vol',
  title: 'Volatility against the spot, σ(S)',
  summary: 'The vol at each level of the spot, beside the implied vol that averages it.',
  reads: ['market', 'expiry', 'cards', WIDTH],
  suits: (scene) => levelCards(scene).length > 0,
  cards: levelCards,
  prepare: addCard(findModel('cev')),
  figure(scene, ask, viewport) {
    const grid = strikesOf(scene, ask, viewport, { axis: 'strike' })
    const request = { expiry: scene.expiry, volGrid: grid, densityGrid: grid }
    const answers = askCards(ask, scene, 'smileCurves', request, levelCards(scene))
    const figure = cardLines(
      {
        ...acrossStrikes(scene, grid),
        x: { title: 'Spot or strike' },
        y: { ...VOL_AXIS, title: 'Volatility (%)' },
        guides: [{ axis: 'x', value: scene.market.spot, label: 'spot' }],
      },
      answers,
      ({ levelVols = [] }) => ({
        x: grid.values,
        readings: levelVols,
        factor: 100,
        detail: 'σ(S) today',
      }),
      answers.map(({ identity, output }) => ({
        ...identity,
        id: 'implied',
        name: `${identity.name} implied vol`,
        mark: 'hairline',
        x: output ? grid.values : [],
        y: valuesOf(output?.vols ?? [], 100),
      })),
    )
    if (answers.length > 0) return figure
    return { ...figure, notes: ["No card's vol depends on the spot alone. Add CEV or BCG."] }
  },
}

// Rules that share today's smile, and disagree on what it does when the spot moves.
import type { Guide, LineFigure, Series } from '../../figure/figure.ts'
import { penOf } from '../../figure/palette.ts'
import type { Ask } from '../../jobs/ask.ts'
import type { InputOf } from '../../jobs/index.ts'
import type { Rule } from '../../quant/dynamics/spot-move.ts'
import { forwardPrice } from '../../quant/market.ts'
import { linearGrid } from '../../quant/math/grid.ts'
import { findModel } from '../../quant/models/index.ts'
import { asPercent } from '../../quant/models/readouts.ts'
import { type Card, hasOwnSurface } from '../../scene/card-schema.ts'
import { choiceOf } from '../../scene/changes.ts'
import type { Scene } from '../../scene/schema.ts'
import { slider } from '../../scene/settings.ts'
import type { Chart } from '../chart.ts'
import { SPOT_AXIS, STRIKE_AXIS, VOL_AXIS } from '../common/axes.ts'
import { captionOf, expiryWords, joined } from '../common/captions.ts'
import { type Description, lines } from '../common/figures.ts'
import { ABOVE_ZERO, gridAcross } from '../common/grids.ts'
import { penAfter, strikesAround, worldThat } from './worlds.ts'

const WORLD = worldThat(hasOwnSurface)

const MOVE = slider('dynamics.move', {
  symbol: 'ΔS',
  label: 'Spot move',
  meaning: 'The spot moves by this share, at once.',
  domain: { min: -0.5, max: 0.5 },
  slider: { min: -0.15, max: 0.15 },
  default: -0.05,
  readout: asPercent,
})

function rulesFor(card: Card): (Pick<Series, 'name' | 'detail' | 'pen'> & { id: Rule })[] {
  const [{ moved, responded }, { name }] = [findModel(card.model), card]
  return [
    { id: 'sticky-strike', name: 'Sticky strike', detail: "today's smile", pen: 'ink' },
    {
      id: 'sticky-delta',
      name: 'Sticky delta',
      detail: moved ? undefined : `and ${name} at the same vol`,
      pen: penAfter(card, 2),
    },
    { id: 'local-vol', name: 'Local vol', pen: penAfter(card, 1) },
    ...(moved
      ? [{ id: 'vol-unchanged' as const, name, detail: 'at the same vol', pen: penAfter(card, 3) }]
      : []),
    ...(responded
      ? [{ id: 'vol-responds' as const, name, detail: 'vol moves as ρ says', pen: penOf(card) }]
      : []),
  ]
}

function ruleLines(
  scene: Scene,
  ask: Ask,
  about: Omit<Description, 'y'>,
  x: number[],
  moves: InputOf<'movedSmiles'>['moves'],
): LineFigure {
  const [{ market, expiry }, card] = [scene, WORLD.of(scene)]
  const choice = choiceOf(card, scene)
  const answers = rulesFor(card).map((style) => ({
    style,
    ...ask('movedSmiles', { choice, market, expiry, rule: style.id, moves }),
  }))
  return lines(
    {
      ...about,
      y: VOL_AXIS,
      caption: captionOf(choice, market, card.name),
      notes: answers.map(({ problem }) => problem),
    },
    answers.flatMap(({ style, output }) =>
      output ? { ...style, x, readings: output.vols.flat(), factor: 100 } : [],
    ),
  )
}

export const movedSmile: Chart = {
  id: 'moved-smile',
  title: 'The smile after the spot moves',
  summary: 'Sticky strike, sticky delta, local vol and the model itself, after a move of the spot.',
  reads: ['market', 'expiry', 'cards', WORLD, MOVE],
  figure(scene, ask, viewport) {
    const [strikes, level] = [strikesAround(WORLD, viewport, ask), 1 + MOVE.of(scene)]
    const about: Omit<Description, 'y'> = {
      subtitle: joined(`by ${asPercent(MOVE.of(scene))}`, expiryWords(scene.expiry)),
      x: STRIKE_AXIS.strike,
      guides: [{ axis: 'x', value: level * scene.market.spot, label: 'new spot' }],
    }
    return ruleLines(scene, ask, about, strikes, [{ level, strikes }])
  },
}

export const backbone: Chart = {
  id: 'backbone',
  title: 'At-the-money vol against the spot',
  summary: 'How the at-the-money vol moves with the spot under each rule.',
  reads: ['market', 'expiry', 'cards', WORLD],
  figure(scene, ask, { x }) {
    const { market, expiry } = scene
    const spots = x
      ? gridAcross(x, 20, ABOVE_ZERO)
      : linearGrid(0.9, 1.1, 11).map((level) => level * market.spot)
    const moves = spots.map((spot) => ({
      level: spot / market.spot,
      strikes: [forwardPrice({ ...market, spot }, expiry)],
    }))
    const guides: Guide[] = [{ axis: 'x', value: market.spot, label: 'today' }]
    return ruleLines(
      scene,
      ask,
      { subtitle: expiryWords(expiry), x: SPOT_AXIS, guides },
      spots,
      moves,
    )
  },
}

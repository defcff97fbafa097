// Local vol in a market that is one path of a stochastic vol model.
import type { Axis } from '../../figure/figure.ts'
import { gradedPen, penOf } from '../../figure/palette.ts'
import type { Ask } from '../../jobs/ask.ts'
import { asDuration } from '../../quant/models/readouts.ts'
import { choiceOf } from '../../scene/changes.ts'
import type { Scene } from '../../scene/schema.ts'
import type { Chart, Reads, Viewport } from '../chart.ts'
import { LOCAL_VOL_AXIS, SPOT_AXIS, VOL_AXIS } from '../common/axes.ts'
import { captionOf, joined } from '../common/captions.ts'
import { lines } from '../common/figures.ts'
import { LIKE_HESTON, penAfter, strikesAround, TENOR } from './worlds.ts'

const LAST_WEEK = 26
const SHOWN_WEEKS = [0, 6, 13, 20, LAST_WEEK]
const WEEKS: Axis = { title: 'Time (weeks)', range: [0, LAST_WEEK] }

const reads: Reads = ['market', 'cards', 'seed', LIKE_HESTON, TENOR]

function weeksOf(scene: Scene, ask: Ask, { scenes, x }: Viewport) {
  const [{ market, seed }, card, tenor] = [scene, LIKE_HESTON.of(scene), TENOR.of(scene)]
  const [choice, strikes] = [choiceOf(card, scene), strikesAround(LIKE_HESTON, { scenes, x }, ask)]
  const { output: weeks = [], problem } = ask('recalibration', { choice, market, tenor, strikes })
  const about = {
    caption: [...captionOf(choice, market, card.name), `Seed ${seed}`],
    notes: [problem],
  }
  return { card, tenor, strikes, weeks, x: [...weeks.keys()], about }
}

export const fittedOnce: Chart = {
  id: 'fitted-once',
  title: 'Local vol, fitted once',
  summary:
    "The market's at-the-money vol week by week, beside that of a local vol fitted in week 0.",
  reads,
  figure(scene, ask, { scenes }) {
    const { card, tenor, weeks, x, about } = weeksOf(scene, ask, { scenes })
    const [markets, onces] = [weeks.map(({ market }) => market), weeks.map(({ once }) => once)]
    return lines(
      {
        ...about,
        subtitle: joined('at the money', `options of ${asDuration(tenor)}`),
        x: WEEKS,
        y: VOL_AXIS,
      },
      [
        {
          name: 'The market',
          detail: card.name,
          pen: penOf(card),
          x,
          readings: markets,
          factor: 100,
        },
        {
          name: 'Local vol of week 0',
          detail: 'at the same spot',
          pen: penAfter(card, 1),
          x,
          readings: onces,
          factor: 100,
        },
      ],
    )
  },
}

export const marketSpot: Chart = {
  id: 'market-spot',
  title: "The market's spot",
  summary: 'The path along which local vol is refitted.',
  reads,
  figure(scene, ask, { scenes }) {
    const { weeks, x, about } = weeksOf(scene, ask, { scenes })
    return lines({ ...about, x: WEEKS, y: SPOT_AXIS }, [
      { name: 'Spot', pen: 'ink', x, y: weeks.map(({ spot }) => spot) },
    ])
  },
}

export const refitted: Chart = {
  id: 'refitted',
  title: 'Local vol, refitted',
  summary: 'The local vol for one date, as it is fitted in different weeks.',
  reads,
  figure(scene, ask, viewport) {
    const { tenor, strikes, weeks, about } = weeksOf(scene, ask, viewport)
    return lines(
      {
        ...about,
        subtitle: `always for week ${Math.round(LAST_WEEK + 52 * tenor)}`,
        x: SPOT_AXIS,
        y: LOCAL_VOL_AXIS,
      },
      SHOWN_WEEKS.filter((week) => week < weeks.length).map((week) => ({
        name: `week ${week}`,
        pen: gradedPen(week / LAST_WEEK),
        x: strikes,
        readings: weeks[week].localVols,
        factor: 100,
      })),
    )
  },
}

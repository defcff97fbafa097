import { asDuration } from '../../quant/models/readouts.ts'
import { choiceOf } from '../../scene/changes.ts'
import { slider } from '../../scene/settings.ts'
import type { Chart } from '../chart.ts'
import { STRIKE_AXIS, VOL_AXIS } from '../common/axes.ts'
import { joined } from '../common/captions.ts'
import { LSV } from '../common/cards.ts'
import { lines } from '../common/figures.ts'
import { priceGrid, spreadOf } from '../common/grids.ts'
import { rivalsCaption, rivalsOf, TENOR, WITH_PATHS } from './worlds.ts'

const START = slider('dynamics.start', {
  symbol: 't',
  label: 'Start',
  meaning: 'When the strike is set, in years.',
  domain: { min: 0, max: 10 },
  slider: { min: 0, max: 3 },
  default: 1,
})

export const forwardSmileChart: Chart = {
  id: 'forward-smile',
  title: 'Forward smiles',
  summary: 'The smile of options that start later, in three models with one smile today.',
  reads: ['market', 'cards', 'simulation', WITH_PATHS, START, TENOR, LSV],
  figure(scene, ask, viewport) {
    const [{ market }, card, start, tenor] = [
      scene,
      WITH_PATHS.of(scene),
      START.of(scene),
      TENOR.of(scene),
    ]
    const volGrid = priceGrid(viewport, ask, {
      ...{ axis: 'moneyness' as const, count: 16, deviations: 2 },
      spread: (each) => spreadOf(each, [WITH_PATHS.of(each)], TENOR.of(each)),
    })
    const x = volGrid.values
    const today = ask('volSurface', {
      choice: choiceOf(card, scene),
      market,
      expiries: [tenor],
      volGrid,
    })
    const answers = rivalsOf(scene, card).map(({ identity, choice }) => ({
      identity,
      ...ask('forwardSmile', { choice, market, start, tenor, moneyness: x }),
    }))
    const own = {
      name: "Today's smile",
      detail: card.name,
      pen: 'ink',
      mark: 'hairline',
    } as const
    return lines(
      {
        subtitle: joined(
          `options of ${asDuration(tenor)}`,
          `starting ${start > 0 ? `in ${asDuration(start)}` : 'today'}`,
        ),
        x: STRIKE_AXIS.moneyness,
        y: VOL_AXIS,
        caption: rivalsCaption(scene, card),
        notes: answers.map(({ problem }) => problem),
      },
      [
        ...(today.output ? [{ ...own, x, readings: today.output.vols[0], factor: 100 }] : []),
        ...answers.flatMap(({ identity, output }) =>
          output
            ? { ...identity, detail: output.approximation, x, readings: output.vols, factor: 100 }
            : [],
        ),
      ],
    )
  },
}

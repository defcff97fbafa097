import type { Greek } from '../../quant/analytics/greeks.ts'
import { choice } from '../../scene/settings.ts'
import type { Chart } from '../chart.ts'
import { joined, TYPE_NAMES } from '../common/captions.ts'
import { askCards, cardLines } from '../common/cards.ts'
import { acrossStrikes, PRICE_AXIS, strikesOf, WIDTH } from './strikes.ts'

const TYPE = choice('smile.type', 'Option', TYPE_NAMES, { role: 'quantity', isSegmented: true })

const BLACK = "Thin curves are Black–Scholes's at each strike's implied vol."
const VEGA =
  'The parameter named in the legend is moved until the at-the-money implied vol is one point higher.'

function greekChart(greek: Greek, title: string, axis: string, summary: string): Chart {
  // By parity, a call and a put have the same gamma and vega.
  const dependsOnType = greek === 'delta' || greek === 'theta'
  return {
    id: greek,
    title,
    summary,
    reads: ['market', 'expiry', 'cards', ...(dependsOnType ? [TYPE] : []), PRICE_AXIS, WIDTH],
    figure(scene, ask, viewport) {
      const [type, grid] = [TYPE.of(scene), strikesOf(scene, ask, viewport, { count: 48 })]
      const answers = askCards(ask, scene, 'greekCurves', { expiry: scene.expiry, type, grid })
      const about = acrossStrikes(scene, grid)
      return cardLines(
        {
          ...about,
          subtitle: joined(dependsOnType ? type : 'call or put', about.subtitle),
          caption: [...about.caption!, ...(greek === 'vega' ? [VEGA] : [])],
          y: { title: axis, includesZero: true },
        },
        answers,
        ({ own, moved, isSimulated, approximation }) => ({
          x: grid.values,
          readings: own[greek],
          detail: greek === 'vega' ? `by ${moved}` : isSimulated ? 'simulated' : approximation,
        }),
        answers.map(({ identity, output }) => ({
          ...identity,
          id: 'black',
          name: `${identity.name}: Black–Scholes at its implied vol`,
          remark: BLACK,
          mark: 'hairline',
          isUnlisted: true,
          x: output ? grid.values : [],
          y: output?.black[greek] ?? [],
        })),
      )
    },
  }
}

export const GREEK_CHARTS = [
  greekChart('delta', 'Delta', '∂V/∂S (shares)', "How an option's value moves with the spot."),
  greekChart('gamma', 'Gamma', '∂²V/∂S²', 'How the delta moves with the spot.'),
  greekChart(
    'vega',
    'Vega',
    'Change in price per vol point',
    "How an option's value moves with the vol.",
  ),
  greekChart(
    'theta',
    'Theta',
    'Change in price per day',
    "How an option's value moves as a day passes.",
  ),
]

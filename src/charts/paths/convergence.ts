import { forwardPrice } from '../../quant/market.ts'
import { geometricGrid } from '../../quant/math/grid.ts'
import { chooseMethod, methodsAt } from '../../quant/methods/index.ts'
import { mixing, monteCarlo } from '../../quant/methods/monte-carlo/methods.ts'
import { modelOf } from '../../quant/models/index.ts'
import type { Card } from '../../scene/card-schema.ts'
import { choiceOf } from '../../scene/changes.ts'
import { cardChoice, slider } from '../../scene/settings.ts'
import { formatNumber } from '../../text/numbers.ts'
import type { Chart } from '../chart.ts'
import { expiryWords, joined, marketCaption, modelCaption } from '../common/captions.ts'
import { requireCard } from '../common/cards.ts'
import { lines } from '../common/figures.ts'
import { endsOf } from '../common/grids.ts'

const CARD = cardChoice('paths.card')

const MONEYNESS = slider('paths.moneyness', {
  symbol: 'K/F',
  label: 'Moneyness',
  meaning: "The call's strike over the forward.",
  domain: { min: 0.01, max: 100 },
  slider: { min: 0.5, max: 1.5 },
  default: 1,
})

/** The two ways to simulate, and the usual method if that needs no paths. */
function comparedMethods(card: Card) {
  const model = modelOf(card)
  const usual = chooseMethod(model, card.params)
  const compared = [
    { method: monteCarlo, name: 'Plain Monte Carlo', pen: 1 },
    { method: mixing, name: mixing.name, pen: 0 },
    ...(usual.prepare ? [{ method: usual, name: usual.approximation ?? 'Exact', pen: 5 }] : []),
  ]
  return compared.filter(({ method }) => methodsAt(model, card.params).includes(method))
}

export const convergence: Chart = {
  id: 'convergence',
  title: 'Price against number of paths',
  summary: 'A Monte Carlo price and its error band as paths are added.',
  reads: ['market', 'expiry', 'cards', 'simulation', CARD, MONEYNESS],
  figure(scene, ask, { x: frame }) {
    const {
      market,
      expiry,
      seed,
      simulation: { paths, steps },
    } = scene
    const [card, moneyness] = [requireCard(CARD.of(scene)), MONEYNESS.of(scene)]
    const span = frame && frame[0] > 0 && frame[0] < paths ? frame : [200, paths]
    // Even, since a path and its twin count together.
    const counts = geometricGrid(
      Math.max(span[0], 20),
      Math.max(Math.min(span[1], paths), 22),
      48,
    ).map((count) => 2 * Math.floor(count / 2))
    const answers = comparedMethods(card).map(({ method, ...style }) => {
      const choice = choiceOf({ ...card, method: method.id }, scene)
      return { style, ...ask('convergence', { choice, market, expiry, moneyness, counts }) }
    })
    const strike = formatNumber(moneyness * forwardPrice(market, expiry), 5)
    return lines(
      {
        subtitle: joined(
          card.name,
          `call at ${strike}`,
          expiryWords(expiry),
          'shading is the 95% band',
        ),
        x: { title: 'Paths (count, log scale)', log: true, range: endsOf(counts) },
        y: { title: 'Call price' },
        caption: [
          joined(
            marketCaption(market),
            steps && `${steps} steps`,
            card.scheme === 'euler' && 'Euler',
            `seed ${seed}`,
          ),
          modelCaption(card.name, choiceOf(card, scene)),
        ],
        notes: [
          !modelOf(card).simulation && `${card.name} has no paths to simulate.`,
          ...answers.map(({ style, problem }) => problem && `${style.name}: ${problem}`),
        ],
      },
      answers.map(({ style, output }) => {
        const readings = output?.prices ?? []
        const { value, standardError } = readings.at(-1) ?? {}
        const error =
          standardError === undefined ? '' : `, standard error ${formatNumber(standardError, 2)}`
        const detail = typeof value === 'number' ? formatNumber(value) + error : undefined
        return { ...style, x: counts.slice(0, readings.length), readings, detail }
      }),
    )
  },
}

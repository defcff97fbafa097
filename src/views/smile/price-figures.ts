import type { LineFigure, Series } from '../../figure/figure.ts'
import type { Greek } from '../../quant/analytics/greeks.ts'
import { asPercent } from '../../quant/models/readouts.ts'
import type { Scene } from '../../scene/schema.ts'
import { SEPARATOR, TYPE_NAMES } from '../captions.ts'
import { type CardAnswerOf, cardCurves } from '../card-curves.ts'
import { spanning, STRIKE_AXIS } from '../strike-axes.ts'
import { forwardGuide, settingOf } from './smile-figures.ts'

type PriceAnswers = CardAnswerOf<'priceCurves'>[]
type GreekAnswers = CardAnswerOf<'greekCurves'>[]

function acrossStrikes(
  answers: PriceAnswers | GreekAnswers,
  scene: Scene,
  curves: Pick<LineFigure, 'series' | 'caption' | 'notes'>,
): Omit<LineFigure, 'title' | 'y'> {
  const { forward, words, caption } = settingOf(answers, scene)
  const grid = answers[0]?.input.grid
  return {
    kind: 'lines',
    subtitle: words,
    x: grid ? spanning(grid) : STRIKE_AXIS.strike,
    guides: grid && forwardGuide(grid.axis, forward),
    ...curves,
    caption: [caption, ...curves.caption],
  }
}

export function priceFigure(
  answers: PriceAnswers,
  scene: Scene,
  curve: 'call' | 'put' | 'excess',
): LineFigure {
  const curves = cardCurves(answers, (output, { grid }) => ({
    x: grid.values,
    readings: output[curve],
  }))
  const figure = acrossStrikes(answers, scene, curves)
  if (curve !== 'excess') {
    return {
      ...figure,
      title: `${TYPE_NAMES[curve]} prices`,
      y: { title: 'Price (currency)', includesZero: true },
    }
  }
  const vol = answers[0]?.input.benchmarkVol
  const benchmark =
    vol === undefined ? "each model's at-the-money vol" : `a vol of ${asPercent(vol)}`
  return {
    ...figure,
    title: 'Difference from Black–Scholes',
    subtitle: `at ${benchmark}${SEPARATOR}${figure.subtitle}`,
    y: {
      title: 'Call less Black–Scholes call (currency)',
      includesZero: true,
      leastSpan: 1e-4 * scene.market.spot,
    },
  }
}

const GREEK_WORDS: Record<Greek, [title: string, axis: string]> = {
  delta: ['Delta', '∂V/∂S (shares)'],
  gamma: ['Gamma', '∂²V/∂S² (per currency)'],
  vega: ['Vega', 'Currency per vol point'],
  theta: ['Theta', 'Currency per day'],
}

export function greekFigure(answers: GreekAnswers, scene: Scene, greek: Greek): LineFigure {
  const curves = cardCurves(answers, ({ own, moved, isSimulated, approximation }, { grid }) => ({
    x: grid.values,
    readings: own[greek],
    detail: greek === 'vega' ? `by ${moved}` : isSimulated ? 'simulated' : approximation,
  }))
  const black = answers.map(({ card, input, output }): Series => ({
    name: `${card.name}: Black–Scholes at its implied vol`,
    pen: card.slot,
    mark: 'hairline',
    isUnlisted: true,
    x: output ? input.grid.values : [],
    y: output?.black[greek] ?? [],
  }))
  curves.series.push(...black)
  curves.caption.push("Thin curves are Black–Scholes's at each strike's implied vol.")
  if (greek === 'vega')
    curves.caption.push(
      'The parameter named in the legend is moved until the at-the-money implied vol is one point higher.',
    )
  const [title, axis] = GREEK_WORDS[greek]
  const figure = acrossStrikes(answers, scene, curves)
  const subtitle = `${answers[0]?.input.type ?? scene.smile.type}${SEPARATOR}${figure.subtitle}`
  return { ...figure, title, subtitle, y: { title: axis, includesZero: true } }
}

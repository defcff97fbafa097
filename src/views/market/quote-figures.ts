import type { Cloud, GridFigure, LineFigure, Series } from '../../figure/figure.ts'
import type { Arbitrage } from '../../quant/analytics/arbitrage.ts'
import { roundStep } from '../../quant/math/grid.ts'
import { asDuration } from '../../quant/models/readouts.ts'
import { countQuotes, type Slice } from '../../quant/slice.ts'
import { formatNumber } from '../../text/numbers.ts'
import type { Pen, Shape } from '../../figure/palette.ts'
import { inPercent } from '../answer-figure.ts'
import { counted, SEPARATOR, warningNotes } from '../captions.ts'
import { type CardAnswerOf, cardCaption, NO_MODEL, problemNotes } from '../card-curves.ts'
import { plotted, valuesOf } from '../readings.ts'
import { STRIKE_AXIS, VOL_AXIS } from '../strike-axes.ts'

/** The quotes on show. */
export interface Shown {
  name: string
  spot: number
  slices: Slice[]
  arbitrage?: Arbitrage
}

export type QuoteAnswer = CardAnswerOf<'quoteCurves'>

const MARKS = {
  butterfly: { name: 'Butterfly arbitrage', pen: '#e0242f', shape: 'diamond' },
  calendar: { name: 'Calendar arbitrage', pen: '#a03ff0', shape: 'square' },
} as const

function cloudOf(
  slices: Slice[],
  style: Pick<Cloud, 'name' | 'pen' | 'shape'>,
  only?: number[][],
): Cloud {
  const gather = <Value>(valuesIn: (slice: Slice) => Value[]): Value[] =>
    slices.flatMap((slice, index) =>
      valuesIn(slice).filter((_, i) => !only || only[index].includes(i)),
    )
  const side = (name: 'bidVols' | 'askVols'): (number | null)[] =>
    inPercent(gather((slice) => slice[name] ?? slice.strikes.map(() => null)))
  const hasSpreads = !only && slices.some(({ bidVols }) => bidVols)
  return {
    ...style,
    x: gather(({ strikes, forward }) => strikes.map((strike) => strike / forward)),
    y: gather(({ strikes, expiry }) => strikes.map(() => expiry)),
    z: gather(({ impliedVols }) => impliedVols.map((vol) => 100 * vol)),
    ...(hasSpreads && {
      band: { name: 'bid to ask', low: side('bidVols'), high: side('askVols') },
    }),
  }
}

/** The quotes of the slices at these indices, and then each kind of arbitrage that there is. */
function cloudsOf({ slices, arbitrage }: Shown, indices = [...slices.keys()]): Cloud[] {
  const some = indices.map((index) => slices[index])
  const marks = (['butterfly', 'calendar'] as const).flatMap((kind) =>
    arbitrage?.[kind].some((found) => found.length > 0)
      ? cloudOf(
          some,
          MARKS[kind],
          indices.map((index) => arbitrage[kind][index]),
        )
      : [],
  )
  return [cloudOf(some, { name: 'Quotes', pen: 'ink' }), ...marks]
}

function describe({ name, spot, slices, arbitrage }: Shown): { subtitle: string; caption: string } {
  const [butterflies, calendars] = [arbitrage?.butterfly, arbitrage?.calendar].map(
    (found) => found?.flat().length ?? 0,
  )
  const found =
    butterflies + calendars === 0
      ? 'no arbitrage'
      : `arbitrage: ${butterflies} butterfly, ${calendars} calendar`
  return {
    subtitle: [name, counted(countQuotes(slices), 'quote'), ...(arbitrage ? [found] : [])].join(
      SEPARATOR,
    ),
    caption: `Spot ${formatNumber(spot)}${slices.some(({ bidVols }) => bidVols) ? `${SEPARATOR}bars run from bid to ask` : ''}`,
  }
}

export function smilesFigure(shown: Shown, answers: QuoteAnswer[], mostPanels: number): LineFigure {
  const { slices } = shown
  const count = Math.min(slices.length, mostPanels)
  const indices = Array.from({ length: count }, (_, i) =>
    Math.round((i * (slices.length - 1)) / (count - 1 || 1)),
  )
  const series = indices.flatMap((index, panel): Series[] => {
    const { expiry, forward } = slices[index]
    const curves = answers.flatMap(({ card, input, output }) => {
      const curve =
        output?.slices[
          input.slices.findIndex((each) => each.expiry === expiry && each.forward === forward)
        ]
      if (!curve) return []
      const x = curve.strikes.map((strike) => strike / forward)
      return {
        name: card.name,
        detail: output.approximation,
        pen: card.slot,
        x,
        ...plotted(curve.vols, 100),
      }
    })
    const points = cloudsOf(shown, [index]).map(({ z, ...cloud }): Series => ({
      ...cloud,
      y: z,
      mark: cloud.shape ? 'points' : 'dots',
    }))
    return [...curves, ...points].map((each) => ({ ...each, panel }))
  })
  const { subtitle, caption } = describe(shown)
  return {
    kind: 'lines',
    title: 'Quotes and models',
    subtitle:
      count === 1 ? `expiry ${asDuration(slices[0].expiry)}${SEPARATOR}${subtitle}` : subtitle,
    x: STRIKE_AXIS.moneyness,
    y: VOL_AXIS,
    panels: count > 1 ? indices.map((index) => asDuration(slices[index].expiry)) : undefined,
    series: series.map((each, i) => ({
      ...each,
      isUnlisted: series.findIndex(({ pen }) => pen === each.pen) < i,
    })),
    caption: [caption, ...answers.map(cardCaption)],
    notes: [
      ...(count < slices.length
        ? [`${count} of the ${slices.length} expiries are drawn. Choose one to see it.`]
        : []),
      ...problemNotes(answers),
      ...answers.flatMap(({ card, output }) =>
        warningNotes(card.name, output?.slices.flatMap(({ vols }) => vols) ?? []),
      ),
    ],
  }
}

export function cloudFigure(shown: Shown, [answer]: CardAnswerOf<'volSurface'>[]): GridFigure {
  const { subtitle, caption } = describe(shown)
  const sheet = answer?.output && {
    name: answer.card.name,
    x: answer.input.volGrid.values,
    y: answer.input.expiries,
    z: answer.output.vols.map((row) => valuesOf(row, 100)),
  }
  return {
    kind: 'surface',
    title: 'Quotes and a surface',
    subtitle: sheet ? `${sheet.name}${SEPARATOR}${subtitle}` : subtitle,
    x: STRIKE_AXIS.moneyness,
    y: { title: 'Expiry (years)' },
    z: VOL_AXIS,
    sheets: [sheet ?? { name: 'No model', x: [], y: [], z: [] }],
    clouds: cloudsOf(shown),
    caption: [caption, ...(answer ? [cardCaption(answer)] : [])],
    notes: answer
      ? [
          ...problemNotes([answer]),
          ...warningNotes(answer.card.name, answer.output?.vols.flat() ?? []),
        ]
      : [],
  }
}

const GRADES: [Pen, Shape][] = [
  ['#2a6fc2', 'triangle-down'],
  ['#7db8dc', 'diamond'],
  ['reference', 'circle'],
  ['#f5a845', 'square'],
  ['#c4540a', 'triangle-up'],
]

export function residualFigure(shown: Shown, answer: QuoteAnswer | undefined): LineFigure {
  const points = (answer?.output?.slices ?? []).flatMap(({ errors }, index) => {
    const { strikes, forward, expiry } = answer!.input.slices[index]
    return errors.flatMap((error, i) =>
      error === null ? [] : { x: strikes[i] / forward, y: expiry, error: 100 * error },
    )
  })
  const step = roundStep(Math.max(60 * (answer?.output?.score?.rmse ?? 0), 0.001))
  const edges = [-3 * step, -step, step, 3 * step]
  const [a, b, c, d] = edges.map((edge) => formatNumber(edge, 3))
  const series = [`below ${a}`, `${a} to ${b}`, `within ±${c}`, `${c} to ${d}`, `above ${d}`].map(
    (name, grade): Series => {
      const inside = points.filter(
        ({ error }) => edges.filter((edge) => error > edge).length === grade,
      )
      const [pen, shape] = GRADES[grade]
      return {
        name,
        pen,
        shape,
        mark: 'points',
        x: inside.map(({ x }) => x),
        y: inside.map(({ y }) => y),
        labels:
          points.length <= 120
            ? inside.map(({ error }) => [error.toFixed(2).replace('-', '−')])
            : undefined,
      }
    },
  )
  const { slices } = answer?.input ?? shown
  return {
    kind: 'lines',
    title: 'Residual map',
    subtitle: answer && `${answer.card.name} less the quotes, in vol points`,
    x: { ...STRIKE_AXIS.moneyness, padding: 0.05 },
    y: { title: 'Expiry (years)', log: slices.at(-1)!.expiry > 20 * slices[0].expiry },
    series,
    caption: [shown.name, ...(answer ? [cardCaption(answer)] : [])],
    notes: answer ? problemNotes([answer]) : [NO_MODEL],
  }
}

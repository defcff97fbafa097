// Implied and local vol over strike and expiry: of one card, of two, or their difference.
import type { Cloud, Sheet } from '../../figure/figure.ts'
import type { VolSurface } from '../../jobs/curves.ts'
import type { DeviationRequest } from '../../jobs/typical-deviation.ts'
import type { StrikeAxis } from '../../quant/analytics/strike-axis.ts'
import type { Market } from '../../quant/market.ts'
import { TRADING_DAYS } from '../../quant/models/readouts.ts'
import { FALLING_VARIANCE, NEGATIVE_DENSITY } from '../../quant/models/surfaces/source.ts'
import type { Card } from '../../scene/card-schema.ts'
import { visibleCards } from '../../scene/changes.ts'
import { withSetting } from '../../scene/controls.ts'
import { EXPIRY } from '../../scene/market.ts'
import type { Scene } from '../../scene/schema.ts'
import { cardChoice, choice, type Choice, slider, without } from '../../scene/settings.ts'
import { formatNumber } from '../../text/numbers.ts'
import { type Chart, when } from '../chart.ts'
import { AXIS_NAMES, STRIKE_AXIS, VOL_AXIS } from '../common/axes.ts'
import { joined, marketCaption, warningNotes } from '../common/captions.ts'
import { askCards, type CardAnswer, cardCaption, problemNotes } from '../common/cards.ts'
import { stated } from '../common/figures.ts'
import { ABOVE_ZERO, deltaGrid, gridAcross, priceGrid, spreadOf } from '../common/grids.ts'
import { CONFIDENCE, valuesOf } from '../common/readings.ts'
import { basisOf, FIRST, FROM, isOfQuotes } from './basis.ts'

const DRAWING = choice(
  'surface.drawing',
  'Drawing',
  { surface: '3D', contour: 'Contours' },
  { role: 'style', isSegmented: true },
)
const COMPARISON = choice(
  'surface.comparison',
  'Comparison',
  { single: 'One model', 'side-by-side': 'Side by side', difference: 'Difference' },
  { role: 'style', isSegmented: true },
)
const SECOND = cardChoice(
  'surface.second',
  'and',
  (scene) => visibleCards(scene).filter((card) => card !== FIRST.of(scene)),
  1,
)
const IMPLIED_AXIS = choice('surface.axis', 'X axis', AXIS_NAMES, { role: 'axes' })
export const LONGEST_EXPIRY = slider('surface.longestExpiry', {
  ...EXPIRY,
  label: 'Longest expiry',
  meaning: 'How far the surface reaches, in years.',
  domain: { min: 0.01, max: 100 },
  slider: { min: 0.1, max: 30, scale: 'log' },
  default: 2,
})

const ROWS = 28

/**
 * Evenly spaced, since Plotly draws an uneven grid with six times the triangles. Steps are whole
 * trading days, which daily models need.
 */
function expiriesUpTo(longest: number): number[] {
  const days = TRADING_DAYS * longest
  const step = Math.max(Math.round(days / ROWS), 1)
  const count = Math.max(Math.floor(days / step + 1e-9), 2)
  return Array.from({ length: count }, (_, i) => ((i + 1) * step) / TRADING_DAYS)
}

/** A surface has no room for a band, so the typical and the widest are stated. */
function samplingError(answers: CardAnswer<VolSurface>[]): string | undefined {
  const errors = answers
    .flatMap(({ output }) => output?.vols.flat() ?? [])
    .flatMap(({ standardError }) => standardError ?? [])
    .sort((a, b) => a - b)
  if (errors.length === 0) return undefined
  const [typical, widest] = [errors[errors.length >> 1], errors.at(-1)!].map((error) =>
    formatNumber(100 * CONFIDENCE * error, 2),
  )
  return `95% band ±${typical} vol points, at most ±${widest}`
}

/** Marks, at a vol of zero, where arbitrage makes the local variance negative. */
function negativeVariances(
  { output }: CardAnswer<VolSurface>,
  { x, y }: Sheet,
  panel: number,
): Cloud[] {
  const places = (output?.vols ?? []).flatMap((readings, row) =>
    readings.flatMap(({ warning }, column) =>
      warning === FALLING_VARIANCE || warning === NEGATIVE_DENSITY
        ? { x: x[column], y: y[row] }
        : [],
    ),
  )
  if (places.length === 0) return []
  const at = { x: places.map(({ x }) => x), y: places.map(({ y }) => y), z: places.map(() => 0) }
  return [{ name: 'Negative variance', pen: '#e0242f', shape: 'diamond', panel, ...at }]
}

const less = (first: Sheet, second: Sheet): Sheet => ({
  ...first,
  name: `${first.name} minus ${second.name}`,
  z: first.z.map((values, row) =>
    values.map((value, column) => {
      const other = second.z[row][column]
      return value === null || other === null ? null : value - other
    }),
  ),
})

function surfaceChart(kind: 'implied' | 'local', isDifference: boolean, summary: string): Chart {
  const vol = kind === 'local' ? 'Local volatility' : 'Implied volatility'
  // A local vol belongs to a level of the spot, which has no delta.
  const axisChoice: Choice<StrikeAxis> =
    kind === 'local' ? without(IMPLIED_AXIS, 'delta') : IMPLIED_AXIS
  const isOfCards = (scene: Scene): boolean => kind === 'implied' || !isOfQuotes(scene)
  const isOfTwo = (scene: Scene): boolean =>
    isOfCards(scene) && (isDifference || COMPARISON.of(scene) !== 'single')

  function subjectOf(scene: Scene): { cards: Card[]; market: Market; longest: number } {
    const longest = LONGEST_EXPIRY.of(scene)
    const cards = [FIRST.of(scene) ?? [], (isOfTwo(scene) && SECOND.of(scene)) || []].flat()
    if (isOfCards(scene)) return { cards, market: scene.market, longest }
    const { card, market, lastExpiry } = basisOf(scene)
    return { cards: [card], market, longest: Math.min(longest, lastExpiry) }
  }

  function spread(scene: Scene): DeviationRequest {
    const { cards, market, longest } = subjectOf(scene)
    return { ...spreadOf(scene, cards, longest / 2), market }
  }

  return {
    id: `${kind}-${isDifference ? 'difference' : 'surface'}`,
    title: `${vol} ${isDifference ? 'difference' : 'surface'}`,
    summary,
    reads: [
      ...(kind === 'local' ? [FROM, when(isOfQuotes, 'quotes')] : []),
      DRAWING,
      when(isOfCards, 'market', 'cards', COMPARISON, FIRST),
      when(isOfTwo, SECOND),
      axisChoice,
      LONGEST_EXPIRY,
    ],
    suits: (scene) =>
      isDifference ===
      (COMPARISON.of(scene) === 'difference' && subjectOf(scene).cards.length === 2),
    prepare(scene) {
      const compared = withSetting(scene, COMPARISON.id, isDifference ? 'difference' : undefined)
      return isDifference ? withSetting(compared, FROM.id, undefined) : compared
    },
    figure(scene, ask, viewport) {
      const [{ cards, market, longest }, axis] = [subjectOf(scene), axisChoice.of(scene)]
      const volGrid =
        axis === 'delta'
          ? deltaGrid(viewport, 0.05, 37)
          : priceGrid(viewport, ask, {
              axis,
              count: 36,
              deviations: 2,
              most: 4,
              spread,
              centre: (_, { spot }) => spot,
            })
      const expiries = viewport.y ? gridAcross(viewport.y, ROWS, ABOVE_ZERO) : expiriesUpTo(longest)
      const job = kind === 'local' ? 'localSurface' : 'volSurface'
      const answers = askCards(ask, scene, job, { market, expiries, volGrid }, cards)
      const each = answers.map(({ card, output }) => ({
        name: output?.approximation ? `${card.name} (${output.approximation})` : card.name,
        x: volGrid.values,
        y: expiries,
        z: expiries.map((_, row) =>
          output ? valuesOf(output.vols[row], 100) : volGrid.values.map(() => null),
        ),
      }))
      const sheets = !isDifference ? each : each.length === 2 ? [less(each[0], each[1])] : []
      const clouds = isDifference
        ? []
        : answers.flatMap((one, i) => negativeVariances(one, each[i], i))
      return {
        kind: DRAWING.of(scene),
        title: '',
        subtitle: joined(sheets.map(({ name }) => name).join(' and '), samplingError(answers)),
        x: STRIKE_AXIS[axis],
        y: { title: 'Expiry (years)' },
        z: isDifference
          ? { title: 'Difference (vol points)', leastSpan: 1 }
          : { ...VOL_AXIS, title: `${vol} (%)` },
        diverging: isDifference,
        sheets,
        clouds: clouds.length > 0 ? clouds : undefined,
        caption: [marketCaption(market), ...answers.map(cardCaption)],
        notes: stated([
          ...problemNotes(answers),
          ...answers.flatMap(({ card, output }) =>
            warningNotes(card.name, output?.vols.flat() ?? []),
          ),
          (isDifference || isOfTwo(scene)) &&
            answers.length === 1 &&
            'There is no second model to compare with.',
        ]),
      }
    },
  }
}

export const IMPLIED_SURFACES = [
  surfaceChart('implied', false, 'The smile at every expiry, in 3D or as contours.'),
  surfaceChart('implied', true, "One card's implied vol less another's, over strike and expiry."),
]

export const LOCAL_SURFACES = [
  surfaceChart('local', false, "Dupire's local vol at each level of the spot and each date."),
  surfaceChart('local', true, "One card's local vol less another's, over spot and date."),
]

import { inPanel, type Range, type Series } from '../../figure/figure.ts'
import { linearGrid } from '../../quant/math/grid.ts'
import { durationsOf } from '../../quant/models/readouts.ts'
import { marketOf, nearestSlice, type QuoteSet, type Slice } from '../../quant/slice.ts'
import { visibleCards } from '../../scene/changes.ts'
import { quotesOf } from '../../scene/data.ts'
import { reasonsIn, toggleQuote } from '../../scene/quote-choice.ts'
import type { Scene } from '../../scene/schema.ts'
import { sketchOf } from '../../scene/sketch.ts'
import type { Chart } from '../chart.ts'
import { STRIKE_AXIS, VOL_AXIS } from '../common/axes.ts'
import { expiryWords, joined, warningNotes } from '../common/captions.ts'
import { cardCaption, problemNotes } from '../common/cards.ts'
import { lines } from '../common/figures.ts'
import { ABOVE_ZERO, endsOf, gridAcross } from '../common/grids.ts'
import { plotted } from '../common/readings.ts'
import { quoteMarks } from './quote-marks.ts'
import { askQuoted, QUOTE_READS, quotesFor } from './quotes.ts'

/** Strikes, with room on both sides for more points. */
function sketchpadOf({ slices: [{ strikes, forward, expiry }] }: QuoteSet): Range {
  const reach = Math.min(0.4 * Math.sqrt(expiry), 0.9) * forward
  return [
    Math.min(forward - reach, Math.max(strikes[0] - reach / 8, strikes[0] / 2)),
    Math.max(forward + reach, strikes.at(-1)! + reach / 8),
  ]
}

/** Of one expiry's quotes in K/F, with room for its curves' ends. */
function spanOf({ strikes, forward, expiry }: Slice): Range {
  const margin = Math.exp(0.02 * Math.sqrt(expiry))
  return [strikes[0] / forward / margin, (margin * strikes.at(-1)!) / forward]
}

/** Those where the cards fit worst, and then others from the shortest to the longest. */
function expiriesShown(slices: Slice[], worst: number[], count: number): Slice[] {
  const picked = new Set(
    worst.filter((expiry) => slices.some((each) => each.expiry === expiry)).slice(0, count),
  )
  const places = linearGrid(0, slices.length - 1, Math.max(count - picked.size, 1))
  for (const at of [...places, ...slices.keys()])
    if (picked.size < count) picked.add(slices[Math.round(at)].expiry)
  return slices.filter(({ expiry }) => picked.has(expiry))
}

/** What a strike is divided by on the x axis. */
const unitOf = (scene: Scene, { forward }: Slice): number => (sketchOf(scene) ? 1 : forward)

const wholeSlice = (scene: Scene, expiry: number): Slice =>
  nearestSlice(quotesOf(scene)!.slices, expiry)

export const quoteSmiles: Chart = {
  id: 'quote-smiles',
  title: 'Quotes and models',
  summary: "Market quotes by expiry, with each card's smile through them.",
  reads: QUOTE_READS,
  isSketchpad: true,
  volAt(scene, { x, y, key }) {
    if (key === undefined) return undefined
    const slice = wholeSlice(scene, key)
    const k = Math.log((x * unitOf(scene, slice)) / slice.forward)
    return { market: marketOf(quotesOf(scene)!.spot, slice), expiry: slice.expiry, k, vol: y / 100 }
  },
  pick(scene, { x, key }) {
    if (key === undefined || sketchOf(scene)) return undefined
    const slice = wholeSlice(scene, key)
    const strike = slice.strikes.find(
      (each) => Math.abs(each / unitOf(scene, slice) / x - 1) < 1e-9,
    )
    return strike === undefined ? undefined : toggleQuote(slice.expiry, strike)
  },
  figure(scene, ask, { x, isNarrow, scenes }) {
    const sketch = sketchOf(scene) && (sketchOf(scenes[0]) ?? sketchOf(scene))
    const [unit, frame] = [sketch?.slices[0].forward ?? 1, x ?? (sketch && sketchpadOf(sketch))]
    const { slices, cloudsOf, subtitle, caption } = quoteMarks(scene, ask)
    const moneyness = frame && gridAcross(frame, 60, ABOVE_ZERO).map((at) => at / unit)
    const answers = askQuoted(ask, scene, visibleCards(scene), moneyness)
    const count = Math.min(slices.length, isNarrow ? 4 : 9)
    // They go by the scene at rest, so that no panel changes in a drag.
    const isResting =
      (count < slices.length || scenes.length === 1) && quotesFor(scenes[0]).slices.length > 0
    const resting = isResting ? askQuoted(ask, scenes[0], visibleCards(scenes[0]), moneyness) : []
    const shown = expiriesShown(
      slices,
      resting.flatMap(({ output }) => output?.score?.worstAt.expiry ?? []),
      count,
    )
    const reasonOf = reasonsIn(scene)

    const series = shown.flatMap((slice, panel): Series[] => {
      const across = (strike: number): number => (unit * strike) / slice.forward
      const curves = answers.flatMap(({ card, identity, output }) => {
        const curve = output?.slices[quotesFor(scene, card).slices.indexOf(slice)]
        return curve
          ? {
              ...identity,
              detail: output.approximation,
              x: curve.strikes.map(across),
              ...plotted(curve.vols, 100),
            }
          : []
      })
      const points = cloudsOf([slice]).map(({ z, ...cloud }): Series => ({
        ...cloud,
        x: cloud.x.map((at) => unit * at),
        y: z,
        mark: cloud.shape || sketch ? 'points' : 'dots',
      }))
      const [whole, [low, high]] = [wholeSlice(scene, slice.expiry), spanOf(slice)]
      const marked = (
        style: Pick<Series, 'name' | 'pen' | 'mark' | 'shape'>,
        has: (strike: number, i: number) => unknown,
      ) => {
        const rows = [...whole.strikes.keys()].filter((i) => has(whole.strikes[i], i))
        const own = {
          x: rows.map((i) => across(whole.strikes[i])),
          y: rows.map((i) => 100 * whole.impliedVols[i]),
        }
        return rows.length > 0 ? [{ ...style, ...own }] : []
      }
      const leftOut = marked(
        { name: 'Left out', pen: 'reference', mark: 'points', shape: 'cross' },
        (strike, i) => {
          const reason = reasonOf(whole, i)
          return (
            reason === 'by hand' ||
            (reason && strike / slice.forward > low && strike / slice.forward < high)
          )
        },
      )
      const isWorst = (among: typeof answers, strike: number): boolean =>
        among.some(
          ({ output }) =>
            output?.score?.worstAt.expiry === slice.expiry &&
            output.score.worstAt.strike === strike,
        )
      // In a drag a ring can go, but a new one waits for the rest, since it would take a redraw.
      const worst = marked({ name: "A card's worst error", pen: 'ink', mark: 'rings' }, (strike) =>
        isWorst(scenes.length === 1 ? resting : answers, strike),
      ).map((rings) => {
        const still = whole.strikes.filter((strike) => isWorst(answers, strike)).map(across)
        return { ...rings, y: rings.y.map((vol, i) => (still.includes(rings.x[i]) ? vol : null)) }
      })
      return [...curves, ...points, ...leftOut, ...worst].map((each) => ({ ...each, panel }))
    })
    const spans = shown.map((_, panel): Range => {
      const [low, high] = endsOf(
        inPanel(series, panel)
          .flatMap((each) => each.x)
          .sort((a, b) => a - b),
      )
      return [low - 0.02 * (high - low || low), high + 0.02 * (high - low || low)]
    })
    // The curves end short of an outer quote that was left out, which needs room to be clicked again.
    const range = scene.data.leftOut && count === 1 && !x ? spans[0] : undefined
    const names = durationsOf(slices.map(({ expiry }) => expiry))
    return lines(
      {
        subtitle: joined(count === 1 && expiryWords(slices[0].expiry), subtitle),
        x: sketch ? { ...STRIKE_AXIS.strike, range: frame } : { ...STRIKE_AXIS.moneyness, range },
        y: sketch ? { ...VOL_AXIS, leastSpan: 20 } : VOL_AXIS,
        panels: count > 1 ? shown.map((slice) => names[slices.indexOf(slice)]) : undefined,
        spans: count > 1 && scenes.length === 1 ? spans : undefined,
        keys: scenes.length === 1 ? shown.map(({ expiry }) => expiry) : undefined,
        caption: [caption, ...answers.map(cardCaption)],
        notes: [
          count < slices.length &&
            `${count} of the ${slices.length} expiries are drawn, with those of the worst errors.`,
          ...(answers.length > 0 ? problemNotes(answers) : []),
          ...answers.flatMap(({ card, output }) =>
            warningNotes(card.name, output?.slices.flatMap(({ vols }) => vols) ?? []),
          ),
        ],
      },
      series,
    )
  },
}

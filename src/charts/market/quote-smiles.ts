import type { Range, Series } from '../../figure/figure.ts'
import { asDuration } from '../../quant/models/readouts.ts'
import { marketOf, type QuoteSet, type Slice } from '../../quant/slice.ts'
import { visibleCards } from '../../scene/changes.ts'
import { sketchOf } from '../../scene/sketch.ts'
import type { Chart } from '../chart.ts'
import { STRIKE_AXIS, VOL_AXIS } from '../common/axes.ts'
import { expiryWords, joined, warningNotes } from '../common/captions.ts'
import { cardCaption, problemNotes } from '../common/cards.ts'
import { lines } from '../common/figures.ts'
import { ABOVE_ZERO, gridAcross } from '../common/grids.ts'
import { plotted } from '../common/readings.ts'
import { quoteMarks } from './quote-marks.ts'
import { askQuoted, QUOTE_READS, quotesFor } from './quotes.ts'

const spreadOver = (slices: Slice[], count: number): Slice[] =>
  Array.from(
    { length: count },
    (_, i) => slices[Math.round((i * (slices.length - 1)) / (count - 1 || 1))],
  )

/** Strikes, with room on both sides for more points. */
function sketchpadOf({ slices: [{ strikes, forward, expiry }] }: QuoteSet): Range {
  const reach = Math.min(0.4 * Math.sqrt(expiry), 0.9) * forward
  return [
    Math.min(forward - reach, Math.max(strikes[0] - reach / 8, strikes[0] / 2)),
    Math.max(forward + reach, strikes.at(-1)! + reach / 8),
  ]
}

export const quoteSmiles: Chart = {
  id: 'quote-smiles',
  title: 'Quotes and models',
  summary: "Market quotes by expiry, with each card's smile through them.",
  reads: QUOTE_READS,
  isSketchpad: true,
  volAt(scene, { x, y, panel, panels }) {
    const { spot, slices } = quotesFor(scene)
    const slice = spreadOver(slices, panels)[panel]
    const k = Math.log(sketchOf(scene) ? x / slice.forward : x)
    return slice && { market: marketOf(spot, slice), expiry: slice.expiry, k, vol: y / 100 }
  },
  figure(scene, ask, { x, isNarrow, scenes }) {
    const sketch = sketchOf(scene) && (sketchOf(scenes[0]) ?? sketchOf(scene))
    const [unit, frame] = [sketch?.slices[0].forward ?? 1, x ?? (sketch && sketchpadOf(sketch))]
    const { slices, cloudsOf, subtitle, caption } = quoteMarks(scene, ask)
    const answers = askQuoted(
      ask,
      scene,
      visibleCards(scene),
      frame && gridAcross(frame, 60, ABOVE_ZERO).map((at) => at / unit),
    )
    const count = Math.min(slices.length, isNarrow ? 4 : 9)
    const shown = spreadOver(slices, count)
    const series = shown.flatMap((slice, panel): Series[] => {
      const curves = answers.flatMap(({ card, identity, output }) => {
        const curve = output?.slices[quotesFor(scene, card).slices.indexOf(slice)]
        if (!curve) return []
        const x = curve.strikes.map((strike) => (unit * strike) / slice.forward)
        return { ...identity, detail: output.approximation, x, ...plotted(curve.vols, 100) }
      })
      const points = cloudsOf([slice]).map(({ z, ...cloud }): Series => ({
        ...cloud,
        x: cloud.x.map((at) => unit * at),
        y: z,
        mark: cloud.shape || sketch ? 'points' : 'dots',
      }))
      return [...curves, ...points].map((each) => ({ ...each, panel }))
    })
    return lines(
      {
        subtitle: joined(count === 1 && expiryWords(slices[0].expiry), subtitle),
        x: sketch ? { ...STRIKE_AXIS.strike, range: frame } : STRIKE_AXIS.moneyness,
        y: sketch ? { ...VOL_AXIS, leastSpan: 20 } : VOL_AXIS,
        panels: count > 1 ? shown.map(({ expiry }) => asDuration(expiry)) : undefined,
        caption: [caption, ...answers.map(cardCaption)],
        notes: [
          count < slices.length && `${count} of the ${slices.length} expiries are drawn.`,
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

// Three options, priced by three models that agree on every vanilla.
import type { Cell, Range } from '../../figure/figure.ts'
import type { Ask } from '../../jobs/ask.ts'
import type { Reading } from '../../quant/analytics/smile.ts'
import { findModel } from '../../quant/models/index.ts'
import type { Scene } from '../../scene/schema.ts'
import { slider } from '../../scene/settings.ts'
import { formatNumber } from '../../text/numbers.ts'
import type { Chart, Reads, Viewport } from '../chart.ts'
import { PRICE_VALUES } from '../common/axes.ts'
import { expiryWords, joined } from '../common/captions.ts'
import { LSV } from '../common/cards.ts'
import { cell, lines, table } from '../common/figures.ts'
import { gridOver, spansOf, spreadOf } from '../common/grids.ts'
import { CONFIDENCE } from '../common/readings.ts'
import { CALL_STRIKE, rivalsCaption, rivalsOf, WITH_PATHS } from './worlds.ts'

const OPTIONS = {
  digital: {
    title: 'Digital call',
    subtitle: 'pays 1 above the strike',
    summary: 'A digital depends on one date, so models with one smile agree on it.',
    axis: 'Strike',
    span: (deviation: number): Range => [Math.exp(-1.5 * deviation), 1 + 1.5 * deviation],
  },
  compound: {
    title: 'Compound call',
    subtitle: 'buys the call at half its life',
    summary: 'A call on a call, in three models with one smile.',
    axis: 'Cost of the call',
    span: (deviation: number): Range => [0.02 * deviation, deviation],
  },
  barrier: {
    title: 'Up-and-out call',
    subtitle: 'dies at the barrier',
    summary: 'A knock-out call against its barrier, in three models with one smile.',
    axis: 'Barrier',
    span: (deviation: number): Range => [1 + 0.3 * deviation, 1 + 2.3 * deviation],
  },
}

type Kind = keyof typeof OPTIONS

const KINDS = Object.keys(OPTIONS) as Kind[]

const BARRIER = slider('dynamics.barrier', {
  symbol: 'B/S',
  label: 'Barrier',
  meaning: "The table's barrier over today's spot.",
  domain: { min: 1, max: 20, excludesMin: true },
  slider: { min: 1.02, max: 2 },
  default: 1.2,
})

const reads: Reads = [
  'market',
  'expiry',
  'cards',
  'simulation',
  WITH_PATHS,
  CALL_STRIKE,
  BARRIER,
  LSV,
]

/** One simulation prices all three. `framed` is the one whose axis the viewport is of. */
function pricesOf(scene: Scene, ask: Ask, viewport: Viewport, framed?: Kind) {
  const [{ market, expiry }, card] = [scene, WITH_PATHS.of(scene)]
  const [digital, compound, barrier] = KINDS.map((kind) => {
    const spans = spansOf(viewport, ask, {
      spread: (each) => spreadOf(each, [WITH_PATHS.of(each)]),
      span: (deviation, { market: { spot } }) =>
        OPTIONS[kind].span(deviation).map((end) => end * spot) as Range,
    })
    const frame = kind === framed ? viewport.x : undefined
    return gridOver(frame, spans, frame ? 20 : 9, [kind === 'barrier' ? market.spot : 0, Infinity])
  })
  const [strike, chosen] = [CALL_STRIKE, BARRIER].map(({ of }) =>
    Number((of(scene) * market.spot).toPrecision(12)),
  )
  const barriers = [...new Set([...barrier, chosen])].sort((a, b) => a - b)
  const options = {
    market,
    expiry,
    strike,
    digitalStrikes: digital,
    compoundStrikes: compound,
    barriers,
  }
  const answers = rivalsOf(scene, card).map(({ identity, choice }) => ({
    identity,
    ...ask('exoticPrices', { ...options, choice }),
  }))
  const priced = answers.flatMap(({ identity, output }) => (output ? { identity, output } : []))
  const terms = joined(expiryWords(expiry), `the call is struck at ${formatNumber(strike)}`)
  const caption = [...rivalsCaption(scene, card), joined(terms, priced[0]?.output.approximation)]
  return {
    along: { digital, compound, barrier: barriers },
    /** The table's option of each kind. */
    places: {
      digital: digital.length >> 1,
      compound: compound.length >> 1,
      barrier: barriers.indexOf(chosen),
    },
    priced,
    terms,
    about: { caption, notes: answers.map(({ problem }) => problem) },
  }
}

export const EXOTIC_CHARTS = KINDS.map((kind): Chart => {
  const { title, subtitle, summary, axis } = OPTIONS[kind]
  return {
    ...{ id: kind, title, summary, reads },
    figure(scene, ask, viewport) {
      const { along, priced, about } = pricesOf(scene, ask, viewport, kind)
      return lines(
        { ...about, subtitle, x: { title: axis }, y: PRICE_VALUES },
        priced.map(({ identity, output }) => ({
          ...identity,
          x: along[kind],
          readings: output[kind],
        })),
      )
    },
  }
})

function withBand({ value, standardError = 0 }: Reading): Cell {
  const band = CONFIDENCE * standardError
  const decimals = Math.min(Math.max(Math.ceil(-Math.log10(band)), 0), 8)
  return cell(value, (price) => `${price.toFixed(decimals)} ± ${band.toFixed(decimals)}`)
}

export const barrierGap: Chart = {
  id: 'barrier-gap',
  title: "Barrier price less local vol's",
  summary: 'How far models with one smile part on a knock-out call.',
  reads,
  figure(scene, ask, viewport) {
    const { along, priced, about } = pricesOf(scene, ask, viewport, 'barrier')
    const local = priced.find(
      ({ identity }) => identity.name === 'Local vol' && identity.card === undefined,
    )
    const less = ({ value, standardError = 0 }: Reading, i: number): Reading => {
      const other = local!.output.barrier[i]
      if (value === null || other.value === null)
        return { value: null, warning: 'too few paths end there' }
      return {
        value: value - other.value,
        standardError: Math.hypot(standardError, other.standardError ?? 0),
      }
    }
    return lines(
      {
        ...about,
        x: { title: 'Barrier' },
        y: { title: 'Difference in price', includesZero: true },
      },
      local &&
        priced
          .filter((each) => each !== local)
          .map(({ identity, output }) => ({
            ...identity,
            x: along.barrier,
            readings: output.barrier.map(less),
          })),
    )
  },
}

export const exoticTable: Chart = {
  id: 'exotic-prices',
  title: 'One of each',
  summary: 'A digital, a compound and a barrier option, priced by three models with one smile.',
  reads,
  figure(scene, ask, viewport) {
    const { along, places, priced, terms, about } = pricesOf(scene, ask, viewport)
    return table({
      ...about,
      subtitle: 'with 95% bands',
      columns: [
        'Model',
        ...KINDS.map(
          (kind) =>
            `${kind[0].toUpperCase()}${kind.slice(1)} ${formatNumber(along[kind][places[kind]])}`,
        ),
      ],
      rows: priced.map(({ identity: { name, pen }, output }) => ({
        pen,
        cells: [
          name.replace('Local-stochastic vol', 'LSV'),
          ...KINDS.map((kind) => withBand(output[kind][places[kind]])),
        ],
      })),
      footnotes: [
        `${joined('All three give the same vanilla prices', terms)}.`,
        findModel(WITH_PATHS.of(scene).model).recursion
          ? 'The barrier is watched continuously, with a Brownian bridge across each day.'
          : 'The barrier is watched continuously: by a Brownian bridge, and by extrapolating from two sizes of step.',
      ],
    })
  },
}

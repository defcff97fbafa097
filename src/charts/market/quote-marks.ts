// Quotes as points, with those that make an arbitrage marked.
import type { Cloud } from '../../figure/figure.ts'
import type { Ask } from '../../jobs/ask.ts'
import { countQuotes, type Slice } from '../../quant/slice.ts'
import { dataName } from '../../scene/data.ts'
import { chosenQuotes, leftOutText } from '../../scene/quote-choice.ts'
import type { Scene } from '../../scene/schema.ts'
import { counted, formatNumber } from '../../text/numbers.ts'
import { joined } from '../common/captions.ts'
import { inPercent } from '../common/figures.ts'
import { quotesFor, requireChosen } from './quotes.ts'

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
    z: gather(({ impliedVols }) => inPercent(impliedVols)),
    ...(hasSpreads && {
      band: { name: 'bid to ask', low: side('bidVols'), high: side('askVols') },
    }),
  }
}

interface QuoteMarks {
  slices: Slice[]
  /** The quotes of some slices, and then each kind of arbitrage that there is. */
  cloudsOf(some: Slice[]): Cloud[]
  subtitle: string
  caption: string
}

export function quoteMarks(scene: Scene, ask: Ask): QuoteMarks {
  requireChosen(scene)
  const [all, { spot, slices }] = [chosenQuotes(scene)!.slices, quotesFor(scene)]
  const { output: arbitrage } = ask('findArbitrage', { slices: all })
  const found = (kind: keyof typeof MARKS, some: Slice[]): number[][] =>
    some.map((slice) => arbitrage?.[kind][all.indexOf(slice)] ?? [])
  const kinds = ['butterfly', 'calendar'] as const
  const counts = kinds.map((kind) => found(kind, slices).flat().length)
  const verdict = counts.some(Boolean)
    ? `arbitrage: ${counts[0]} butterfly, ${counts[1]} calendar`
    : 'no arbitrage'
  return {
    slices,
    cloudsOf: (some) => [
      cloudOf(some, { name: 'Quotes', pen: 'ink' }),
      ...kinds
        .filter((_, i) => counts[i] > 0)
        .map((kind) => cloudOf(some, MARKS[kind], found(kind, some))),
    ],
    subtitle: joined(
      dataName(scene, 'quotes'),
      counted(countQuotes(slices), 'quote'),
      arbitrage && verdict,
    ),
    caption: joined(
      `Spot ${formatNumber(spot)}`,
      slices.some(({ bidVols }) => bidVols) && 'bars run from bid to ask',
      leftOutText(scene),
    ),
  }
}

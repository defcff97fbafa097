import type { Axis, Row } from '../../figure/figure.ts'
import { penOf } from '../../figure/palette.ts'
import type { Ask } from '../../jobs/ask.ts'
import type { SwapLevels } from '../../jobs/variance-swaps.ts'
import { type Reading, scaled } from '../../quant/analytics/smile.ts'
import { stripStrikes, stripWeights } from '../../quant/analytics/variance-swap.ts'
import { sumOf } from '../../quant/dynamics/position.ts'
import { InputError } from '../../quant/input-error.ts'
import { dot } from '../../quant/math/descent.ts'
import { asDuration, asPercent, TRADING_DAYS } from '../../quant/models/readouts.ts'
import type { Scene } from '../../scene/schema.ts'
import { slider } from '../../scene/settings.ts'
import { counted } from '../../text/numbers.ts'
import type { Chart } from '../chart.ts'
import { expiryAxis } from '../common/axes.ts'
import { asSentence, joined, marketCaption } from '../common/captions.ts'
import { askCards, type CardAnswer, cardCaption, cardLines, NO_MODEL } from '../common/cards.ts'
import { lines, readingCell, table } from '../common/figures.ts'
import { ABOVE_ZERO, endsOf, expiryGrid, gridAcross } from '../common/grids.ts'
import { expiryCaption } from '../smile/strikes.ts'

const SWAP_AXIS: Axis = { title: 'Fair level, as a vol (%)', suffix: '%', leastSpan: 4 }
const ROUND_EXPIRIES = [0.25, 0.5, 1, 2]

const REACH = slider('swap.reach', {
  symbol: 'R',
  label: 'Reach',
  meaning:
    "How far the strip's strikes go either side of the forward. A short strip misses the tails.",
  domain: { min: 0.01, max: 3 },
  slider: { min: 0.05, max: 1.5 },
  default: 0.4,
  readout: asPercent,
})

const SPACING = slider('swap.spacing', {
  symbol: 'ΔK',
  label: 'Spacing',
  meaning:
    'Of the strikes, as a share of the forward. A coarse strip pays too much near the money.',
  domain: { min: 0.005, max: 0.5 },
  slider: { min: 0.01, max: 0.25 },
  default: 0.05,
  readout: asPercent,
})

const thin = ({ identity }: CardAnswer<unknown>, id: string, words: string) => ({
  ...identity,
  ...{
    id,
    name: `${identity.name}: ${words}`,
    mark: 'hairline' as const,
    isUnlisted: true,
    factor: 100,
  },
})

export const varianceSwap: Chart = {
  id: 'variance-swap',
  title: 'Variance swap',
  summary: 'The fair level of a swap on the squared returns, beside the at-the-money vol.',
  reads: ['market', 'cards'],
  figure(scene, ask, viewport) {
    const grid = expiryGrid(viewport, [5 / TRADING_DAYS, 5], 22)
    const round = ROUND_EXPIRIES.filter((expiry) => expiry > grid[0] && expiry < grid.at(-1)!)
    const x = [...new Set([...grid, ...round])].sort((a, b) => a - b)
    return cardLines(
      {
        subtitle: 'thin: the at-the-money vol',
        x: expiryAxis(viewport),
        y: SWAP_AXIS,
        caption: [
          marketCaption(scene.market),
          'The fair level is the root of the squared log returns that are expected in a year.',
        ],
      },
      askCards(ask, scene, 'swapLevels', { expiries: x }),
      ({ levels, isSimulated }) => ({
        x,
        readings: levels,
        factor: 100,
        detail: isSimulated ? 'simulated' : undefined,
      }),
      askCards(ask, scene, 'termCurves', { expiries: x }).map((answer) => ({
        ...thin(answer, 'money', 'at-the-money vol'),
        x: answer.output ? x : [],
        readings: answer.output?.vols ?? [],
      })),
    )
  },
}

const stripWords = (scene: Scene): string =>
  joined(`reach ${asPercent(REACH.of(scene))}`, `spacing ${asPercent(SPACING.of(scene))}`)

export const stripPayoff: Chart = {
  id: 'strip-payoff',
  title: 'What the strip pays',
  summary: 'Options weighted by 1/K² add up to a log contract, which a hedge turns into variance.',
  reads: [REACH, SPACING],
  figure(scene, _, viewport) {
    const strikes = stripStrikes(REACH.of(scene), SPACING.of(scene))
    const weights = stripWeights(strikes)
    const grid = gridAcross(viewport.x ?? [0.3, 2], 170, ABOVE_ZERO)
    const [low, high] = endsOf(grid)
    const held = strikes.filter((strike) => strike >= low && strike <= high)
    const x = [...new Set([...grid, ...held].map((at) => Number(at.toPrecision(12))))].sort(
      (a, b) => a - b,
    )
    // At the forward, half of the weight is a put and half a call.
    const paid = (spot: number): number =>
      dot(
        weights,
        strikes.map((strike) =>
          strike === 1
            ? Math.abs(spot - 1) / 2
            : Math.max(Math.sign(strike - 1) * (spot - strike), 0),
        ),
      )
    return lines(
      {
        subtitle: counted(strikes.length, 'strike'),
        x: { title: 'Spot at expiry over the forward' },
        y: { title: 'Payoff', includesZero: true },
        caption: [
          `The strip: ${stripWords(scene)}`,
          'It holds 2ΔK/K² of each out-of-the-money option.',
        ],
      },
      [
        {
          name: 'Log contract',
          detail: '2(S/F − 1 − ln S/F)',
          pen: 'reference',
          x: grid,
          y: grid.map((spot) => 2 * (spot - 1 - Math.log(spot))),
        },
        { name: 'Strip', pen: 'ink', x, y: x.map(paid) },
        { name: 'Strikes', pen: 'ink', mark: 'dots', isUnlisted: true, x: held, y: held.map(paid) },
      ],
    )
  },
}

const askSwaps = (scene: Scene, ask: Ask): CardAnswer<SwapLevels>[] =>
  askCards(ask, scene, 'swapLevels', { expiries: [scene.expiry] })

export const stripLevel: Chart = {
  id: 'strip-level',
  title: 'What the strip costs',
  summary:
    'The level that a strip of options gives as it widens. With jumps it never meets the swap.',
  reads: ['market', 'expiry', 'cards', REACH, SPACING],
  figure(scene, ask, viewport) {
    const [{ expiry }, spacing] = [scene, SPACING.of(scene)]
    const percents = gridAcross(
      viewport.x ?? [5, Math.max(150, 100 * REACH.of(scene))],
      29,
      [0, 300.5],
    )
    const x = percents.filter((percent) => percent >= 100 * spacing - 1e-9)
    if (x.length === 0) throw new InputError('A strip must reach at least as far as its spacing.')
    return cardLines(
      {
        subtitle: 'thin: the swap',
        x: { title: 'Reach (% of the forward)', range: endsOf(percents) },
        y: { ...SWAP_AXIS, title: 'Level, as a vol (%)' },
        guides: [{ axis: 'x', value: 100 * REACH.of(scene), label: 'R' }],
        caption: [
          ...expiryCaption(scene),
          `Strikes lie ${asPercent(spacing)} of the forward apart.`,
        ],
      },
      askCards(ask, scene, 'stripLevels', {
        expiry,
        spacing,
        reaches: x.map((percent) => percent / 100),
      }),
      ({ levels, isSimulated, approximation }) => ({
        x,
        readings: levels,
        factor: 100,
        detail: isSimulated ? 'simulated' : approximation,
      }),
      askSwaps(scene, ask).flatMap((answer) =>
        answer.output?.levels[0].value
          ? { ...thin(answer, 'swap', 'swap'), x, readings: x.map(() => answer.output!.levels[0]) }
          : [],
      ),
    )
  },
}

export const swapTable: Chart = {
  id: 'swap-table',
  title: 'The swap and the strip',
  summary:
    "Each model's variance swap, what a strip of options makes of it, and the gap that jumps open.",
  reads: stripLevel.reads,
  figure(scene, ask) {
    const request = { expiry: scene.expiry, spacing: SPACING.of(scene), reaches: [REACH.of(scene)] }
    const [strips, swaps] = [askCards(ask, scene, 'stripLevels', request), askSwaps(scene, ask)]
    const NONE: Reading = { value: null }
    const rows = strips.map(({ card, output, problem }, i): Row => {
      const swap = swaps[i].output?.levels[0] ?? NONE
      const gap = output?.endless
        ? sumOf([
            [1, swap],
            [-1, output.endless],
          ])
        : { value: swap.value && 0 }
      const readings = [
        output?.atTheMoney ?? NONE,
        output?.levels[0] ?? NONE,
        output?.endless ?? swap,
        swap,
        gap,
      ]
      const warning = readings.findLast((each) => each.warning)?.warning
      return {
        pen: penOf(card),
        cells: [card.name, ...readings.map((each) => readingCell(scaled(each, 100), 10, '', 5))],
        remark: problem ?? (warning && asSentence(warning)),
      }
    })
    return table({
      subtitle: joined('vols in %', asDuration(scene.expiry)),
      columns: ['Model', 'At the money', 'This strip', 'Every strike', 'Swap', 'Gap from jumps'],
      rows,
      caption: [
        ...expiryCaption(scene),
        `The strip: ${stripWords(scene)}`,
        ...strips.map(cardCaption),
      ],
      notes: [strips.length === 0 && NO_MODEL],
    })
  },
}

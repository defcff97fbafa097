import type { ReactElement } from 'react'
import { Chart } from '../../charts/chart.tsx'
import type { Axis, Series } from '../../charts/figure.ts'
import { useAnswer } from '../../compute/use-answers.ts'
import { priceGrid } from '../../quant/analytics/strike-axis.ts'
import { forwardPrice } from '../../quant/market.ts'
import { asDuration, asPercent } from '../../quant/models/readouts.ts'
import { choiceOf, chosenCard } from '../../scene/changes.ts'
import { useScene, useSettledScene } from '../../scene/use-scene.ts'
import { formatNumber } from '../../ui/number-text.ts'
import { gradedPen } from '../../ui/palette.ts'
import { inPercent, lineFigure, type ReadSeries } from '../answer-figure.ts'
import { SEPARATOR } from '../captions.ts'
import { NO_MODEL, useTypicalDeviation } from '../card-curves.ts'
import { exampleCard } from '../examples.tsx'
import { STRIKE_AXIS, VOL_AXIS } from '../strike-axes.ts'
import { branchesOf, placesOf } from '../tree-series.ts'
import { basisOf, captionOf } from './basis.ts'

const DENSITY: Axis = { title: 'Density (per unit)', includesZero: true }
const OUTCOME: Axis = { title: 'Price at expiry (currency)' }
const MOST_LABELLED_STEPS = 8

function useBasis() {
  const scene = useScene()
  const basis = basisOf(scene)
  const expiry = Math.min(scene.expiry, basis.lastExpiry)
  return {
    ...basis,
    scene,
    expiry,
    subtitle: `${basis.name}${SEPARATOR}expiry ${asDuration(expiry)}`,
  }
}

/** Round prices that reach this many deviations about the forward, and hold still during a drag. */
function usePrices(deviations: number, count: number): number[] | undefined {
  const settled = useSettledScene()
  const { choice, market, lastExpiry } = basisOf(settled)
  const expiry = Math.min(settled.expiry, lastExpiry)
  const deviation = useTypicalDeviation([choice], market, expiry)
  return deviation === undefined
    ? undefined
    : priceGrid('strike', forwardPrice(market, expiry), deviations * deviation, count).values
}

export function TreeTopic(): ReactElement[] {
  const { scene, card, choice, market, expiry, subtitle } = useBasis()
  const input = {
    choice: { ...choice, model: 'derman-kani' },
    market,
    expiry,
    steps: scene.surface.treeSteps,
  }
  const { answer = { input }, isPending } = useAnswer('impliedTreePicture', input)
  const { output, problem } = answer
  const nodes = output?.nodes.flat() ?? []
  const isLabelled = answer.input.steps <= MOST_LABELLED_STEPS
  const overridden = nodes.filter((node) => node.isOverridden)
  const about = { subtitle, caption: captionOf(answer.input), notes: [problem] }
  const figures = [
    lineFigure(
      {
        ...about,
        title: 'Derman–Kani implied tree',
        x: { title: 'Time (years)', range: [-0.08 * expiry, 1.08 * expiry] },
        y: { title: 'Spot (currency)' },
      },
      [
        branchesOf(output?.nodes ?? []),
        {
          name: 'Nodes',
          detail: isLabelled ? 'with Arrow–Debreu prices' : undefined,
          pen: card.slot,
          mark: isLabelled ? 'points' : 'dots',
          ...placesOf(nodes),
          labels: isLabelled
            ? nodes.map(({ arrowDebreu }) => [formatNumber(arrowDebreu, 2)])
            : undefined,
        },
        {
          name: 'Overridden',
          detail: String(overridden.length),
          pen: card.slot,
          mark: 'rings',
          ...placesOf(overridden),
        },
      ],
    ),
    lineFigure(
      { ...about, title: 'Density of the tree', x: OUTCOME, y: DENSITY },
      output && [
        { name: 'Source', pen: 'reference', x: output.source.spots, y: output.source.values },
        {
          name: 'Tree',
          pen: card.slot,
          mark: 'points',
          x: output.density.spots,
          y: output.density.values,
        },
      ],
    ),
  ]
  return figures.map((figure) => <Chart key={figure.title} figure={figure} isPending={isPending} />)
}

export function StabilityTopic(): ReactElement[] {
  const { scene, choice, market, expiry: latest, lastExpiry, name } = useBasis()
  const { noise, penalty } = scene.surface
  const input = { choice, market, expiry: Math.min(latest, lastExpiry / 1.5), noise, penalty }
  const { answer = { input }, isPending } = useAnswer('stability', input)
  const { output, problem } = answer
  const settings = [
    `expiry ${asDuration(answer.input.expiry)}`,
    `noise ${asPercent(answer.input.noise)}`,
    `smoothing ${formatNumber(answer.input.penalty)}`,
  ].join(SEPARATOR)
  const about = {
    x: STRIKE_AXIS.strike,
    caption: [...captionOf(answer.input), settings],
    notes: [problem],
  }
  const x = output?.strikes ?? []
  const highest = Math.max(0.05, ...(output?.localVols.clean.map(({ value }) => value ?? 0) ?? []))
  const local = (
    label: string,
    pen: Series['pen'],
    key: 'clean' | 'noisy' | 'smoothed',
  ): ReadSeries => ({ name: label, pen, x, readings: output?.localVols[key] ?? [], factor: 100 })
  const figures = [
    lineFigure(
      {
        ...about,
        title: 'Local vol from noisy quotes',
        subtitle: `${name}${SEPARATOR}${settings}`,
        y: { ...VOL_AXIS, title: 'Local volatility (%)', limits: [0, 150 * highest] },
      },
      [
        local('Exact quotes', 'ink', 'clean'),
        { ...local('Noisy quotes', 1, 'noisy'), mark: 'hairline' },
        local('Smoothed', 4, 'smoothed'),
      ],
    ),
    lineFigure(
      { ...about, title: 'The quotes', y: VOL_AXIS },
      output && [
        { name: 'Exact', pen: 'ink', mark: 'hairline', x, y: inPercent(output.vols.clean) },
        {
          name: 'Noisy',
          pen: 1,
          mark: 'points',
          x: output.quotes.strikes,
          y: inPercent(output.quotes.vols),
        },
        { name: 'Smoothed', pen: 4, x, y: inPercent(output.vols.smoothed) },
      ],
    ),
    lineFigure(
      { ...about, title: 'Least relative entropy', x: OUTCOME, y: DENSITY },
      output && [
        { name: 'Exact', pen: 'ink', mark: 'hairline', x, y: output.densities.clean },
        { name: 'Lognormal prior', pen: 'reference', x, y: output.densities.prior },
        { name: 'Fitted to noisy quotes', pen: 0, x, y: output.densities.fitted },
      ],
    ),
  ]
  return figures.map((figure) => <Chart key={figure.title} figure={figure} isPending={isPending} />)
}

export function AverageTopic(): ReactElement {
  const scene = useScene()
  const { market, expiry } = scene
  const card = chosenCard(scene, scene.surface.first)
  const strikes = usePrices(2, 16)
  const shared = card &&
    strikes && { choice: { ...choiceOf(card, scene), ...scene.simulation }, market }
  const paths = useAnswer('conditionalVariance', shared && { ...shared, expiry, strikes })
  const formula = useAnswer(
    'localSurface',
    shared && { ...shared, expiries: [expiry], volGrid: { axis: 'strike', values: strikes } },
  )
  const [simulated, dupire] = [paths.answer, formula.answer]
  const squared = dupire?.output?.vols[0].map((reading) => ({
    ...reading,
    value: reading.value && reading.value ** 2,
  }))
  const figure = lineFigure(
    {
      title: 'Local variance as an average',
      subtitle: `${card?.name ?? ''}${SEPARATOR}expiry ${asDuration(expiry)}`,
      x: { ...STRIKE_AXIS.strike, padding: 0.02 },
      y: { title: 'Variance (per year)', includesZero: true },
      caption: simulated ? [...captionOf(simulated.input), 'Bars are 95% bands.'] : [],
      notes: card ? [simulated?.problem, dupire?.problem] : [NO_MODEL],
    },
    card && [
      {
        name: "Dupire's local variance",
        detail: dupire?.output?.approximation,
        pen: card.slot,
        x: squared ? dupire!.input.volGrid.values : [],
        readings: squared ?? [],
      },
      {
        name: 'E[v | S = K]',
        detail: simulated?.output?.approximation,
        pen: 'ink',
        mark: 'points',
        x: simulated?.output ? simulated.input.strikes : [],
        readings: simulated?.output?.variances ?? [],
      },
    ],
  )
  return (
    <Chart
      figure={figure}
      isPending={card !== undefined && (paths.isPending || formula.isPending)}
    />
  )
}

export function LeverageTopic(): ReactElement[] {
  const { scene, card, choice: local, market, expiry, subtitle } = useBasis()
  const mixed = exampleCard(scene, 'lsv', card.source)
  const choice = choiceOf(mixed, scene)
  const spots = usePrices(2.2, 50)
  const rows = useAnswer(
    'leverageRows',
    spots && { choice, market, spots, times: [0.125, 0.25, 0.5, 1].map((share) => share * expiry) },
  )
  const grid = spots && {
    market,
    expiries: [expiry],
    volGrid: { axis: 'strike' as const, values: spots },
  }
  const smiles = [
    useAnswer('volSurface', grid && { ...grid, choice: local }),
    useAnswer('volSurface', grid && { ...grid, choice }, 'mixed'),
  ]
  const about = {
    subtitle,
    caption: captionOf(rows.answer?.input ?? { choice, market }),
    notes: [rows.answer?.problem],
  }
  const leverage = lineFigure(
    {
      ...about,
      title: 'Leverage function',
      x: { title: 'Spot (currency)' },
      y: { ...VOL_AXIS, title: 'L(S, t) (%)' },
    },
    rows.answer?.output?.map((row, i) => ({
      name: `at ${asDuration(rows.answer!.input.times[i])}`,
      pen: gradedPen(i / 3),
      x: rows.answer!.input.spots,
      y: inPercent(row),
    })),
  )
  const smile = lineFigure(
    { ...about, title: 'The smile stays', x: STRIKE_AXIS.strike, y: VOL_AXIS },
    smiles.flatMap(({ answer }, i) =>
      answer?.output
        ? {
            ...(i
              ? { name: mixed.name, pen: mixed.slot, detail: answer.output.approximation }
              : { name: 'Source', pen: 'reference' as const }),
            x: answer.input.volGrid.values,
            readings: answer.output.vols[0],
            factor: 100,
          }
        : [],
    ),
  )
  return [
    <Chart key="leverage" figure={leverage} isPending={rows.isPending} />,
    <Chart key="smile" figure={smile} isPending={smiles.some(({ isPending }) => isPending)} />,
  ]
}

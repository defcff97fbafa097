import type { ReactElement } from 'react'
import { Chart } from '../../panels/chart/chart.tsx'
import type { LineFigure } from '../../figure/figure.ts'
import { useAnswers } from '../../compute/use-answers.ts'
import { priceGrid } from '../../quant/analytics/strike-axis.ts'
import { forwardPrice } from '../../quant/market.ts'
import { geometricGrid } from '../../quant/math/grid.ts'
import { chooseMethod, methodsAt } from '../../quant/methods/index.ts'
import { mixing, monteCarlo } from '../../quant/methods/monte-carlo/methods.ts'
import { modelOf } from '../../quant/models/index.ts'
import { changeSection, choiceOf, chosenCard, visibleCards } from '../../scene/changes.ts'
import type { Card, Scene } from '../../scene/schema.ts'
import { edit } from '../../state/store.ts'
import { useScene, useSettledScene } from '../../state/use-scene.ts'
import { CardSelect } from '../../ui/card-select.tsx'
import { MarketPanel } from '../../panels/market-panel.tsx'
import { ModelList } from '../../panels/cards/model-list.tsx'
import { SettingRow } from '../../panels/sliders/parameter-row.tsx'
import { SchemeSelect } from '../../panels/cards/pricing-controls.tsx'
import { Workspace } from '../../panels/workspace.tsx'
import { NO_MODEL, useCardAnswers, useCardDeviation } from '../card-curves.ts'
import { pathsFigure } from './path-figures.ts'
import { convergenceFigure, histogramFigure } from './sampling-figures.ts'

const hasPaths = (card: Card): boolean => modelOf(card).simulation !== undefined

function notingPathless(figure: LineFigure, cards: Card[]): LineFigure {
  const notes = cards
    .filter((card) => !hasPaths(card))
    .map(({ name }) => `${name} has no paths to simulate.`)
  return notes.length === 0
    ? figure
    : { ...figure, notes: [...notes, ...figure.notes.filter((note) => note !== NO_MODEL)] }
}

const LEADS = {
  paths: undefined,
  histogram:
    'The bars count where simulated paths end. The line is the density that option prices imply.',
  convergence:
    'The band narrows as one over the root of the paths. Mixing prices each path of the variance by Black–Scholes, so it needs far fewer. Choose Euler and few steps to see a bias that no number of paths removes.',
}

function SampleCharts({ scene }: { scene: Scene }): ReactElement {
  const { answers, isPending } = useCardAnswers('samplePaths', visibleCards(scene), {
    expiry: scene.expiry,
  })
  const others = (['variance', 'clock'] as const).filter((quantity) =>
    answers.some(({ output }) => output?.[quantity]),
  )
  return (
    <>
      {(['spot', ...others] as const).map((quantity) => (
        <Chart key={quantity} figure={pathsFigure(answers, quantity)} isPending={isPending} />
      ))}
    </>
  )
}

function HistogramChart({ scene }: { scene: Scene }): ReactElement {
  const { expiry } = scene
  const settled = useSettledScene()
  const deviation = useCardDeviation(visibleCards(settled), settled)
  const gridOf = (count: number) =>
    deviation === undefined
      ? undefined
      : priceGrid(
          'strike',
          forwardPrice(settled.market, settled.expiry),
          Math.min(4 * deviation, 4),
          count,
        )
  const [bins, fine] = [gridOf(26), gridOf(100)]
  const cards = visibleCards(scene).filter(hasPaths)
  const histograms = useCardAnswers(
    'terminalHistogram',
    cards,
    bins && { expiry, edges: bins.values },
    { method: monteCarlo.id },
  )
  const densities = useCardAnswers(
    'smileCurves',
    cards,
    fine && { expiry, volGrid: fine, densityGrid: fine },
    { method: undefined },
  )
  return (
    <Chart
      figure={notingPathless(
        histogramFigure(histograms.answers, densities.answers),
        visibleCards(scene),
      )}
      isPending={histograms.isPending || densities.isPending}
    />
  )
}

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

function ConvergenceChart({ scene, card }: { scene: Scene; card?: Card }): ReactElement {
  const { market, expiry, simulation, paths } = scene
  // Even, since a path and its twin count together.
  const counts = geometricGrid(200, simulation.paths, 48).map((count) => 2 * Math.floor(count / 2))
  const compared = card ? comparedMethods(card) : []
  const { answers, isPending } = useAnswers(
    'convergence',
    compared.map(({ method }) => ({
      channel: method.id,
      input: {
        choice: choiceOf({ ...card!, method: method.id }, scene),
        market,
        expiry,
        moneyness: paths.moneyness,
        counts,
      },
    })),
  )
  const named = answers.flatMap((answer, i) => (answer ? { ...answer, ...compared[i] } : []))
  return (
    <Chart
      figure={notingPathless(convergenceFigure(card, named), card ? [card] : [])}
      isPending={isPending}
    />
  )
}

export function PathsView(): ReactElement {
  const scene = useScene()
  const { topic } = scene.paths
  const cards = visibleCards(scene)
  const card = chosenCard(scene, scene.paths.card)
  const change = (patch: Partial<Scene['paths']>): void => edit(changeSection('paths', patch))

  return (
    <Workspace
      arrangement="main-first"
      topics={{
        names: { paths: 'Sample paths', histogram: 'Histogram', convergence: 'Convergence' },
        current: topic,
        onChange: (value) => change({ topic: value }),
      }}
      toolbar={
        topic === 'convergence' &&
        card && (
          <>
            <CardSelect
              label="Model"
              cards={cards}
              value={card}
              onChange={(slot) => change({ card: slot })}
            />
            <SchemeSelect card={card} model={modelOf(card)} />
          </>
        )
      }
      lead={LEADS[topic] && <p>{LEADS[topic]}</p>}
      rail={
        <>
          <MarketPanel market={scene.market}>
            <SettingRow control="expiry" />
            {topic === 'convergence' && <SettingRow control="paths.moneyness" />}
          </MarketPanel>
          <ModelList expiry={scene.expiry} simulatesAll />
        </>
      }
    >
      {topic === 'paths' && <SampleCharts scene={scene} />}
      {topic === 'histogram' && <HistogramChart scene={scene} />}
      {topic === 'convergence' && <ConvergenceChart scene={scene} card={card} />}
    </Workspace>
  )
}

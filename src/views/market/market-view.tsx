import { Crosshair } from 'lucide-react'
import type { ReactElement } from 'react'
import { Chart } from '../../panels/chart/chart.tsx'
import { fitCards } from '../../compute/fits.ts'
import { useAnswer, useAnswers } from '../../compute/use-answers.ts'
import { linearGrid } from '../../quant/math/grid.ts'
import { findModel } from '../../quant/models/index.ts'
import { asDuration } from '../../quant/models/readouts.ts'
import { commonMarket, nearestSlice, type QuoteSet } from '../../quant/slice.ts'
import { changeSection, choiceOf, chosenCard, visibleCards } from '../../scene/changes.ts'
import { absenceOf, quotesOf, SAMPLE_NAMES } from '../../state/dataset-store.ts'
import type { Card, Scene } from '../../scene/schema.ts'
import { edit } from '../../state/store.ts'
import { useDatasets, useScene } from '../../state/use-scene.ts'
import { Button } from '../../ui/button.tsx'
import { CardSelect } from '../../ui/card-select.tsx'
import { Select } from '../../ui/choice.tsx'
import { FitToQuotes } from '../../panels/cards/fit-controls.tsx'
import { ModelList } from '../../panels/cards/model-list.tsx'
import { useIsNarrow } from '../../ui/use-is-narrow.ts'
import { Workspace } from '../../panels/workspace.tsx'
import { useCardAnswers } from '../card-curves.ts'
import { DataPanel } from '../../panels/data/data-panel.tsx'
import { cloudFigure, residualFigure, type Shown, smilesFigure } from './quote-figures.ts'
import { Ranking } from './ranking.tsx'

const LEADS: Record<Scene['quotes']['topic'], string> = {
  smiles:
    'Points are the market, and curves are the cards. Drag a slider towards the points, or let Fit do it.',
  surface: "Points are the market, and the sheet is one card's surface. Drag it to turn it.",
  residuals:
    "Each point is one card's error at a quote. After a fit, a pattern among them is what the model cannot do.",
}

const change = (patch: Partial<Scene['quotes']>): void => edit(changeSection('quotes', patch))

/** A model of one expiry takes the one nearest to the scene's, where all are chosen. */
function quotesFor(scene: Scene, { spot, slices }: QuoteSet, card?: Card): QuoteSet {
  const expiry =
    scene.quotes.expiry ?? (card && findModel(card.model).isOneExpiry ? scene.expiry : undefined)
  return { spot, slices: expiry === undefined ? slices : [nearestSlice(slices, expiry)] }
}

function fit(scene: Scene, all: QuoteSet, cards: Card[]): void {
  const orders = cards.map((card) => {
    const quotes = quotesFor(scene, all, card)
    const outcome =
      quotes.slices.length > 1 ? 'Fitted' : `Fitted at ${asDuration(quotes.slices[0].expiry)}`
    return { card, quotes, outcome, weights: scene.quotes.weights, triesAll: true }
  })
  void fitCards(orders)
}

function CloudChart({ shown, card }: { shown: Shown; card?: Card }): ReactElement {
  const { slices } = shown
  const [first, last] = [slices[0].expiry, slices.at(-1)!.expiry]
  const ends = slices.flatMap(({ strikes, forward }) => [
    strikes[0] / forward,
    strikes.at(-1)! / forward,
  ])
  const { answers, isPending } = useCardAnswers('volSurface', card ? [card] : [], {
    market: commonMarket(shown),
    expiries: first === last ? [0.9 * first, first, 1.1 * first] : linearGrid(first, last, 15),
    volGrid: {
      axis: 'moneyness',
      values: linearGrid(0.99 * Math.min(...ends), 1.01 * Math.max(...ends), 31),
    },
  })
  return <Chart figure={cloudFigure(shown, answers)} isPending={isPending} />
}

function Charts({ scene, all }: { scene: Scene; all: QuoteSet }): ReactElement {
  const cards = visibleCards(scene)
  const curves = useAnswers(
    'quoteCurves',
    cards.map((card) => ({
      channel: `${card.slot} ${card.model}`,
      input: {
        ...quotesFor(scene, all, card),
        market: commonMarket(all),
        choice: choiceOf(card, scene),
      },
    })),
  )
  const answers = curves.answers.flatMap((answer, i) =>
    answer ? { ...answer, card: cards[i] } : [],
  )
  const search = useAnswer('findArbitrage', { slices: all.slices })
  const found = search.isPending ? undefined : search.answer?.output
  const quotes = quotesFor(scene, all)
  const ofShown = (lists: number[][]): number[][] =>
    quotes.slices.map((slice) => lists[all.slices.indexOf(slice)])
  const shown: Shown = {
    ...quotes,
    name: scene.data.quotes?.name ?? SAMPLE_NAMES.quotes,
    arbitrage: found && { butterfly: ofShown(found.butterfly), calendar: ofShown(found.calendar) },
  }
  const card = chosenCard(scene, scene.quotes.card)
  const isPending = curves.isPending || search.isPending
  const { topic } = scene.quotes
  const isNarrow = useIsNarrow()
  return (
    <>
      {topic === 'surface' ? (
        <CloudChart shown={shown} card={card} />
      ) : (
        <Chart
          figure={
            topic === 'smiles'
              ? smilesFigure(shown, answers, isNarrow ? 4 : 9)
              : residualFigure(
                  shown,
                  answers.find((each) => each.card === card),
                )
          }
          isPending={isPending}
        />
      )}
      <Ranking shown={shown} answers={answers} isPending={curves.isPending} />
    </>
  )
}

function Toolbar({ scene, all }: { scene: Scene; all: QuoteSet }): ReactElement {
  const { topic, expiry, weights } = scene.quotes
  const card = chosenCard(scene, scene.quotes.card)
  const expiries = all.slices.map((slice) => [`at ${slice.expiry}`, asDuration(slice.expiry)])
  return (
    <>
      {topic !== 'smiles' && card && (
        <CardSelect
          label="Model"
          cards={visibleCards(scene)}
          value={card}
          onChange={(slot) => change({ card: slot })}
        />
      )}
      <Select<string>
        label="Expiry"
        options={{ all: 'All', ...Object.fromEntries(expiries) }}
        value={expiry === undefined ? 'all' : `at ${nearestSlice(all.slices, expiry).expiry}`}
        onChange={(key) => change({ expiry: key === 'all' ? undefined : Number(key.slice(3)) })}
      />
      <Select
        label="Weights"
        options={{ equal: 'Equal', vega: 'By vega', spread: 'By tight spread' }}
        value={weights}
        onChange={(value) => change({ weights: value })}
      />
      <Button
        isPrimary
        icon={Crosshair}
        disabled={!card}
        onClick={() => fit(scene, all, visibleCards(scene))}
      >
        Fit all
      </Button>
    </>
  )
}

export function MarketView(): ReactElement {
  const scene = useScene()
  const isRead = useDatasets()
  const all = quotesOf(scene)
  return (
    <Workspace
      arrangement="over-table"
      topics={{
        names: { smiles: 'By expiry', surface: '3D', residuals: 'Residuals' },
        current: scene.quotes.topic,
        onChange: (topic) => change({ topic }),
      }}
      lead={<p>{LEADS[scene.quotes.topic]}</p>}
      toolbar={all && <Toolbar scene={scene} all={all} />}
      rail={
        <FitToQuotes value={all && ((cards) => fit(scene, all, cards))}>
          <DataPanel kind="quotes" />
          <ModelList expiry={all ? quotesFor(scene, all).slices.at(-1)!.expiry : scene.expiry} />
        </FitToQuotes>
      }
    >
      {all ? (
        <Charts scene={scene} all={all} />
      ) : (
        <p className="placeholder" aria-busy={!isRead}>
          {isRead ? absenceOf(scene.data.quotes!.name) : 'Loading…'}
        </p>
      )}
    </Workspace>
  )
}

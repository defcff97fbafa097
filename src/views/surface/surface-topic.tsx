import type { ReactElement } from 'react'
import { Chart } from '../../panels/chart/chart.tsx'
import { deltaGrid, priceGrid, type StrikeGrid } from '../../quant/analytics/strike-axis.ts'
import { TRADING_DAYS } from '../../quant/models/readouts.ts'
import { changeSection, choiceOf, visibleCards } from '../../scene/changes.ts'
import type { Card, Scene } from '../../scene/schema.ts'
import { edit } from '../../state/store.ts'
import { useScene, useSettledScene } from '../../state/use-scene.ts'
import { CardSelect } from '../../ui/card-select.tsx'
import { Segmented, Select } from '../../ui/choice.tsx'
import { useCardAnswers, useTypicalDeviation } from '../card-curves.ts'
import { AXIS_NAMES } from '../strike-axes.ts'
import { basisOf } from './basis.ts'
import { shareAGrid, surfaceFigure } from './surface-figure.ts'

const isOfQuotes = ({ surface }: Scene): boolean =>
  surface.topic === 'local' && surface.from === 'quotes'

/** A local vol belongs to a level of the spot, which has no delta. */
const axisOf = ({ surface: { topic, axis } }: Scene): StrikeGrid['axis'] =>
  topic === 'local' && axis === 'delta' ? 'strike' : axis

function extentOf(scene: Scene): Pick<Scene, 'market'> & { longest: number } {
  const { market, lastExpiry } = isOfQuotes(scene)
    ? basisOf(scene)
    : { ...scene, lastExpiry: Infinity }
  return { market, longest: Math.min(scene.surface.longestExpiry, lastExpiry) }
}

/** The chosen cards, or the next ones that are showing where those are gone or hidden. */
function comparedCards(scene: Scene): Card[] {
  if (isOfQuotes(scene)) return [basisOf(scene).card]
  const { first, second, comparison } = scene.surface
  const cards = visibleCards(scene)
  const one = cards.find(({ slot }) => slot === first) ?? cards[0]
  const others = comparison === 'single' ? [] : cards.filter((card) => card !== one)
  const other = others.find(({ slot }) => slot === second) ?? others[0]
  return [one, other].filter((card) => card !== undefined)
}

/**
 * Evenly spaced, since Plotly draws an uneven grid with six times the triangles. Steps are whole
 * trading days, which daily models need.
 */
function expiriesUpTo(longest: number): number[] {
  const days = TRADING_DAYS * longest
  const step = Math.max(Math.round(days / 28), 1)
  const count = Math.max(Math.floor(days / step + 1e-9), 2)
  return Array.from({ length: count }, (_, i) => ((i + 1) * step) / TRADING_DAYS)
}

function gridFor(scene: Scene, deviation: number): StrikeGrid {
  const axis = axisOf(scene)
  if (axis === 'delta') return deltaGrid(0.05, 37)
  return priceGrid(axis, extentOf(scene).market.spot, Math.min(2 * deviation, 4), 36)
}

export function SurfaceToolbar({ scene }: { scene: Scene }): ReactElement {
  const { drawing, comparison, topic } = scene.surface
  const change = (patch: Partial<Scene['surface']>): void => edit(changeSection('surface', patch))
  const { delta, ...priceAxes } = AXIS_NAMES
  const [first, second] = isOfQuotes(scene) ? [] : comparedCards(scene)
  const cards = visibleCards(scene)

  function choose(role: 'first' | 'second', slot: number): void {
    const [chosen, other] = role === 'first' ? [first, second] : [second, first]
    const swaps = other?.slot === slot
    change({ ...(swaps && { first: chosen.slot, second: chosen.slot }), [role]: slot })
  }

  return (
    <>
      <Segmented
        label="Drawing"
        options={{ surface: '3D', contour: 'Contours' }}
        value={drawing}
        onChange={(value) => change({ drawing: value })}
      />
      {first && (
        <Segmented
          label="Comparison"
          options={{
            single: 'One model',
            'side-by-side': 'Side by side',
            difference: 'Difference',
          }}
          value={comparison}
          onChange={(value) => change({ comparison: value })}
        />
      )}
      {first && (
        <CardSelect
          label="Model"
          cards={cards}
          value={first}
          onChange={(slot) => choose('first', slot)}
        />
      )}
      {second && (
        <CardSelect
          label={comparison === 'difference' ? 'minus' : 'beside'}
          cards={cards}
          value={second}
          onChange={(slot) => choose('second', slot)}
        />
      )}
      <Select
        label="X axis"
        options={topic === 'local' ? priceAxes : { ...priceAxes, delta }}
        value={axisOf(scene)}
        onChange={(value) => change({ axis: value })}
      />
    </>
  )
}

export function SurfaceTopic(): ReactElement {
  const scene = useScene()
  const settled = useSettledScene()
  const [{ market, longest }, atRest] = [scene, settled].map(extentOf)
  const deviation = useTypicalDeviation(
    comparedCards(settled).map((card) => choiceOf(card, settled)),
    atRest.market,
    atRest.longest / 2,
  )
  const { answers, isPending } = useCardAnswers(
    scene.surface.topic === 'local' ? 'localSurface' : 'volSurface',
    comparedCards(scene),
    deviation === undefined
      ? undefined
      : { market, expiries: expiriesUpTo(longest), volGrid: gridFor(settled, deviation) },
  )
  return (
    <Chart
      figure={surfaceFigure(answers, scene)}
      isPending={isPending}
      isIncoherent={!shareAGrid(answers)}
    />
  )
}

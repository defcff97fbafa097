import type { ReactElement } from 'react'
import { Chart } from '../../charts/chart.tsx'
import { deltaGrid, priceGrid, type StrikeGrid } from '../../quant/analytics/strike-axis.ts'
import { TRADING_DAYS } from '../../quant/models/readouts.ts'
import { changeSection, visibleCards } from '../../scene/changes.ts'
import type { Card, Scene } from '../../scene/schema.ts'
import { LONGEST_EXPIRY } from '../../scene/settings.ts'
import { edit } from '../../scene/store.ts'
import { useScene, useSettledScene } from '../../scene/use-scene.ts'
import { CardSelect } from '../../ui/card-select.tsx'
import { Segmented, Select } from '../../ui/choice.tsx'
import { MarketPanel } from '../../ui/market-panel.tsx'
import { ModelList } from '../../ui/model-list.tsx'
import { DURATIONS } from '../../ui/number-text.ts'
import { SettingRow } from '../../ui/parameter-row.tsx'
import { Workspace } from '../../ui/workspace.tsx'
import { useCardAnswers, useCardDeviation } from '../card-curves.ts'
import { AXIS_NAMES } from '../strike-axes.ts'
import { shareAGrid, surfaceFigure } from './surface-figure.ts'

/** The chosen cards, or the next ones that are showing where those are gone or hidden. */
function comparedCards(scene: Scene): Card[] {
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
  const count = Math.max(Math.round(days / step), 2)
  return Array.from({ length: count }, (_, i) => ((i + 1) * step) / TRADING_DAYS)
}

function gridFor(scene: Scene, deviation: number): StrikeGrid {
  const { axis } = scene.surface
  if (axis === 'delta') return deltaGrid(0.05, 37)
  return priceGrid(axis, scene.market.spot, Math.min(2 * deviation, 4), 36)
}

function SurfaceToolbar({ scene }: { scene: Scene }): ReactElement {
  const { drawing, comparison, axis } = scene.surface
  const change = (patch: Partial<Scene['surface']>): void => edit(changeSection('surface', patch))
  const [first, second] = comparedCards(scene)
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
      <Segmented
        label="Comparison"
        options={{ single: 'One model', 'side-by-side': 'Side by side', difference: 'Difference' }}
        value={comparison}
        onChange={(value) => change({ comparison: value })}
      />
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
        options={AXIS_NAMES}
        value={axis}
        onChange={(value) => change({ axis: value })}
      />
    </>
  )
}

export function SurfaceView(): ReactElement {
  const scene = useScene()
  const settled = useSettledScene()
  const { market } = scene

  const deviation = useCardDeviation(
    comparedCards(settled),
    settled,
    settled.surface.longestExpiry / 2,
  )
  const { answers, isPending } = useCardAnswers(
    'volSurface',
    comparedCards(scene),
    deviation === undefined
      ? undefined
      : {
          expiries: expiriesUpTo(scene.surface.longestExpiry),
          volGrid: gridFor(settled, deviation),
        },
  )

  return (
    <Workspace
      toolbar={<SurfaceToolbar scene={scene} />}
      rail={
        <>
          <MarketPanel market={market}>
            <SettingRow
              section="surface"
              name="longestExpiry"
              parameter={LONGEST_EXPIRY}
              units={DURATIONS}
            />
          </MarketPanel>
          <ModelList expiry={scene.surface.longestExpiry} />
        </>
      }
    >
      <Chart
        figure={surfaceFigure(answers, scene)}
        isPending={isPending}
        isIncoherent={!shareAGrid(answers)}
      />
    </Workspace>
  )
}

import type { ReactElement } from 'react'
import { Chart } from '../../panels/chart/chart.tsx'
import { useAnswer, useAnswers } from '../../compute/use-answers.ts'
import { priceGrid } from '../../quant/analytics/strike-axis.ts'
import { InputError } from '../../quant/input-error.ts'
import { FLAT_MARKET } from '../../quant/market.ts'
import { findModel } from '../../quant/models/index.ts'
import type { DiffusionLimit } from '../../quant/models/model.ts'
import { brief, TRADING_DAYS } from '../../quant/models/readouts.ts'
import type { Scene } from '../../scene/schema.ts'
import { useScene, useSettledScene } from '../../state/use-scene.ts'
import { Facts } from '../../ui/facts.tsx'
import { useTypicalDeviation } from '../card-curves.ts'
import { limitSmileFigure, shocksFigure, stepPathFigure } from './limit-figures.ts'

/** The limit, or why there is none. */
function limitOf({ garch: { model, params, scaling } }: Scene): DiffusionLimit | string {
  try {
    return findModel(model).diffusionLimit!(params[model], scaling)
  } catch (error) {
    if (error instanceof InputError) return error.message
    throw error
  }
}

export function LimitFacts(): ReactElement | null {
  const limit = limitOf(useScene())
  if (typeof limit === 'string') return null
  const { kappa, theta, xi, rho } = limit.params
  const noise = limit.noise === undefined ? '' : ` + ${limit.noise}`
  return (
    <Facts
      facts={[
        {
          term: `Limit: dv = (ω − θv)dt${noise}`,
          value: `ω = ${brief(kappa * theta)}`,
          meaning: 'κθ on a card',
        },
        { term: 'Mean reversion', value: `θ = ${brief(kappa)}`, meaning: 'κ on a card' },
        {
          term: 'Vol of variance',
          value: `ξ = ${brief(xi ?? 0)}`,
          meaning: xi ? '' : 'the noise dies out',
        },
        { term: 'Correlation', value: xi ? `ρ = ${brief(rho)}` : 'none', meaning: '' },
      ]}
    />
  )
}

function Charts({ limit, scene }: { limit: DiffusionLimit; scene: Scene }): ReactElement {
  const { model, params, stepsPerDay, horizon } = scene.garch
  const { seed } = scene
  const { garch: settled } = useSettledScene()
  const daily = { model: settled.model, params: settled.params[settled.model] }
  const deviation = useTypicalDeviation([daily], FLAT_MARKET, settled.horizon / TRADING_DAYS)
  const volGrid = deviation && priceGrid('log-moneyness', 1, 2 * deviation, 40)
  const refined = { model, params: limit.refine(stepsPerDay) }

  const curves = [
    { choice: { model: limit.model, params: limit.params }, steps: 1 },
    { choice: refined, steps: stepsPerDay },
    { choice: { model, params: params[model] }, steps: 1 },
  ]
  const smiles = useAnswers(
    'refinedSmile',
    curves.map(({ choice, steps }, index) => ({
      channel: String(index),
      input: volGrid
        ? {
            choice: { ...choice, seed, paths: 400_000 },
            market: FLAT_MARKET,
            days: horizon,
            volGrid,
            stepsPerDay: steps,
          }
        : undefined,
    })),
  )
  const input = { ...refined, stepsPerDay, seed }
  const { answer = { input }, isPending } = useAnswer('garchSteps', input)

  return (
    <>
      <Chart figure={limitSmileFigure(smiles.answers, horizon)} isPending={smiles.isPending} />
      <Chart figure={shocksFigure(answer)} isPending={isPending} />
      <Chart figure={stepPathFigure(answer)} isPending={isPending} />
    </>
  )
}

export function LimitCharts(): ReactElement {
  const scene = useScene()
  const limit = limitOf(scene)
  if (typeof limit !== 'string') return <Charts limit={limit} scene={scene} />
  return (
    <p className="placeholder" role="alert">
      {limit}
    </p>
  )
}

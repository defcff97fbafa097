// A recursion with more and more steps a day, and the diffusion that it tends to.
import type { Ask } from '../../jobs/ask.ts'
import { FLAT_MARKET } from '../../quant/market.ts'
import { findModel } from '../../quant/models/index.ts'
import type { DiffusionLimit, Params } from '../../quant/models/model.ts'
import { brief, TRADING_DAYS } from '../../quant/models/readouts.ts'
import type { Scene } from '../../scene/schema.ts'
import { choice, slider } from '../../scene/settings.ts'
import { counted } from '../../text/numbers.ts'
import type { Chart, Fact, Reads } from '../chart.ts'
import { STRIKE_AXIS, VOL_AXIS } from '../common/axes.ts'
import { joined, modelCaption } from '../common/captions.ts'
import { inPercent, lines } from '../common/figures.ts'
import { priceGrid } from '../common/grids.ts'
import { ANNUAL_VOLS, GARCH_MODEL, RECURSION_READS, recursionOf } from './settings.ts'

const SCALING = choice(
  'garch.scaling',
  'Scaling',
  { nelson: 'Nelson', corradi: 'Corradi' },
  { isSegmented: true },
)

const STEPS_PER_DAY = slider('garch.stepsPerDay', {
  symbol: 'm',
  label: 'Steps a day',
  meaning: 'More steps bring the recursion closer to its limit.',
  domain: { min: 1, max: 256, whole: true },
  slider: { min: 1, max: 64 },
  default: 8,
})

const HORIZON = slider('garch.horizon', {
  symbol: 'n',
  label: 'Days to expiry',
  meaning: 'The step matters most for the shortest options.',
  domain: { min: 1, max: 252, whole: true },
  slider: { min: 1, max: 30 },
  default: 3,
})

const reads: Reads = [STEPS_PER_DAY, ...RECURSION_READS, SCALING]

const stepName = (stepsPerDay: number): string =>
  stepsPerDay === 1 ? 'One step a day' : `${stepsPerDay} steps a day`

function limitOf(scene: Scene): DiffusionLimit {
  const { model, params } = recursionOf(scene)
  return findModel(model).diffusionLimit!(params, SCALING.of(scene))
}

const refinedOf = (scene: Scene): { model: string; params: Params } => ({
  model: GARCH_MODEL.of(scene),
  params: limitOf(scene).refine(STEPS_PER_DAY.of(scene)),
})

export const limitSmile: Chart = {
  id: 'limit-smile',
  title: 'Smile of the recursion and of its limit',
  summary: 'A GARCH smile approaches that of a diffusion as the step shrinks.',
  reads: [...reads, HORIZON],
  figure(scene, ask, viewport) {
    const [{ model, params, formulas, name = findModel(model).name }, days, steps] = [
      limitOf(scene),
      HORIZON.of(scene),
      STEPS_PER_DAY.of(scene),
    ]
    const volGrid = priceGrid(viewport, ask, {
      ...{ axis: 'log-moneyness' as const, count: 40, deviations: 2 },
      spread: (each) => ({
        choices: [recursionOf(each)],
        market: FLAT_MARKET,
        expiry: HORIZON.of(each) / TRADING_DAYS,
      }),
    })
    const curves = [
      {
        id: 'limit',
        name: `Limit: ${name}`,
        of: { model, params, formulas },
        stepsPerDay: 1,
      },
      { id: 'refined', name: stepName(steps), of: refinedOf(scene), stepsPerDay: steps },
      { id: 'daily', name: stepName(1), of: recursionOf(scene), stepsPerDay: 1 },
    ].map(({ of, stepsPerDay, ...named }) => {
      const choice = { ...of, seed: scene.seed, paths: 400_000 }
      return {
        ...named,
        choice,
        ...ask('refinedSmile', { choice, market: FLAT_MARKET, days, volGrid, stepsPerDay }),
      }
    })
    return lines(
      {
        subtitle: `${counted(days, 'trading day')} to expiry`,
        x: STRIKE_AXIS['log-moneyness'],
        y: { ...VOL_AXIS, leastSpan: 2 },
        caption: curves.map(({ name, choice }) => modelCaption(name, choice)),
        notes: curves.map(({ name, problem }) => problem && `${name}: ${problem}`),
      },
      curves.map(({ id, name, output }, pen) => ({
        ...{ id, name, pen, factor: 100 },
        detail: output?.approximation,
        x: output ? volGrid.values : [],
        readings: output?.vols ?? [],
      })),
    )
  },
}

function stepsOf(scene: Scene, ask: Ask) {
  const [choice, stepsPerDay, { seed }] = [refinedOf(scene), STEPS_PER_DAY.of(scene), scene]
  const { output, problem } = ask('garchSteps', { ...choice, stepsPerDay, seed })
  const style = { id: 'refined', name: stepName(stepsPerDay), pen: 1 }
  return {
    output,
    style,
    about: {
      caption: [joined(modelCaption(style.name, choice), `seed ${seed}`)],
      notes: [problem],
    },
  }
}

const shocksOf = ({ params: { xi, rho } }: DiffusionLimit): string =>
  !xi
    ? 'no shock to its variance'
    : Math.abs(rho) === 1
      ? "one shock: the spot's moves the variance too"
      : 'a second shock, for the variance'

export const limitShocks: Chart = {
  id: 'limit-shocks',
  title: 'One shock or two',
  summary: "A day's change of variance against that day's return.",
  reads,
  figure(scene, ask) {
    const { output, style, about } = stepsOf(scene, ask)
    return lines(
      {
        ...about,
        subtitle: `the limit has ${shocksOf(limitOf(scene))}`,
        x: { title: "A day's return (standard deviations)", range: [-4, 4] },
        y: { title: 'Change of variance that day (%)', suffix: '%', leastSpan: 60 },
      },
      [{ ...style, mark: 'dots', x: output?.shocks ?? [], y: inPercent(output?.changes) }],
    )
  },
}

export const limitVol: Chart = {
  id: 'limit-vol',
  title: 'Volatility path',
  summary: 'The vol of a GARCH recursion with many steps a day.',
  reads,
  figure(scene, ask) {
    const { output, style, about } = stepsOf(scene, ask)
    return lines(
      {
        ...about,
        x: { title: 'Time (trading days)', range: [0, 60] },
        y: { ...ANNUAL_VOLS, includesZero: false, leastSpan: 10 },
      },
      [{ ...style, mark: 'hairline', x: output?.days ?? [], y: inPercent(output?.vols) }],
    )
  },
}

export function limitFacts(scene: Scene): Fact[] {
  const {
    params: { kappa, theta, xi, rho },
    law,
  } = limitOf(scene)
  return [
    {
      term: `Limit: ${law}`,
      value: `θ = ${brief(theta)}`,
      meaning: 'long-run variance',
    },
    { term: 'Mean reversion', value: `κ = ${brief(kappa)}`, meaning: '' },
    {
      term: 'Vol of variance',
      value: `ξ = ${brief(xi ?? 0)}`,
      meaning: xi ? '' : 'the noise dies out',
    },
    { term: 'Correlation', value: xi ? `ρ = ${brief(rho)}` : 'none', meaning: '' },
  ]
}

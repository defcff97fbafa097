// What noise in the quotes does to local vol, and two cures. The curves end where the quotes do.
import type { Ask } from '../../jobs/ask.ts'
import { asPercent } from '../../quant/models/readouts.ts'
import type { Scene } from '../../scene/schema.ts'
import { slider } from '../../scene/settings.ts'
import { formatNumber } from '../../text/numbers.ts'
import type { Chart, Reads } from '../chart.ts'
import {
  DENSITY_AXIS,
  LOCAL_VOL_AXIS,
  OUTCOME_AXIS,
  STRIKE_AXIS,
  VOL_AXIS,
} from '../common/axes.ts'
import { captionOf, expiryWords, joined } from '../common/captions.ts'
import { inPercent, lines } from '../common/figures.ts'
import { BASIS_READS, basisOf } from './basis.ts'

const NOISE = slider('surface.noise', {
  symbol: 'ε',
  label: 'Noise',
  meaning: 'The typical error of a quoted vol.',
  domain: { min: 0, max: 0.05 },
  slider: { min: 0, max: 0.005 },
  default: 0.001,
  readout: asPercent,
})

const PENALTY = slider('surface.penalty', {
  symbol: 'λ',
  label: 'Smoothing',
  meaning: 'The penalty on curvature. Too much flattens the smile itself.',
  domain: { min: 0, max: 1000 },
  slider: { min: 1e-4, max: 10, scale: 'log' },
  default: 0.2,
})

const reads: Reads = [...BASIS_READS, 'expiry', 'seed', NOISE, PENALTY]

function studyOf(scene: Scene, ask: Ask) {
  const { card, choice, market, lastExpiry } = basisOf(scene)
  const [expiry, noise, penalty] = [
    Math.min(scene.expiry, lastExpiry / 1.5),
    NOISE.of(scene),
    PENALTY.of(scene),
  ]
  const { output, problem } = ask('stability', { choice, market, expiry, noise, penalty })
  const settings = joined(
    expiryWords(expiry),
    `noise ${asPercent(noise)}`,
    `smoothing ${formatNumber(penalty)}`,
  )
  const about = {
    x: STRIKE_AXIS.strike,
    caption: [...captionOf(choice, market), settings],
    notes: [problem],
  }
  return { output, x: output?.strikes ?? [], about, subtitle: joined(card.name, settings) }
}

export const noisyLocalVol: Chart = {
  id: 'noisy-local-vol',
  title: 'Local vol from noisy quotes',
  summary: "What small errors in the quotes do to Dupire's formula.",
  reads,
  figure(scene, ask) {
    const { output, x, about, subtitle } = studyOf(scene, ask)
    const { clean = [], noisy = [], smoothed = [] } = output?.localVols ?? {}
    const highest = Math.max(0.05, ...clean.map(({ value }) => value ?? 0))
    return lines({ ...about, subtitle, y: { ...LOCAL_VOL_AXIS, limits: [0, 150 * highest] } }, [
      { id: 'Exact quotes', name: 'Exact local vol', pen: 'ink', x, readings: clean, factor: 100 },
      { name: 'Noisy quotes', pen: 1, mark: 'hairline', x, readings: noisy, factor: 100 },
      { name: 'Smoothed', pen: 2, x, readings: smoothed, factor: 100 },
    ])
  },
}

export const noisyQuotes: Chart = {
  id: 'noisy-quotes',
  title: 'The quotes',
  summary: 'A smile, the same with noise, and the noisy one smoothed.',
  reads,
  figure(scene, ask) {
    const { output, x, about } = studyOf(scene, ask)
    return lines(
      { ...about, y: VOL_AXIS },
      output && [
        { name: 'Exact', pen: 'ink', mark: 'hairline', x, y: inPercent(output.vols.clean) },
        {
          name: 'Noisy',
          pen: 1,
          mark: 'points',
          x: output.quotes.strikes,
          y: inPercent(output.quotes.vols),
        },
        { name: 'Smoothed', pen: 2, x, y: inPercent(output.vols.smoothed) },
      ],
    )
  },
}

const AT_THE_ENDS =
  "Past the last quote the fit has the prior's tail, so at that quote it can be far from the truth: about half of it under a steep skew."

export const entropyDensity: Chart = {
  id: 'entropy-density',
  title: 'Least relative entropy',
  summary: 'The density nearest to a lognormal that fits noisy quotes.',
  reads,
  figure(scene, ask) {
    const { output, x, about } = studyOf(scene, ask)
    return lines(
      {
        ...about,
        x: OUTCOME_AXIS,
        y: DENSITY_AXIS,
        subtitle: 'least sure at the ends',
        caption: [...about.caption, AT_THE_ENDS],
      },
      output && [
        { name: 'Exact', pen: 'ink', mark: 'hairline', x, y: output.densities.clean },
        { name: 'Lognormal prior', pen: 'reference', x, y: output.densities.prior },
        { name: 'Fitted to noisy quotes', pen: 0, x, y: output.densities.fitted },
      ],
    )
  },
}

// Implied vols that are random processes of their own.
import type { Series } from '../../figure/figure.ts'
import { gradedPen } from '../../figure/palette.ts'
import { priceSpan } from '../../quant/analytics/strike-axis.ts'
import { SPOT_CORRELATION, startingAt } from '../../quant/models/common-parameters.ts'
import { asDuration, asPercent } from '../../quant/models/readouts.ts'
import type { Scene } from '../../scene/schema.ts'
import { slider } from '../../scene/settings.ts'
import { formatNumber } from '../../text/numbers.ts'
import type { Chart, Viewport } from '../chart.ts'
import { VOL_AXIS } from '../common/axes.ts'
import { expiryWords, joined } from '../common/captions.ts'
import { inPercent, lines } from '../common/figures.ts'
import { ABOVE_ZERO, gridOver } from '../common/grids.ts'

const VOL = { domain: { min: 0.01, max: 2 }, slider: { min: 0.1, max: 0.35 }, readout: asPercent }

const PROCESS = [
  slider('dynamics.impliedVol', {
    symbol: 'σ',
    label: 'Implied vol',
    meaning: "Today's, at the money.",
    ...VOL,
    default: 0.2,
  }),
  slider('dynamics.spotVol', {
    symbol: 'θ',
    label: 'Spot vol',
    meaning: 'How much the spot really moves today.',
    ...VOL,
    default: 0.16,
  }),
  slider('dynamics.volOfVol', {
    symbol: 'u',
    label: 'Vol of implied vol',
    meaning: "The vol of the spot's vol, which the implied vols follow.",
    domain: { min: 0, max: 2 },
    slider: { min: 0, max: 0.8 },
    default: 0.4,
  }),
  slider('dynamics.rho', startingAt(-0.6, SPOT_CORRELATION, { slider: { min: -0.95, max: 0.95 } })),
]

const STRIKES = { title: "Strike over today's spot" }

function processOf(scene: Scene, viewport: Viewport) {
  const { expiry, seed, simulation } = scene
  const [impliedVol, spotVol, volOfVol, rho] = PROCESS.map(({ of }) => of(scene))
  const spans = viewport.scenes.map((each) =>
    priceSpan('moneyness', 1, 0.3 * Math.sqrt(each.expiry)),
  )
  const request = {
    choice: { seed, paths: simulation.paths },
    process: { impliedVol, spotVol, volOfVol, rho },
    expiry,
    moneyness: gridOver(viewport.x, spans, viewport.x ? 20 : 12, ABOVE_ZERO),
  }
  const values = PROCESS.map(
    ({ parameter, of }) => `${parameter.symbol} = ${formatNumber(of(scene))}`,
  )
  return {
    request,
    caption: [joined(...values, expiryWords(expiry), 'zero rates', `seed ${seed}`)],
  }
}

export const evolvingSmileChart: Chart = {
  id: 'evolving-smile',
  title: 'A smile that evolves',
  summary: 'One path of a smile whose implied vols are random.',
  reads: ['expiry', 'simulation', ...PROCESS],
  figure(scene, ask, viewport) {
    const { request, caption } = processOf(scene, viewport)
    const { output, problem } = ask('evolvingSmile', request)
    const smiles = output ?? []
    const gap = 'A gap is where the time value is too small to imply a vol.'
    return lines(
      {
        ...{
          subtitle: 'one path, with a dot at the spot and its vol',
          x: STRIKES,
          y: VOL_AXIS,
          caption,
        },
        notes: [problem, smiles.some(({ vols }) => vols.includes(null)) && gap],
      },
      smiles.flatMap(({ time, spot, spotVol, vols }, i): Series[] => {
        const name = i === 0 ? 'today' : i === smiles.length - 1 ? 'at expiry' : asDuration(time)
        const pen = gradedPen(i / (smiles.length - 1))
        return [
          { name, pen, x: request.moneyness, y: inPercent(vols) },
          {
            name: `Spot and its vol, ${name}`,
            pen,
            mark: 'points',
            isUnlisted: true,
            x: [spot],
            y: [100 * spotVol],
          },
        ]
      }),
    )
  },
}

const CHANGES = [
  ['half', 'With the drift', 'With the drift, to half its life'],
  ['driftless', 'Without it', 'Without it, to half its life'],
  ['whole', 'whole', 'With the drift, to expiry'],
] as const

export const martingale: Chart = {
  id: 'martingale',
  title: 'Is a call a martingale?',
  summary: "A call's mean change, with and without the drift that implied vols need.",
  reads: evolvingSmileChart.reads,
  figure(scene, ask, viewport) {
    const { request, caption } = processOf(scene, viewport)
    const { output, problem } = ask('callDrifts', request)
    return lines(
      {
        subtitle: joined('its mean change', output?.approximation),
        x: STRIKES,
        y: { title: 'Mean change (% of the spot)', includesZero: true, leastSpan: 0.5 },
        caption: [...caption, 'Shading is the 95% band.'],
        notes: [problem],
      },
      output &&
        CHANGES.map(([key, id, name], pen) => ({
          id,
          name,
          pen,
          x: request.moneyness,
          readings: output[key],
          factor: 100,
        })),
    )
  },
}

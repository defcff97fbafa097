import type { Ask } from '../../jobs/ask.ts'
import { asPercent } from '../../quant/models/readouts.ts'
import type { Scene } from '../../scene/schema.ts'
import type { Chart, Viewport } from '../chart.ts'
import { SPOT_AXIS, TIME_AXIS } from '../common/axes.ts'
import { lines, stated } from '../common/figures.ts'
import { ABOVE_ZERO, gridAcross, priceGrid } from '../common/grids.ts'
import { EXERCISE, OPTION_READS, ownSpread, STRIKE, subjectOf } from './subject.ts'

const VALUE_AXIS = { title: 'Value', includesZero: true }

function solutionOf(scene: Scene, ask: Ask, viewport: Viewport) {
  const { values: spots } = priceGrid(viewport, ask, {
    ...{ count: 36, deviations: 2.5, most: 2, spread: ownSpread },
    centre: (each, { spot }) => STRIKE.of(each) * spot,
  })
  const subject = subjectOf(scene, 'american')
  const variances = viewport.y && gridAcross(viewport.y, 18, ABOVE_ZERO)
  return { ...subject, spots, ...ask('pdePicture', { ...subject.request, spots, variances }) }
}

export const pdeValue: Chart = {
  id: 'pde-value',
  title: 'Value against the spot',
  summary: "An option's value at every spot and variance, from one run of the PDE.",
  reads: [...OPTION_READS, EXERCISE],
  figure(scene, ask, viewport) {
    const { card, request, spots: x, output, problem } = solutionOf(scene, ask, viewport)
    const { words, caption } = subjectOf(scene)
    const about = { subtitle: words, x: SPOT_AXIS, caption: caption.slice(1) }
    if (output?.variances) {
      const z = output[EXERCISE.of(scene)]
      return {
        ...about,
        kind: 'surface',
        title: 'Value over spot and variance',
        y: { title: 'Variance' },
        z: VALUE_AXIS,
        sheets: [{ name: card.name, x, y: output.variances, z }],
        notes: stated([
          z.flat().includes(null) &&
            "No value where the spot or the variance lies outside the PDE's grid.",
        ]),
      }
    }
    const { type, strike } = request.option
    const payoffs = x.map((spot) => Math.max(type === 'call' ? spot - strike : strike - spot, 0))
    const hasGaps = output?.european[0].includes(null)
    return lines(
      {
        ...about,
        y: VALUE_AXIS,
        notes: [problem, hasGaps && "No value where the spot lies outside the PDE's grid."],
      },
      output && [
        { name: 'American', pen: 0, x, y: output.american[0] },
        { name: 'European', pen: 1, x, y: output.european[0] },
        { name: 'Exercised now', pen: 'reference', x, y: payoffs },
      ],
    )
  },
}

export const exerciseBoundary: Chart = {
  id: 'exercise-boundary',
  title: 'Exercise boundary',
  summary: 'The spot at which an American option should be exercised, through its life.',
  reads: OPTION_READS,
  figure(scene, ask, { scenes }) {
    const { card, request, caption, output, problem } = solutionOf(scene, ask, { scenes })
    const { type, expiry, strike } = request.option
    const hasGaps = output?.boundaries.some(({ spots }) => spots.includes(null))
    const gain = type === 'put' ? 'interest on the strike' : 'a dividend'
    return lines(
      {
        subtitle: `exercise the ${type} ${type === 'put' ? 'below' : 'above'} it`,
        x: { ...TIME_AXIS, range: [0, expiry] },
        y: SPOT_AXIS,
        guides: [{ axis: 'y', value: strike, label: 'strike' }],
        caption,
        notes: [
          problem,
          hasGaps &&
            `Where there is no curve, no spot on the grid is worth exercising at. Early exercise gains only ${gain}.`,
        ],
      },
      output?.boundaries.map(({ vol, spots }, pen) => ({
        name: vol === undefined ? card.name : `When vol is ${asPercent(vol)}`,
        id: `boundary ${pen}`,
        pen,
        x: output.times,
        y: spots,
      })),
    )
  },
}

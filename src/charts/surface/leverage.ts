import { gradedPen, penOf } from '../../figure/palette.ts'
import type { Ask } from '../../jobs/ask.ts'
import { asDuration } from '../../quant/models/readouts.ts'
import { choiceOf } from '../../scene/changes.ts'
import type { Scene } from '../../scene/schema.ts'
import type { Chart, Viewport } from '../chart.ts'
import { SPOT_AXIS, STRIKE_AXIS, VOL_AXIS } from '../common/axes.ts'
import { captionOf } from '../common/captions.ts'
import { exampleCard, LSV } from '../common/cards.ts'
import { inPercent, lines } from '../common/figures.ts'
import { priceGrid } from '../common/grids.ts'
import { BASIS_READS, basisOf, basisSpread } from './basis.ts'

const SHARES_OF_EXPIRY = [0.125, 0.25, 0.5, 1]

function mixOf(scene: Scene, ask: Ask, viewport: Viewport) {
  const basis = basisOf(scene)
  const card = exampleCard(scene, LSV, basis.card.source)
  const choice = choiceOf(card, scene)
  const grid = priceGrid(viewport, ask, { count: 50, deviations: 2.2, spread: basisSpread })
  return {
    basis,
    card,
    choice,
    grid,
    about: { subtitle: basis.subtitle, caption: captionOf(choice, basis.market) },
  }
}

export const leverage: Chart = {
  id: 'leverage',
  title: 'Leverage function',
  summary: 'The local part of local-stochastic vol, at four dates.',
  reads: [...BASIS_READS, 'expiry', LSV],
  figure(scene, ask, viewport) {
    const { basis, choice, grid, about } = mixOf(scene, ask, viewport)
    const times = SHARES_OF_EXPIRY.map((share) => share * basis.expiry)
    const { output, problem } = ask('leverageRows', {
      choice,
      market: basis.market,
      spots: grid.values,
      times,
    })
    return lines(
      { ...about, x: SPOT_AXIS, y: { ...VOL_AXIS, title: 'L(S, t) (%)' }, notes: [problem] },
      output?.map((row, i) => ({
        name: `at ${asDuration(times[i])}`,
        pen: gradedPen(i / 3),
        x: grid.values,
        y: inPercent(row),
      })),
    )
  },
}

export const leverageSmile: Chart = {
  id: 'leverage-smile',
  title: 'The smile stays',
  summary: 'Local-stochastic vol gives back the smile that it was built on, whatever the mix.',
  reads: [...leverage.reads, 'simulation'],
  figure(scene, ask, viewport) {
    const { basis, card, choice, grid, about } = mixOf(scene, ask, viewport)
    const request = { market: basis.market, expiries: [basis.expiry], volGrid: grid }
    const answers = [basis.choice, choice].map((each) =>
      ask('volSurface', { ...request, choice: each }),
    )
    const styles = [
      { name: 'Source', pen: 'reference' as const },
      { name: card.name, pen: penOf(card), detail: answers[1].output?.approximation },
    ]
    return lines(
      {
        ...about,
        x: STRIKE_AXIS.strike,
        y: VOL_AXIS,
        notes: answers.map(({ problem }) => problem),
      },
      answers.flatMap(({ output }, i) =>
        output ? { ...styles[i], x: grid.values, readings: output.vols[0], factor: 100 } : [],
      ),
    )
  },
}

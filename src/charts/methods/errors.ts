// How each method's error runs over strikes or expiries.
import { type Axis, type LineFigure, SEPARATOR } from '../../figure/figure.ts'
import type { Trial } from '../../jobs/method-trials.ts'
import type { Reading } from '../../quant/analytics/smile.ts'
import { TRADING_DAYS } from '../../quant/models/readouts.ts'
import { withSetting } from '../../scene/controls.ts'
import { choice } from '../../scene/settings.ts'
import type { Chart } from '../chart.ts'
import { expiryAxis, STRIKE_AXIS } from '../common/axes.ts'
import { joined } from '../common/captions.ts'
import { lines } from '../common/figures.ts'
import { endsOf, expiryGrid, priceGrid } from '../common/grids.ts'
import { ownSpread } from './subject.ts'
import { comparedIn, errorAxis, SHOWN, sizeOfError, TRIAL_READS, type Trials } from './trials.ts'

const ACROSS = choice(
  'methods.across',
  'Across',
  { strikes: 'Strikes', expiries: 'Expiries' },
  { role: 'style' },
)

const EXPIRIES = [5, 10, 21, 42, 84, 168, 252, 504, 1260, 2520].map((days) => days / TRADING_DAYS)

const pricesOf = (trials: Trial[] = []): Reading[] => trials.flatMap(({ prices }) => prices)

/** `varied` is the part of the option's description that runs along the axis. */
function errorLines(trials: Trials, axis: Axis, x: number[], varied: string): LineFigure {
  const {
    request,
    caption: [words, ...caption],
    best,
    entrants,
    problem,
  } = trials
  const truth = pricesOf(best?.output)
  const compared = entrants.filter(({ pen }) => pen !== 'reference')
  const gaps = compared.map(({ method, output }) => {
    const gap = pricesOf(output).find(({ value }) => value === null)
    return gap && `${method.name}: no value in places, as ${gap.warning}.`
  })
  const option = joined(...words.split(SEPARATOR).filter((part) => !part.startsWith(varied)))
  return lines(
    {
      subtitle: best && `against: ${best.name}`,
      x: { ...axis, range: endsOf(x) },
      y: errorAxis(request.market),
      caption: [option, ...caption, 'A dip is where an error changes sign.'],
      notes: [
        problem,
        ...gaps,
        best && compared.length === 0 && 'This model has no other method to compare.',
      ],
    },
    compared.map(({ method, pen, output }) => {
      const prices = pricesOf(output)
      return { name: method.name, pen, x, y: x.map((_, i) => sizeOfError(prices[i], truth[i])) }
    }),
  )
}

export const errorByStrike: Chart = {
  id: 'error-by-strike',
  title: 'Error across strikes',
  summary: "Each pricing method's error at each strike.",
  reads: [...TRIAL_READS, SHOWN, ACROSS],
  suits: (scene) => ACROSS.of(scene) === 'strikes',
  prepare: (scene) => withSetting(scene, ACROSS.id, undefined),
  figure(scene, ask, viewport) {
    const { values: strikes } = priceGrid(viewport, ask, {
      count: 24,
      deviations: 2.5,
      most: 3,
      spread: ownSpread,
    })
    return errorLines(
      comparedIn(scene, ask, () => [{ strikes }]),
      STRIKE_AXIS.strike,
      strikes,
      'strike',
    )
  },
}

export const errorByExpiry: Chart = {
  id: 'error-by-expiry',
  title: 'Error across expiries',
  summary: "Each pricing method's error at each expiry.",
  reads: errorByStrike.reads,
  suits: (scene) => ACROSS.of(scene) === 'expiries',
  prepare: (scene) => withSetting(scene, ACROSS.id, 'expiries'),
  figure(scene, ask, viewport) {
    const expiries = viewport.x ? expiryGrid(viewport, endsOf(EXPIRIES), 8) : EXPIRIES
    const trials = comparedIn(scene, ask, () => expiries.map((expiry) => ({ expiry })))
    return errorLines(trials, expiryAxis(viewport), expiries, 'expiry')
  },
}

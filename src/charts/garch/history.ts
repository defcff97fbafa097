import type { Series } from '../../figure/figure.ts'
import type { Pen } from '../../figure/palette.ts'
import type { Ask } from '../../jobs/ask.ts'
import { dataName } from '../../scene/data.ts'
import type { Scene } from '../../scene/schema.ts'
import { slider } from '../../scene/settings.ts'
import { counted } from '../../text/numbers.ts'
import type { Chart } from '../chart.ts'
import { joined } from '../common/captions.ts'
import { inPercent, lines } from '../common/figures.ts'
import {
  ANNUAL_VOLS,
  HISTORY_READS,
  historyCaption,
  LOG_RETURNS,
  periodOf,
  timeAxisOf,
} from './settings.ts'

const WINDOW = slider('garch.window', {
  symbol: 'n',
  label: 'Window',
  meaning: 'Returns in each estimate. More is smoother, and slower to react.',
  domain: { min: 2, max: 10_000, whole: true },
  slider: { min: 5, max: 250 },
  default: 30,
})

function historyOf(scene: Scene, ask: Ask, window = WINDOW.parameter.default) {
  const { output, problem } = ask('historicVol', { ...periodOf(scene), window })
  const path = (name: string, pen: Pen, y: Series['y'] = []): Series => ({
    name,
    pen,
    mark: 'hairline',
    x: output?.times ?? [],
    y,
  })
  return {
    output,
    path,
    about: { x: timeAxisOf(scene), caption: [historyCaption(scene, output)], notes: [problem] },
  }
}

export const historicVolChart: Chart = {
  id: 'historic-vol',
  title: 'Historic volatility',
  summary: 'Rolling estimates of vol from a price history.',
  reads: [...HISTORY_READS, WINDOW],
  figure(scene, ask) {
    const { output, path, about } = historyOf(scene, ask, WINDOW.of(scene))
    const parkinson = output?.parkinson && path('Parkinson', 1, inPercent(output.parkinson))
    return lines(
      {
        ...about,
        subtitle:
          output &&
          joined(
            dataName(scene, 'prices'),
            `over ${counted(WINDOW.of(scene), output.period)}`,
            `annualised by √${output.periodsPerYear}`,
          ),
        y: ANNUAL_VOLS,
        notes: [...about.notes, ...(output?.warnings ?? [])],
      },
      [
        path('Close to close', 0, inPercent(output?.closeToClose)),
        ...(parkinson ? [{ ...parkinson, detail: 'from highs and lows' }] : []),
      ],
    )
  },
}

export const priceHistory: Chart = {
  id: 'price-history',
  title: 'Price history',
  summary: 'The closing prices that were loaded, or those of the S&P 500.',
  reads: HISTORY_READS,
  figure(scene, ask) {
    const { output, path, about } = historyOf(scene, ask)
    return lines({ ...about, y: { title: 'Close' } }, [path('Close', 'ink', output?.close)])
  },
}

export const pastReturns: Chart = {
  id: 'past-returns',
  title: 'Returns',
  summary: "A history's log returns, whose calm and stormy spells cluster.",
  reads: HISTORY_READS,
  figure(scene, ask) {
    const { output, path, about } = historyOf(scene, ask)
    return lines({ ...about, y: LOG_RETURNS }, [path('Return', 'ink', inPercent(output?.returns))])
  },
}

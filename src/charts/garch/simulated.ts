// A GARCH path beside the constant-vol path of the same shocks.
import { type Axis, type Cell, type LineFigure, type Series, textOf } from '../../figure/figure.ts'
import type { Answer, Ask } from '../../jobs/ask.ts'
import {
  type GarchRequest,
  type GarchStudy,
  RUNAWAY_VOL,
  type StudiedPath,
} from '../../jobs/garch-study.ts'
import { findModel } from '../../quant/models/index.ts'
import { asPercent, brief } from '../../quant/models/readouts.ts'
import type { Scene } from '../../scene/schema.ts'
import { slider } from '../../scene/settings.ts'
import { formatNumber } from '../../text/numbers.ts'
import type { Chart, Fact, Reads } from '../chart.ts'
import { joined, marketCaption, modelCaption } from '../common/captions.ts'
import { cell, type Description, inPercent, lines } from '../common/figures.ts'
import { gridAcross } from '../common/grids.ts'
import { CONFIDENCE } from '../common/readings.ts'
import { ANNUAL_VOLS, LOG_RETURNS, RECURSION_READS, recursionOf } from './settings.ts'

const DAYS = slider('garch.days', {
  symbol: 'n',
  label: 'Days',
  meaning: 'Trading days to simulate, 252 to a year.',
  domain: { min: 110, max: 10_000, whole: true },
  slider: { min: 250, max: 5000 },
  default: 1500,
})

const reads: Reads = ['market', DAYS, ...RECURSION_READS]

const studyOf = (scene: Scene, ask: Ask, more?: Partial<GarchRequest>): Answer<GarchStudy> =>
  ask('garchStudy', {
    ...recursionOf(scene),
    market: scene.market,
    days: DAYS.of(scene),
    seed: scene.seed,
    ...more,
  })

const numbered = (y: number[], first: number): Pick<Series, 'x' | 'y'> => ({
  x: y.map((_, i) => first + i),
  y,
})

const dayAxis = (scene: Scene): Axis => ({
  title: 'Time (trading days)',
  range: [0, DAYS.of(scene)],
})

function compared(
  scene: Scene,
  { output, problem }: Answer<GarchStudy>,
  about: Description,
  curveOf: (path: StudiedPath, isModel: boolean) => Omit<Series, 'name' | 'pen'>,
): LineFigure {
  const [choice, days] = [recursionOf(scene), DAYS.of(scene)]
  const { name } = findModel(choice.model)
  const reached = output?.garch.returns.length ?? days
  const runaway = `${name}: the path stops after day ${reached}, as its vol passes ${asPercent(RUNAWAY_VOL)}.`
  return lines(
    {
      caption: [
        joined(marketCaption(scene.market), `${days} days`, `seed ${scene.seed}`),
        modelCaption(name, choice),
      ],
      ...about,
      notes: [problem, reached < days && runaway, ...(about.notes ?? [])],
    },
    output && [
      { id: 'model', name, pen: 0, ...curveOf(output.garch, true) },
      {
        name: 'Constant vol',
        detail: asPercent(output.constantVol),
        pen: 'reference',
        ...curveOf(output.constant, false),
      },
    ],
  )
}

export const garchReturns: Chart = {
  id: 'garch-returns',
  title: 'Daily returns',
  summary: 'Simulated GARCH returns, beside those of a constant vol.',
  reads,
  figure(scene, ask) {
    const about = { subtitle: 'the same shocks drive both', x: dayAxis(scene), y: LOG_RETURNS }
    const figure = compared(scene, studyOf(scene, ask), about, ({ returns }, isModel) => ({
      ...numbered(inPercent(returns), 1),
      mark: 'hairline',
      panel: isModel ? 0 : 1,
    }))
    return { ...figure, panels: figure.series.map(({ name }) => name) }
  },
}

export const garchPaths: Chart = {
  id: 'garch-paths',
  title: 'Price path',
  summary: 'A simulated GARCH price, beside one of constant vol.',
  reads,
  figure: (scene, ask) =>
    compared(
      scene,
      studyOf(scene, ask),
      { x: dayAxis(scene), y: { title: 'Price' } },
      ({ prices }) => ({
        ...numbered(prices, 0),
        mark: 'hairline',
      }),
    ),
}

export const garchVol: Chart = {
  id: 'garch-vol',
  title: 'Volatility path',
  summary: 'The vol along a simulated GARCH path.',
  reads,
  figure: (scene, ask) =>
    compared(
      scene,
      studyOf(scene, ask),
      { x: dayAxis(scene), y: ANNUAL_VOLS },
      ({ vols }, isModel) => ({
        ...numbered(inPercent(vols), 1),
        mark: isModel ? 'hairline' : 'line',
      }),
    ),
}

export const autocorrelation: Chart = {
  id: 'autocorrelation',
  title: 'Autocorrelation of squared returns',
  summary: 'How long a large return goes on making others likely.',
  reads,
  figure(scene, ask, { x }) {
    const lags = x && Math.max(Math.min(Math.floor(x[1]), (DAYS.of(scene) >> 1) - 1), 1)
    const answer = studyOf(scene, ask, { lags })
    const noise = CONFIDENCE / Math.sqrt(DAYS.of(scene))
    const about: Description = {
      subtitle: 'noise stays between the lines 95% of the time',
      x: { title: 'Lag (trading days)', range: [0, 51] },
      y: { title: 'Autocorrelation (−1 to 1)', includesZero: true, leastSpan: 0.2 },
      guides: [noise, -noise].map((value) => ({ axis: 'y', value, label: '' })),
      notes: [
        answer.output?.garch.autocorrelations === null &&
          'The path is too short or too still to have an autocorrelation.',
      ],
    }
    return compared(scene, answer, about, ({ autocorrelations }, isModel) => ({
      ...numbered(autocorrelations ?? [], 1),
      mark: isModel ? 'bars' : 'points',
    }))
  },
}

export const newsImpactChart: Chart = {
  id: 'news-impact',
  title: 'News-impact curve',
  summary: "Tomorrow's vol for each of today's returns.",
  reads,
  figure(scene, ask, { x }) {
    const answer = studyOf(scene, ask, {
      surprises: x && gridAcross(x, 80).map((percent) => percent / 100),
    })
    const [choice, news] = [recursionOf(scene), answer.output?.news]
    const { name } = findModel(choice.model)
    const returns = inPercent(news?.surprises).map((value) => Number(value.toPrecision(12)))
    return lines(
      {
        subtitle: news && `from a vol of ${asPercent(news.today)} today`,
        x: { title: "Today's surprise return (%)" },
        y: { title: "Tomorrow's volatility (% a year)", suffix: '%', leastSpan: 4 },
        caption: [modelCaption(name, choice)],
        notes: [answer.problem],
      },
      news && [
        { id: 'model', name, pen: 0, x: returns, y: inPercent(news.vols) },
        {
          name: 'Constant vol',
          detail: asPercent(news.today),
          pen: 'reference',
          x: returns,
          y: returns.map(() => 100 * news.today),
        },
      ],
    )
  },
}

export function garchFacts(scene: Scene, ask: Ask): Fact[] {
  const { persistence, halfLife, longRunVol } = studyOf(scene, ask).output?.summary ?? {}
  const fact = (term: string, value: Cell, meaning: string): Fact => ({
    term,
    value: textOf(value),
    meaning,
  })
  return [
    fact(
      'Persistence',
      cell(persistence, (value) => formatNumber(value, 4)),
      'the share of a shock left the next day',
    ),
    fact(
      'Half-life',
      cell(halfLife, (days) => `${brief(days)} days`),
      'until half of a shock is gone',
    ),
    fact('Long-run vol', cell(longRunVol, asPercent), 'where vol returns to'),
  ]
}

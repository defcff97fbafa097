import type { Cell } from '../../figure/figure.ts'
import type { Answer, Ask } from '../../jobs/ask.ts'
import type { GarchFit } from '../../quant/fitting/fit-garch.ts'
import type { FittedHistory } from '../../quant/fitting/history.ts'
import { findModel, GARCH_MODELS } from '../../quant/models/index.ts'
import type { Parameter } from '../../quant/models/model.ts'
import { asPercent, brief } from '../../quant/models/readouts.ts'
import { dataName } from '../../scene/data.ts'
import type { Scene } from '../../scene/schema.ts'
import { choice } from '../../scene/settings.ts'
import { formatNumber } from '../../text/numbers.ts'
import type { Chart, Reads } from '../chart.ts'
import { joined } from '../common/captions.ts'
import { cell, inPercent, lines, table } from '../common/figures.ts'
import {
  ANNUAL_VOLS,
  GARCH_MODEL,
  HISTORY_READS,
  historyCaption,
  periodOf,
  timeAxisOf,
} from './settings.ts'

const ERRORS = choice(
  'garch.errors',
  'Errors',
  { normal: 'Normal', student: "Student's t" },
  { isSegmented: true },
)

const reads: Reads = [...HISTORY_READS, GARCH_MODEL, ERRORS]

const BESIDES: Record<string, Pick<Parameter, 'symbol' | 'label'>> = {
  mu: { symbol: 'μ', label: 'Mean return' },
  nu: { symbol: 'ν', label: 'Degrees of freedom' },
}

const errorWords = (scene: Scene): string =>
  `${ERRORS.of(scene) === 'student' ? "Student's t" : 'normal'} errors`

export const fitOf = (
  scene: Scene,
  ask: Ask,
  model = GARCH_MODEL.of(scene),
): Answer<FittedHistory> =>
  ask('fittedHistory', { ...periodOf(scene), model, errors: ERRORS.of(scene) })

function described(scene: Scene, ask: Ask) {
  const [{ output, problem }, model] = [fitOf(scene, ask), findModel(GARCH_MODEL.of(scene))]
  const estimates = Object.entries(output?.fit.params ?? {}).map(([key, value]) => {
    const { symbol, label } = model.parameters[key] ?? BESIDES[key]
    return { symbol, label, value, error: output!.fit.standardErrors[key] }
  })
  const values = estimates.map(({ symbol, value }) => `${symbol} = ${formatNumber(value, 4)}`)
  const caption = [
    historyCaption(scene, output),
    `${model.name}: ${joined(...values, errorWords(scene))}`,
  ]
  return { output, model, estimates, about: { caption, notes: [problem] } }
}

export const fittedVol: Chart = {
  id: 'fitted-vol',
  title: 'Fitted volatility and forecast',
  summary: 'The vol of a GARCH model that is fitted to a price history.',
  reads,
  figure(scene, ask) {
    const { output, model, about } = described(scene, ask)
    const level = output?.longRunVol
    return lines(
      {
        subtitle: dataName(scene, 'prices'),
        x: timeAxisOf(scene),
        y: ANNUAL_VOLS,
        guides: level ? [{ axis: 'y', value: 100 * level, label: '' }] : [],
        caption: [
          ...about.caption,
          ...(level
            ? [
                'The level line is the long-run vol. It and the forecast take the shocks to come as normal.',
              ]
            : []),
        ],
        notes: [...about.notes, ...(output ? [...output.warnings, ...output.fit.warnings] : [])],
      },
      output && [
        {
          id: 'fit',
          name: model.name,
          pen: 0,
          mark: 'hairline',
          x: output.times,
          y: inPercent(output.vols),
        },
        { name: 'Forecast', pen: 1, x: output.forecast.times, y: inPercent(output.forecast.vols) },
      ],
    )
  },
}

export const qqPlot: Chart = {
  id: 'qq-plot',
  title: 'QQ plot of residuals',
  summary: "A GARCH fit's shocks against those of the law that it assumes.",
  reads,
  figure(scene, ask) {
    const { output, about } = described(scene, ask)
    const { expected: x = [], residual = [] } = output?.quantiles ?? {}
    const nu = output?.fit.params.nu
    const title =
      ERRORS.of(scene) === 'student'
        ? "Quantile of Student's t, at a variance of 1"
        : 'Normal quantile'
    return lines({ ...about, x: { title, padding: 0.04 }, y: { title: 'Residual z' } }, [
      { name: 'Residuals', pen: 0, mark: 'dots', x, y: residual },
      {
        name: nu ? "If they were Student's t" : 'If they were normal',
        detail: nu ? `ν = ${brief(nu)}` : undefined,
        pen: 'reference',
        x,
        y: x,
      },
    ])
  },
}

export const garchEstimates: Chart = {
  id: 'garch-estimates',
  title: 'Maximum likelihood',
  summary: "A GARCH fit's parameters, with their standard errors.",
  reads,
  figure(scene, ask) {
    const { model, estimates, about } = described(scene, ask)
    return table({
      ...about,
      subtitle: joined(model.name, errorWords(scene)),
      columns: ['Parameter', 'Estimate', 'Standard error'],
      rows: estimates.map(({ symbol, label, value, error }) => ({
        cells: [
          `${symbol} ${label}`,
          cell(value, (v) => formatNumber(v, 4)),
          cell(error, (e) => formatNumber(e, 2)),
        ],
      })),
    })
  },
}

export const garchRanking: Chart = {
  id: 'garch-ranking',
  title: 'Which model fits',
  summary: 'The GARCH models, ranked on a price history.',
  reads: [...HISTORY_READS, ERRORS],
  figure(scene, ask) {
    const answers = GARCH_MODELS.map(({ id, name }) => ({ name, ...fitOf(scene, ask, id) }))
    const fits = answers.flatMap(({ name, output }) => (output ? { name, ...output } : []))
    const ranked = (own: GarchFit, key: 'logLikelihood' | 'aic' | 'bic'): Cell => {
      const side = key === 'logLikelihood' ? 1 : -1
      const place = 1 + fits.filter(({ fit }) => side * (fit[key] - own[key]) > 0.005).length
      return cell(own[key], (value) => `${value.toFixed(1)} (${place})`)
    }
    return table({
      subtitle: joined(errorWords(scene), 'ranks in brackets'),
      columns: ['Model', 'Log-likelihood', 'AIC', 'BIC', 'Persistence', 'Long-run vol'],
      rows: fits
        .sort((a, b) => a.fit.aic - b.fit.aic)
        .map(({ name, fit, persistence, longRunVol }) => ({
          cells: [
            name,
            ...(['logLikelihood', 'aic', 'bic'] as const).map((key) => ranked(fit, key)),
            cell(persistence, (value) => value.toFixed(4)),
            cell(longRunVol, asPercent),
          ],
          remark: fit.converged ? undefined : 'The fit did not converge.',
        })),
      footnotes: ['AIC and BIC charge for each parameter, BIC the more: the lower, the better.'],
      caption: [historyCaption(scene, fits[0])],
      notes: answers.map(({ problem }) => problem),
    })
  },
}

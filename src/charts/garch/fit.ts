import type { Answer, Ask } from '../../jobs/ask.ts'
import type { FittedHistory } from '../../quant/fitting/history.ts'
import { findModel, GARCH_MODELS } from '../../quant/models/index.ts'
import { asPercent } from '../../quant/models/readouts.ts'
import { dataName } from '../../scene/data.ts'
import type { Scene } from '../../scene/schema.ts'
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

const reads: Reads = [...HISTORY_READS, GARCH_MODEL]

export const fitOf = (
  scene: Scene,
  ask: Ask,
  model = GARCH_MODEL.of(scene),
): Answer<FittedHistory> => ask('fittedHistory', { ...periodOf(scene), model })

function described(scene: Scene, ask: Ask) {
  const [{ output, problem }, model] = [fitOf(scene, ask), findModel(GARCH_MODEL.of(scene))]
  const estimates = Object.entries(output?.fit.params ?? {}).map(([key, value]) => {
    const { symbol = 'μ', label = 'Mean return' } = model.parameters[key] ?? {}
    return { symbol, label, value, error: output!.fit.standardErrors[key] }
  })
  const values = estimates.map(({ symbol, value }) => `${symbol} = ${formatNumber(value, 4)}`)
  const caption = [historyCaption(scene, output), `${model.name}: ${joined(...values)}`]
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
        caption: [...about.caption, ...(level ? ['The level line is the long-run vol.'] : [])],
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
  summary: "A GARCH fit's shocks against those of a normal law.",
  reads,
  figure(scene, ask) {
    const { output, about } = described(scene, ask)
    const { normal = [], residual = [] } = output?.quantiles ?? {}
    return lines(
      { ...about, x: { title: 'Normal quantile', padding: 0.04 }, y: { title: 'Residual z' } },
      [
        { name: 'Residuals', pen: 0, mark: 'dots', x: normal, y: residual },
        { name: 'If they were normal', pen: 'reference', x: normal, y: normal },
      ],
    )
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
      subtitle: model.name,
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
  reads: HISTORY_READS,
  figure(scene, ask) {
    const answers = GARCH_MODELS.map(({ id, name }) => ({ name, ...fitOf(scene, ask, id) }))
    const fits = answers.flatMap(({ name, output }) => (output ? { name, ...output } : []))
    return table({
      subtitle: 'best first',
      columns: ['Model', 'Log-likelihood', 'AIC', 'Persistence', 'Long-run vol'],
      rows: fits
        .sort((a, b) => a.fit.aic - b.fit.aic)
        .map(({ name, fit, persistence, longRunVol }) => ({
          cells: [
            name,
            ...[fit.logLikelihood, fit.aic].map((value) => cell(value, (each) => each.toFixed(1))),
            cell(persistence, (value) => value.toFixed(4)),
            cell(longRunVol, asPercent),
          ],
          remark: fit.converged ? undefined : 'The fit did not converge.',
        })),
      footnotes: ["Akaike's criterion, AIC, charges for each parameter: the lower, the better."],
      caption: [historyCaption(scene, fits[0])],
      notes: answers.map(({ problem }) => problem),
    })
  },
}

// Dell'Era's formulas beside the exact prices.
import { PRINTED_TABLES, type PrintedTable, type TableName } from '../../jobs/printed-tables.ts'
import { linearGrid } from '../../quant/math/grid.ts'
import { heston } from '../../quant/models/heston.ts'
import { findModel } from '../../quant/models/index.ts'
import { withSetting } from '../../scene/controls.ts'
import { choice } from '../../scene/settings.ts'
import { formatNumber } from '../../text/numbers.ts'
import type { Chart } from '../chart.ts'
import { joined, marketCaption } from '../common/captions.ts'
import { cell, inPercent, stated, table } from '../common/figures.ts'
import { ABOVE_ZERO, gridAcross } from '../common/grids.ts'
import { OPTION_READS, subjectOf } from './subject.ts'

export const PRINTED_TABLE = choice<TableName>(
  'methods.table',
  'Tables',
  { heston: 'Geometric, Heston', sabr: 'Geometric, SABR', bivariate: 'Bivariate normal' },
  { role: 'style' },
)

export const printedPricesChart: Chart = {
  id: 'printed-prices',
  title: "Calls in Dell'Era (2010)",
  summary: "The prices that Dell'Era printed, beside his formula's and the exact ones.",
  reads: [PRINTED_TABLE],
  figure(scene, ask) {
    const { output, problem } = ask('printedPrices', PRINTED_TABLE.of(scene))
    const { model, formulas, rows }: PrintedTable = PRINTED_TABLES[PRINTED_TABLE.of(scene)]
    const parameters = Object.entries(findModel(model).parameters)
    const varied = parameters.filter(
      ([key]) => new Set(rows.map(({ params }) => params[key])).size > 1,
    )
    const fixed = parameters.filter((entry) => !varied.includes(entry))
    const priceNames = [...['Formula', 'Corrected'].slice(0, formulas.length), 'Exact']
    return table({
      subtitle: joined(
        findModel(model).name,
        ...fixed.map(([key, { symbol }]) => `${symbol} = ${rows[0].params[key]}`),
      ),
      columns: [
        'Table',
        'K',
        'T',
        'r',
        ...varied.map(([, { symbol }]) => symbol),
        'Printed',
        ...priceNames,
      ],
      rows: rows.map(({ table, strike, expiry, market, params, printed }, row) => ({
        cells: [
          ...[table, strike, expiry, market.rate, ...varied.map(([key]) => params[key])].map(
            (value) => cell(value),
          ),
          ...[printed, ...priceNames.map((_, column) => output?.[row]?.[column].value)].map(
            (price) => cell(price, (value) => value.toFixed(3)),
          ),
        ],
      })),
      notes: [problem],
    })
  },
}

export const geometricError: Chart = {
  id: 'geometric-error',
  title: 'Error of the geometric formula',
  summary: "Where Dell'Era's formula for Heston can be used, over ρ and ξ.",
  reads: OPTION_READS,
  suits: (scene) => PRINTED_TABLE.of(scene) === 'heston',
  prepare: (scene) => withSetting(scene, PRINTED_TABLE.id, undefined),
  figure(scene, ask, { x, y }) {
    const { request, words } = subjectOf(scene, 'european')
    const rhos = x ? gridAcross(x, 24, [-1, 1]) : linearGrid(-0.9, 0.9, 25)
    const xis = y ? gridAcross(y, 14, ABOVE_ZERO) : linearGrid(0.1, 1.5, 15)
    const { output, problem } = ask('geometricErrors', { ...request, rhos, xis })
    const values = (['v0', 'kappa', 'theta'] as const).map(
      (key) => output && `${heston.parameters[key].symbol} = ${formatNumber(output.params[key])}`,
    )
    return {
      kind: 'contour',
      title: '',
      subtitle: joined(words, 'Heston', ...values),
      x: { title: 'Correlation ρ' },
      y: { title: 'Vol of variance ξ' },
      z: { title: 'Error (% of the price)', range: [-30, 30] },
      diverging: true,
      sheets: (output?.errors ?? []).map((errors, i) => ({
        name: ['As published', 'Corrected'][i],
        x: rhos,
        y: xis,
        z: errors.map((row) => inPercent(row)),
      })),
      caption: [
        marketCaption(scene.market),
        'The formula can be used where the map is pale. Errors beyond the scale have its end colours.',
      ],
      notes: stated([problem]),
    }
  },
}

import type { ReactElement } from 'react'
import { Chart } from '../../panels/chart/chart.tsx'
import type { GridFigure } from '../../figure/figure.ts'
import { type AnswerOf, useAnswer } from '../../compute/use-answers.ts'
import { PRINTED_TABLES, type PrintedTable, type TableName } from '../../jobs/printed-tables.ts'
import { findModel } from '../../quant/models/index.ts'
import { formatNumber } from '../../text/numbers.ts'
import { TablePanel } from '../../ui/table.tsx'
import { marketCaption, SEPARATOR } from '../captions.ts'
import { describeOption, subjectOf, type TopicProps } from './subject.ts'

const REASONS: Record<TableName, string> = {
  heston:
    'The formula prices a payoff on a shifted spot, so it is close to Heston only while the shift ε = ρv₀/ξ is small. One of its signs is also reversed, which table 2 hides because κρ/ξ = ½ in five rows. Rows 3 and 4 of table 3 match at ρ = 0.2, not at the printed 0.1.',
  sabr: 'No reading of the formula that we tried gives the printed figures. Both forms shift the spot by ε = ρσ/ν, and so miss the price by about that share of the spot. The exact price is by PDE.',
  bivariate:
    'The formula solves an equation with twice the diffusion of the model, so it overprices most options. It does not give the printed figures either, which lie between 0.71 and 1.98 times the exact price.',
}

const FORMULA_NAMES = ['Formula', 'Corrected']

function Printed({ name }: { name: TableName }): ReactElement {
  const { answer, isPending } = useAnswer('printedPrices', name, name)
  const { model, formulas, rows }: PrintedTable = PRINTED_TABLES[name]
  const parameters = Object.entries(findModel(model).parameters)
  const valuesOf = (key: string): number[] => rows.map(({ params }) => params[key])
  const varied = parameters.filter(([key]) => new Set(valuesOf(key)).size > 1)
  const fixed = parameters.filter((entry) => !varied.includes(entry))
  const priceNames = [...FORMULA_NAMES.slice(0, formulas.length), 'Exact']
  return (
    <TablePanel
      title="Calls in Dell'Era (2010)"
      subtitle={[
        findModel(model).name,
        ...fixed.map(([key, { symbol }]) => `${symbol} = ${valuesOf(key)[0]}`),
      ].join(SEPARATOR)}
      isPending={isPending}
      columns={[
        'Table',
        'K',
        'T',
        'r',
        ...varied.map(([, { symbol }]) => symbol),
        'Printed',
        ...priceNames,
      ]}
      rows={rows.map(({ table, strike, expiry, market, params, printed }, i) => ({
        cells: [
          ...[table, strike, expiry, market.rate, ...varied.map(([key]) => params[key])].map(
            (value) => formatNumber(value),
          ),
          printed.toFixed(3),
          ...priceNames.map((_, column) => answer?.output?.[i]?.[column].value?.toFixed(3) ?? '…'),
        ],
      }))}
      footnotes={answer?.problem ? [answer.problem] : []}
    />
  )
}

function mapFigure({ input, output, problem }: AnswerOf<'geometricErrors'>): GridFigure {
  const values = (['v0', 'kappa', 'theta'] as const).map(
    (key) =>
      `${findModel('heston').parameters[key].symbol} = ${formatNumber(output?.params[key] ?? NaN)}`,
  )
  return {
    kind: 'contour',
    title: 'Error of the geometric formula',
    subtitle:
      output && `${describeOption(input.option)}${SEPARATOR}Heston with ${values.join(', ')}`,
    x: { title: 'Correlation ρ' },
    y: { title: 'Vol of variance ξ' },
    z: { title: 'Error (% of the price)', range: [-30, 30] },
    diverging: true,
    sheets: (output?.errors ?? []).map((errors, i) => ({
      name: ['As published', 'Corrected'][i],
      x: output!.rhos,
      y: output!.xis,
      z: errors.map((row) => row.map((error) => error && 100 * error)),
    })),
    caption: [
      marketCaption(input.market),
      'The formula can be used where the map is pale. Errors beyond 30% have the end colours.',
    ],
    notes: problem ? [problem] : [],
  }
}

function ErrorMap(props: TopicProps): ReactElement {
  const subject = subjectOf(props)
  const input = { ...subject, option: { ...subject.option, exercise: 'european' as const } }
  const { answer = { input }, isPending } = useAnswer('geometricErrors', input)
  return <Chart figure={mapFigure(answer)} isPending={isPending} />
}

export const publishedLead = (name: TableName): string => REASONS[name]

export function PublishedTopic(props: TopicProps): ReactElement {
  const { table } = props.scene.methods
  return (
    <>
      <Printed name={table} />
      {table === 'heston' && <ErrorMap {...props} />}
    </>
  )
}

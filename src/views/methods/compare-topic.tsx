// One price by every method, and how the errors run over strikes or expiries.
import type { ReactElement } from 'react'
import { Chart } from '../../panels/chart/chart.tsx'
import type { Axis, LineFigure } from '../../figure/figure.ts'
import type { Trial, TrialsRequest } from '../../jobs/method-trials.ts'
import type { Reading } from '../../quant/analytics/smile.ts'
import { priceGrid } from '../../quant/analytics/strike-axis.ts'
import { forwardPrice } from '../../quant/market.ts'
import { TRADING_DAYS } from '../../quant/models/readouts.ts'
import { useSettledScene } from '../../state/use-scene.ts'
import { formatNumber } from '../../text/numbers.ts'
import { TablePanel, type TableRow } from '../../ui/table.tsx'
import { asSentence, SEPARATOR } from '../captions.ts'
import { useCardDeviation } from '../card-curves.ts'
import { EXPIRY_AXIS, STRIKE_AXIS } from '../strike-axes.ts'
import { captionOf, describeOption, formatPrice, subjectOf, type TopicProps } from './subject.ts'
import { type Entrant, TRIAL_PATHS, type Trials, useTrials } from './use-trials.ts'

const EXPIRIES = [5, 10, 21, 42, 84, 168, 252, 504, 1260, 2520].map((days) => days / TRADING_DAYS)
/** Per unit of spot. Below it an error is rounding. */
const ROUNDING = 1e-15

export const errorAxis = (spot: number): Axis => ({
  title: 'Size of the error (currency)',
  log: true,
  limits: [ROUNDING * spot, 100 * spot],
})

export function errorOf(price?: Reading, best?: Reading): number | null {
  if (typeof price?.value !== 'number' || typeof best?.value !== 'number') return null
  return price.value - best.value
}

export const sizeOf = (error: number | null): number | null => (error ? Math.abs(error) : null)

const formatTime = (milliseconds: number): string => `${formatNumber(milliseconds, 2)} ms`

function rowOf({ method, pen, input, output, problem }: Entrant, { best }: Trials): TableRow {
  const [trial] = output ?? []
  const price = trial?.prices[0]
  const error = errorOf(price, best?.output?.[0].prices[0])
  const noise = price?.standardError ? ` ± ${formatNumber(price.standardError, 2)}` : ''
  const isBest = pen === 'reference'
  return {
    pen,
    cells: [
      method.name,
      typeof price?.value === 'number' ? formatPrice(price.value, input.market.spot) : 'none',
      isBest ? 'exact' : error === null ? '' : formatNumber(error, 2) + noise,
      trial && formatTime(trial.milliseconds),
    ],
    remark: problem ?? (price?.warning && asSentence(price.warning)),
  }
}

const positionsOf = ({ trials }: TrialsRequest): number[] =>
  trials.slice(1).flatMap(({ strikes, expiry }) => strikes ?? expiry!)

const curveOf = (trials: Trial[] = []): Reading[] => trials.slice(1).flatMap(({ prices }) => prices)

function errorFigure(props: TopicProps, { best, entrants, problems }: Trials): LineFigure {
  const subject = best?.input ?? subjectOf(props)
  const { across } = props.scene.methods
  const truth = curveOf(best?.output)
  const x = best ? positionsOf(best.input) : []
  const compared = entrants.filter(({ pen }) => pen !== 'reference')
  const gapped = compared.filter(({ output }) =>
    curveOf(output).some(({ value }) => value === null),
  )
  return {
    kind: 'lines',
    title: `Error across ${across}`,
    subtitle: best && `against: ${best.name}`,
    x: {
      ...(across === 'strikes' ? STRIKE_AXIS.strike : EXPIRY_AXIS),
      range: best && [x[0], x[x.length - 1]],
    },
    y: errorAxis(subject.market.spot),
    series: compared.map(({ method, pen, output }) => {
      const curve = curveOf(output)
      return { name: method.name, pen, x, y: x.map((_, i) => sizeOf(errorOf(curve[i], truth[i]))) }
    }),
    caption: [
      describeOption(subject.option),
      ...captionOf(props.card, subject),
      'A dip is where an error changes sign.',
    ],
    notes: [
      ...problems,
      ...gapped.map(({ method, output }) => {
        const { warning } = curveOf(output).find(({ value }) => value === null)!
        return `${method.name}: no value in places, as ${warning}.`
      }),
    ],
  }
}

export function CompareTopic(props: TopicProps): ReactElement {
  const settled = useSettledScene()
  const deviation = useCardDeviation(
    settled.cards.filter(({ slot }) => slot === props.card.slot),
    settled,
  )
  const forward = forwardPrice(settled.market, settled.expiry)
  const strikes = priceGrid('strike', forward, Math.min(2.5 * (deviation ?? 0.2), 3), 24).values
  const across =
    props.scene.methods.across === 'strikes'
      ? [{ strikes }]
      : EXPIRIES.map((expiry) => ({ expiry }))
  const trials = useTrials(props, () => [{}, ...across])
  const { best, entrants, problems, isPending } = trials
  const truth = best?.output?.[0].prices[0]
  const { option, market } = best?.input ?? subjectOf(props)
  const noise = truth?.standardError ? ` ± ${formatNumber(truth.standardError, 2)}` : ''
  return (
    <>
      <TablePanel
        title="One option, every method"
        subtitle={props.card.name + SEPARATOR + describeOption(option)}
        isPending={isPending}
        columns={['Method', 'Price', 'Error', 'Time']}
        rows={entrants.map((entrant) => rowOf(entrant, trials))}
        footnotes={
          best && typeof truth?.value === 'number'
            ? [
                `Errors are against ${formatPrice(truth.value, market.spot)}${noise} (${best.name}). ` +
                  `A simulation has ${TRIAL_PATHS.toLocaleString('en')} paths, and ± is its standard error.`,
              ]
            : problems
        }
      />
      <Chart figure={errorFigure(props, trials)} isPending={isPending} />
    </>
  )
}

// The words and numbers that go round a chart.
import type { ModelChoice } from '../quant/analytics/choice.ts'
import type { Reading } from '../quant/analytics/smile.ts'
import type { Market } from '../quant/market.ts'
import { modelOf } from '../quant/models/index.ts'
import type { Parameter, Params } from '../quant/models/model.ts'
import { formatNumber, formatPercent } from '../text/numbers.ts'
import { runsOf } from './readings.ts'

export const SEPARATOR = ' · '

export const asSentence = (clause: string): string =>
  `${clause[0].toUpperCase()}${clause.slice(1)}.`

export const counted = (count: number, one: string, many = `${one}s`): string =>
  `${count.toLocaleString('en')} ${count === 1 ? one : many}`

export const TYPE_NAMES = { call: 'Call', put: 'Put' }

export const marketCaption = ({ spot, rate, dividend }: Market): string =>
  [
    `Spot ${formatNumber(spot)}`,
    `rate ${formatPercent(rate)}`,
    `dividend ${formatPercent(dividend)}`,
  ].join(SEPARATOR)

const listValues = (
  parameters: Record<string, Parameter>,
  values: Partial<Params> = {},
): string[] =>
  Object.entries(parameters).map(
    ([key, { symbol, default: initial }]) =>
      `${symbol || key} = ${formatNumber(values[key] ?? initial)}`,
  )

export function modelCaption(name: string, choice: ModelChoice): string {
  const model = modelOf(choice)
  const { formulas, riskPremium } = model
  const { source } = choice
  const parts = [
    ...(formulas ? (['f', 'b', 'a'] as const).map((key) => `${key}(v) = ${formulas[key]}`) : []),
    ...(formulas?.floor ? ['v floored at 0'] : []),
    ...listValues(model.parameters, choice.params),
    ...(riskPremium && choice.riskPremium
      ? ['real-world', ...listValues(riskPremium.parameters, choice.riskPremium)]
      : []),
    ...(source
      ? [
          `built on ${'slices' in source ? 'the quotes' : modelCaption(modelOf(source).name, source)}`,
        ]
      : []),
  ]
  return `${name === model.name ? name : `${name} (${model.name})`}: ${parts.join(SEPARATOR)}`
}

/** A line for each kind of warning, with the stretch of the axis where it arose. */
export function warningNotes(name: string, readings: Reading[], positions?: number[]): string[] {
  const kinds = readings.map(
    ({ warning, value }) => warning && JSON.stringify([warning, value === null]),
  )
  return [...new Set(kinds)].flatMap((kind) => {
    if (!kind) return []
    const { warning, value } = readings[kinds.indexOf(kind)]
    const runs = positions ? runsOf(kinds.map((each) => each === kind)) : []
    const stretches = runs.map((run) => {
      const [from, to] = run.map((i) => formatNumber(positions![i], 4))
      return from === to ? `at ${from}` : `from ${from} to ${to}`
    })
    const where =
      stretches.length === 0 || stretches.length > 5 ? 'in places' : stretches.join(', ')
    return value === null
      ? `${name}: no value ${where}, as ${warning}.`
      : `${name}: ${where}, ${warning}.`
  })
}

// The words and numbers that go round a chart.
import { SEPARATOR } from '../../figure/figure.ts'
import type { ModelChoice } from '../../quant/analytics/choice.ts'
import type { Reading } from '../../quant/analytics/smile.ts'
import type { Market } from '../../quant/market.ts'
import { modelOf } from '../../quant/models/index.ts'
import type { Parameter, Params } from '../../quant/models/model.ts'
import { asDuration } from '../../quant/models/readouts.ts'
import { formatNumber, formatPercent } from '../../text/numbers.ts'
import { runsOf } from './readings.ts'

/** A subtitle or a line of a caption, from those of its parts that there are. */
export const joined = (...parts: (string | 0 | false | undefined)[]): string =>
  parts.filter(Boolean).join(SEPARATOR)

export const expiryWords = (expiry: number): string => `expiry ${asDuration(expiry)}`

export const asSentence = (clause: string): string =>
  `${clause[0].toUpperCase()}${clause.slice(1)}.`

export const TYPE_NAMES = { call: 'Call', put: 'Put' }

export const marketCaption = ({ spot, rate, dividend }: Market): string =>
  joined(
    `Spot ${formatNumber(spot)}`,
    `rate ${formatPercent(rate)}`,
    `dividend ${formatPercent(dividend)}`,
  )

const listValues = (
  parameters: Record<string, Parameter>,
  values: Partial<Params> = {},
): string[] =>
  Object.entries(parameters).map(
    ([key, { symbol, default: initial }]) =>
      `${symbol || key} = ${formatNumber(values[key] ?? initial)}`,
  )

function valuesIn(choice: ModelChoice): string[] {
  const model = modelOf(choice)
  const { formulas, riskPremium } = model
  const { source } = choice
  const own = Object.entries(model.parameters).filter(
    ([name]) => !source || name !== model.onCurve?.replaces,
  )
  const on = model.onCurve ? 'forward variance of' : 'built on'
  return [
    ...(formulas ? (['f', 'b', 'a'] as const).map((key) => `${key}(v) = ${formulas[key]}`) : []),
    ...(formulas?.floor ? ['v floored at 0'] : []),
    ...listValues(Object.fromEntries(own), choice.params),
    ...(riskPremium && choice.riskPremium
      ? ['real-world', ...listValues(riskPremium.parameters, choice.riskPremium)]
      : []),
    ...(!source
      ? []
      : 'slices' in source
        ? [`${on} the quotes`]
        : [`${on} ${modelOf(source).name}`, ...valuesIn(source)]),
  ]
}

export function modelCaption(name: string, choice: ModelChoice): string {
  const model = modelOf(choice)
  return `${name === model.name ? name : `${name} (${model.name})`}: ${joined(...valuesIn(choice))}`
}

export const captionOf = (
  choice: ModelChoice,
  market: Market,
  name = modelOf(choice).name,
): string[] => [marketCaption(market), modelCaption(name, choice)]

/** A line for each kind of warning, with the stretch of the axis where it arose. */
export function warningNotes(name: string, readings: Reading[], positions?: number[]): string[] {
  if (!readings.some(({ warning }) => warning)) return []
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

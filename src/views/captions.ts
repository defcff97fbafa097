// The words and numbers that go round a chart.
import type { Reading } from '../quant/analytics/smile.ts'
import type { Market } from '../quant/market.ts'
import { findModel } from '../quant/models/index.ts'
import type { Params } from '../quant/models/model.ts'
import { formatNumber, formatPercent } from '../ui/number-text.ts'

export const SEPARATOR = ' · '

export const marketCaption = ({ spot, rate, dividend }: Market): string =>
  [
    `Spot ${formatNumber(spot)}`,
    `rate ${formatPercent(rate)}`,
    `dividend ${formatPercent(dividend)}`,
  ].join(SEPARATOR)

export function modelCaption(name: string, modelId: string, params: Partial<Params> = {}): string {
  const model = findModel(modelId)
  const values = Object.entries(model.parameters).map(
    ([key, { symbol, default: initial }]) => `${symbol} = ${formatNumber(params[key] ?? initial)}`,
  )
  return `${name === model.name ? name : `${name} (${model.name})`}: ${values.join(SEPARATOR)}`
}

/** A line for each kind of warning, with the stretch of the axis where it arose. */
export function warningNotes(name: string, readings: Reading[], positions?: number[]): string[] {
  const warnings = new Set(readings.flatMap(({ warning }) => warning ?? []))
  return [...warnings].map((warning) => {
    const applies = (i: number): boolean => readings[i]?.warning === warning
    const stretches: string[] = []
    for (let start = 0; positions && start < readings.length; start++) {
      if (!applies(start) || applies(start - 1)) continue
      let end = start
      while (applies(end + 1)) end++
      const [from, to] = [start, end].map((i) => formatNumber(positions[i], 4))
      stretches.push(start === end ? `at ${from}` : `from ${from} to ${to}`)
    }
    const where =
      stretches.length === 0 || stretches.length > 5 ? 'in places' : stretches.join(', ')
    const isGap = readings.some((reading) => reading.warning === warning && reading.value === null)
    return isGap ? `${name}: no value ${where}, as ${warning}.` : `${name}: ${where}, ${warning}.`
  })
}

export const valuesOf = (readings: Reading[], factor = 1): (number | null)[] =>
  readings.map(({ value }) => (value === null ? null : factor * value))

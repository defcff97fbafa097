import { counted, formatNumber } from '../text/numbers.ts'
import { asDate, type Figure, isBlank } from './figure.ts'

const MOST_NAMED = 4

function rangeOf(values: (number | null)[]): string {
  let [low, high] = [Infinity, -Infinity]
  for (const value of values)
    if (value !== null) [low, high] = [Math.min(low, value), Math.max(high, value)]
  const [from, to] = [low, high].map((end) => formatNumber(end, 3))
  return low > high
    ? 'has no values'
    : from === to
      ? `is ${from}`
      : `lies between ${from} and ${to}`
}

/** One sentence, for a reader who cannot see the chart. */
export function descriptionOf(figure: Figure): string {
  if (isBlank(figure)) return ''
  if (figure.kind === 'table') return `A table of ${counted(figure.rows.length, 'row')}.`
  if (figure.kind !== 'lines') {
    const parts = figure.sheets.map(({ name, z }) => `${name} ${rangeOf(z.flat())}`)
    return `${figure.z.title} against ${figure.x.title} and ${figure.y.title}: ${parts.join('; ') || 'nothing is drawn'}.`
  }
  const listed = figure.series.filter(({ isUnlisted, mark }) => !isUnlisted && mark !== 'none')
  const place = (at: number): string => (figure.x.isDate ? asDate(at) : formatNumber(at, 3))
  const parts = listed.slice(0, MOST_NAMED).map(({ name, x, y }) => {
    const top = y.reduce<number>(
      (best, value, i) => (value !== null && value > (y[best] ?? -Infinity) ? i : best),
      -1,
    )
    const range = rangeOf(y)
    return `${name} ${range}${range.startsWith('lies') ? `, highest at ${place(x[top])}` : ''}`
  })
  if (listed.length > MOST_NAMED)
    parts.push(`and ${listed.length - MOST_NAMED} more are in the data table`)
  return `${figure.y.title} against ${figure.x.title}: ${parts.join('; ') || 'nothing is drawn'}.`
}

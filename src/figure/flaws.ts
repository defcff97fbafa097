// What no figure may have. The tests of the charts hold each to this.
import { type Figure, footerOf } from './figure.ts'
import { legendOf, legendText } from './legend.ts'

export function valuesIn(figure: Figure): (number | null)[] {
  if (figure.kind === 'lines') return figure.series.flatMap(({ y }) => y)
  if (figure.kind !== 'table')
    return [...figure.sheets, ...(figure.clouds ?? [])].flatMap(({ z }) => z.flat())
  return figure.rows.flatMap(({ cells }) =>
    cells.flatMap((cell) => (typeof cell === 'string' ? [] : [cell.value])),
  )
}

export const wordsIn = (figure: Figure): string =>
  [figure.title, figure.subtitle, ...footerOf(figure), ...legendOf(figure).map(legendText)].join(
    '\n',
  )

export function flawsOf(figure: Figure): string[] {
  const series = figure.kind === 'lines' ? figure.series : []
  const values = valuesIn(figure)
  const hasReason =
    figure.notes.length > 0 || (figure.kind === 'table' && figure.rows.some(({ remark }) => remark))
  const flaws = {
    'a value is not finite': [...values, ...series.flatMap(({ x }) => x)].some(
      (value) => value !== null && !Number.isFinite(value),
    ),
    'it is empty, and gives no reason': !hasReason && values.every((value) => value === null),
    'x and y differ in length': series.some(({ x, y }) => x.length !== y.length),
  }
  // What a fault in the code, and not in the model, leaves in the words.
  const slips = wordsIn(figure).match(
    /.*(undefined|NaN|Infinity|\bnull\b|Cannot read|is not a function).*/g,
  )
  return [
    ...Object.entries(flaws).flatMap(([flaw, isThere]) => (isThere ? flaw : [])),
    ...(slips ?? []),
  ]
}

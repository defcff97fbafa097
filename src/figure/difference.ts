// Each curve less that of one card.
import { areEqual } from './equal.ts'
import { curveId, type Figure, isBlank, isCurve, type Series } from './figure.ts'

type Values = (number | null)[]

/** Along straight lines between the curve's points, as it is drawn. Beyond them there is no value. */
function readAt(places: number[], x: number[], y: Values): Values {
  if (areEqual([places, x])) return y
  return places.map((place) => {
    const i = x.findIndex((each) => each >= place)
    if (x[i] === place) return y[i]
    const [before = null, after = null] = [y[i - 1], y[i]]
    if (before === null || after === null) return null
    return before + ((after - before) * (place - x[i - 1])) / (x[i] - x[i - 1])
  })
}

function less(series: Series, base: Series): Series {
  const minus = (own: Values, theirs: Values): Values =>
    readAt(series.x, base.x, theirs).map((other, i) =>
      other === null || own[i] === null ? null : own[i] - other,
    )
  const isBase = series === base
  // Two simulations share their shocks, so the sum of their bands is all that can be vouched for.
  const band = !isBase && (series.band ?? (isCurve(series) && base.band))
  return {
    ...series,
    id: series.card === undefined ? curveId(series) : series.id,
    name: isBase ? series.name : `${series.name} − ${base.name.split(':')[0]}`,
    detail: undefined,
    doubts:
      series.doubts ?? (series.x.length === base.x.length && !isBase ? base.doubts : undefined),
    y: minus(series.y, base.y),
    band: band
      ? {
          name: band.name,
          low: minus(series.band?.low ?? series.y, base.band?.high ?? base.y),
          high: minus(series.band?.high ?? series.y, base.band?.low ?? base.y),
        }
      : undefined,
  }
}

/** The cards that can be subtracted in this figure. */
export const baselinesOf = (figure: Figure): number[] =>
  figure.kind === 'lines' && new Set(figure.series.map(curveId)).size > 1
    ? [...new Set(figure.series.flatMap(({ card }) => card ?? []))]
    : []

export function withDifference(figure: Figure, slot: number | undefined): Figure {
  if (slot === undefined || figure.kind !== 'lines' || isBlank(figure)) return figure
  const bases = figure.series.filter(({ card }) => card === slot)
  if (bases.length === 0) {
    const note = 'Nothing is subtracted, as the chosen card has no curve here.'
    return { ...figure, notes: [...figure.notes, note] }
  }
  const series = figure.series.flatMap((each) => {
    const role = each.card === undefined ? undefined : each.id
    const alike = bases.filter(({ id }) => id === role)
    const base = figure.showsContext ? alike[0] : alike.find(({ panel }) => panel === each.panel)
    return base ? less(each, base) : []
  })
  const [, quantity, unit = ''] = /^(.*?)( \(.*\))?$/.exec(figure.y.title)!
  const title = `${quantity} less ${bases[0].name}${unit.replace('%', 'points')}`
  const leastSpan = figure.y.leastSpan && figure.y.leastSpan / 10
  return { ...figure, series, y: { title, includesZero: true, leastSpan } }
}

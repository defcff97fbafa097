// A figure's numbers as a table, with its header first.
import { areEqual } from './equal.ts'
import { asDate, type Figure, type GridFigure, type LineFigure, type Series } from './figure.ts'

type Line = (string | number | null)[]

function columnsOf(series: Series, figure: LineFigure): Pick<Series, 'name' | 'x' | 'y'>[] {
  const { mark, x, y, band } = series
  const panel = figure.panels?.[series.panel ?? -1]
  const hasTwin = figure.series.some(
    (other) => other.name === series.name && other.panel !== series.panel,
  )
  const name = hasTwin && panel ? `${series.name} · ${panel}` : series.name
  const edges = band
    ? (['low', 'high'] as const).map((end) => ({
        name: `${name} (${band.name}, ${end})`,
        x,
        y: band[end],
      }))
    : []
  return [...(mark === 'none' ? [] : [{ name, x, y }]), ...edges]
}

/** A column for each series if they share their x values, else a row for each point. */
function lineRows(figure: LineFigure): Line[] {
  const { x, y } = figure
  const series = figure.series.flatMap((each) => columnsOf(each, figure))
  const written = (at: number): string | number => (x.isDate ? asDate(at) : at)
  const shared = series[0]?.x ?? []
  const sharesX = series.every(
    (each) => each.x.length === shared.length && each.x.every((value, i) => value === shared[i]),
  )
  if (!sharesX) {
    const points = series.flatMap((each) =>
      each.x.map((at, i) => [each.name, written(at), each.y[i]]),
    )
    return [['Series', x.title, y.title], ...points]
  }
  return [
    [x.title || 'x', ...series.map(({ name }) => `${name}: ${y.title}`)],
    ...shared.map((at, i) => [written(at), ...series.map((each) => each.y[i])]),
  ]
}

function gridRows({ sheets, clouds = [], x, y, z }: GridFigure): Line[] {
  const [first] = sheets
  const columns = [...sheets, ...clouds]
  if (!areEqual(sheets.map((sheet) => [sheet.x, sheet.y]))) {
    const points = [
      ...sheets.flatMap((sheet) =>
        sheet.y.flatMap((atY, row) =>
          sheet.x.map((atX, i) => [sheet.name, atX, atY, sheet.z[row][i]]),
        ),
      ),
      ...clouds.flatMap((cloud) =>
        cloud.z.map((value, i) => [cloud.name, cloud.x[i], cloud.y[i], value]),
      ),
    ]
    return [['Series', x.title, y.title, z.title], ...points]
  }
  const points = first?.y.flatMap((atY, row) =>
    first.x.map((atX, column) => [
      atX,
      atY,
      ...sheets.map((sheet) => sheet.z[row][column]),
      ...clouds.map(() => null),
    ]),
  )
  const scattered = clouds.flatMap((cloud) =>
    cloud.z.map((value, i) => [
      cloud.x[i],
      cloud.y[i],
      ...columns.map((each) => (each === cloud ? value : null)),
    ]),
  )
  return [
    [x.title, y.title, ...columns.map(({ name }) => `${name}: ${z.title}`)],
    ...(points ?? []),
    ...scattered,
  ]
}

export function rowsOf(figure: Figure): Line[] {
  if (figure.kind !== 'table') return figure.kind === 'lines' ? lineRows(figure) : gridRows(figure)
  const values = figure.rows.map(({ cells }) =>
    cells.map((cell) => (typeof cell === 'string' ? cell : cell.value)),
  )
  return [figure.columns, ...values]
}

// A figure's numbers as a table, with its header first.
import { asDate, type Figure, type GridFigure, type LineFigure, type Series } from './figure.ts'

type Row = (string | number | null)[]

function columnsOf(series: Series, panels: string[] = []): Pick<Series, 'name' | 'x' | 'y'>[] {
  const { mark, x, y, band } = series
  const panel = panels[series.panel ?? -1] ?? series.name
  const name = panel === series.name ? panel : `${series.name} · ${panel}`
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
function lineRows({ series: drawn, x, y, panels }: LineFigure): Row[] {
  const series = drawn.flatMap((each) => columnsOf(each, panels))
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
    [x.title, ...series.map(({ name }) => `${name}: ${y.title}`)],
    ...shared.map((at, i) => [written(at), ...series.map((each) => each.y[i])]),
  ]
}

function gridRows({ sheets, clouds = [], x, y, z }: GridFigure): Row[] {
  const [first] = sheets
  const columns = [...sheets, ...clouds]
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

export const rowsOf = (figure: Figure): Row[] =>
  figure.kind === 'lines' ? lineRows(figure) : gridRows(figure)

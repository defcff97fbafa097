import type { Figure, Series } from './figure.ts'

export const legendText = ({ name, detail }: Series): string =>
  detail ? `${name} (${detail})` : name

export function listedSeries(figure: Figure): Series[] {
  if (figure.kind !== 'lines') {
    return (figure.clouds ?? []).map(({ name, pen, shape }) => ({
      name,
      pen,
      shape,
      mark: 'points',
      x: [],
      y: [],
    }))
  }
  const { series, shades = [] } = figure
  return [
    ...series.filter((each) => !each.isUnlisted),
    ...shades.map(({ name, pen }) => ({ name, pen, mark: 'histogram' as const, x: [], y: [] })),
  ]
}

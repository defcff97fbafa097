import type { LineFigure, Series } from './figure.ts'

export const legendText = ({ name, detail }: Series): string =>
  detail ? `${name} (${detail})` : name

export const listedSeries = ({ series, shades = [] }: LineFigure): Series[] => [
  ...series.filter((each) => !each.isUnlisted),
  ...shades.map(({ name, pen }) => ({ name, pen, mark: 'histogram' as const, x: [], y: [] })),
]

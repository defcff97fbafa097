import type { LineFigure, Series } from './figure.ts'

export const legendText = ({ name, detail }: Series): string =>
  detail ? `${name} (${detail})` : name

export const listedSeries = ({ series }: LineFigure): Series[] =>
  series.filter((each) => !each.isUnlisted)

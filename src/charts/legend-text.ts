import type { Series } from './figure.ts'

export const legendText = ({ name, detail }: Series): string =>
  detail ? `${name} (${detail})` : name

import { namedAtEnds } from './end-names.ts'
import type { Figure, Series } from './figure.ts'

export const legendText = ({ name, detail }: Pick<Series, 'name' | 'detail'>): string =>
  detail ? `${name} (${detail})` : name

export type Entry = Pick<Series, 'name' | 'detail' | 'pen' | 'mark' | 'shape' | 'sweepStep'>

function entriesOf(figure: Figure): Entry[] {
  if (figure.kind === 'table') return []
  if (figure.kind !== 'lines')
    return (figure.clouds ?? []).map(({ name, pen, shape }) => ({
      name,
      pen,
      shape,
      mark: 'points',
    }))
  const [{ series, shades = [] }, named] = [figure, namedAtEnds(figure)]
  return [
    ...series
      .filter((each) => !each.isUnlisted && !named.includes(each))
      .map(({ name, label = name, detail, pen, mark, shape, sweepStep }) => ({
        name: label,
        detail,
        pen,
        mark,
        shape,
        sweepStep,
      })),
    ...shades.map(({ name, pen }) => ({ name, pen, mark: 'histogram' as const })),
  ]
}

/** Curves of one name and pen share an entry, which has a detail only if they share that too. */
export function legendOf(figure: Figure): Entry[] {
  const entries = new Map<string, Entry>()
  for (const entry of entriesOf(figure)) {
    const key = JSON.stringify([entry.name, entry.pen, entry.mark])
    const { detail } = entries.get(key) ?? entry
    entries.set(key, { ...entry, detail: detail === entry.detail ? detail : undefined })
  }
  return [...entries.values()]
}

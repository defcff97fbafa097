import type { Series } from '../../figure/figure.ts'

/** The branches of a recombining tree, whose rows are its steps. */
export function branchesOf(nodes: { time: number; spot: number }[][]): Series {
  const forks = nodes.slice(0, -1).flatMap((row, step) =>
    row.map((node, i) => {
      const next = nodes[step + 1]
      // A third branch goes out and back, so that each fork is one stroke.
      const middle = next.length - row.length > 1 ? [next[i + 1], node] : []
      return [next[i], node, ...middle, next[i + next.length - row.length]]
    }),
  )
  return {
    name: 'Branches',
    pen: 'reference',
    mark: 'hairline',
    isUnlisted: true,
    x: forks.flatMap((fork) => [...fork.map(({ time }) => time), fork.at(-1)!.time]),
    y: forks.flatMap((fork) => [...fork.map(({ spot }) => spot), null]),
  }
}

export const placesOf = (nodes: { time: number; spot: number }[]): Pick<Series, 'x' | 'y'> => ({
  x: nodes.map(({ time }) => time),
  y: nodes.map(({ spot }) => spot),
})

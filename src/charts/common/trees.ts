import type { Series } from '../../figure/figure.ts'

/** The branches of a recombining tree, whose rows are its steps. */
export function branchesOf(nodes: { time: number; spot: number }[][]): Series {
  const forks = nodes
    .slice(0, -1)
    .flatMap((row, step) =>
      row.map((node, ups) => [nodes[step + 1][ups], node, nodes[step + 1][ups + 1]]),
    )
  return {
    name: 'Branches',
    pen: 'reference',
    mark: 'hairline',
    isUnlisted: true,
    x: forks.flatMap((fork) => [...fork.map(({ time }) => time), fork[2].time]),
    y: forks.flatMap((fork) => [...fork.map(({ spot }) => spot), null]),
  }
}

export const placesOf = (nodes: { time: number; spot: number }[]): Pick<Series, 'x' | 'y'> => ({
  x: nodes.map(({ time }) => time),
  y: nodes.map(({ spot }) => spot),
})

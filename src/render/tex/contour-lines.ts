// Marching squares. pgfplots can find contours only through gnuplot or Lua.
import type { Sheet } from '../../figure/figure.ts'

type Node = [row: number, column: number]
type Place = [x: number, y: number]

/** The lines along which a sheet has this value. They stop at its gaps. */
export function contourLines({ x, y, z }: Sheet, level: number): Place[][] {
  const places = new Map<string, Place>()
  const neighbours = new Map<string, string[]>()

  /** The name of this edge of a cell, if the level crosses it. */
  function crossing([row, column]: Node, [toRow, toColumn]: Node): string[] {
    const [from, to] = [z[row][column]!, z[toRow][toColumn]!]
    if (from < level === to < level) return []
    const share = (level - from) / (to - from)
    const edge = `${row + toRow} ${column + toColumn}`
    places.set(edge, [
      x[column] + share * (x[toColumn] - x[column]),
      y[row] + share * (y[toRow] - y[row]),
    ])
    return [edge]
  }

  for (let row = 0; row + 1 < y.length; row++) {
    for (let column = 0; column + 1 < x.length; column++) {
      const corners = [0, 1, 2, 3].map((i): Node => [row + (i >> 1), column + (((i + 1) >> 1) & 1)])
      if (corners.some(([atRow, atColumn]) => z[atRow][atColumn] === null)) continue
      const edges = corners.flatMap((corner, i) => crossing(corner, corners[(i + 1) % 4]))
      // They pair off in order: the first with the second, and at a saddle the other two.
      edges.forEach((edge, i) =>
        neighbours.set(edge, [...(neighbours.get(edge) ?? []), edges[i ^ 1]]),
      )
    }
  }

  const unvisited = new Set(neighbours.keys())
  // Open lines are followed from an end. What is left after them are loops.
  const ends = [...unvisited].filter((edge) => neighbours.get(edge)!.length === 1)
  return [...ends, ...unvisited].flatMap((start) => {
    const line: string[] = []
    let edge: string | undefined = start
    while (edge && unvisited.delete(edge)) {
      line.push(edge)
      edge = neighbours.get(edge)!.find((next) => unvisited.has(next))
    }
    if (line.length === 0) return []
    if (!ends.includes(start)) line.push(start)
    return [line.map((each) => places.get(each)!)]
  })
}

import { Random } from '../../math/random.ts'
import { BLOCK, type Channel, CHANNELS, perPath, type Shocks } from '../../models/simulation.ts'

export const PAIRS = BLOCK / 2

/** Shared by all blocks, since a draw is used before the next of its channel. */
const BUFFERS = CHANNELS.map(perPath)
/** Leaves room for more channels without changing the numbers of these. */
const STREAMS_PER_BLOCK = 64

/** By block: the driver's draws so far. A fit runs the same paths again and again, and reading is faster than drawing. */
export type Tape = { random: Random; draws: Float64Array[] }[]

/** A block's numbers depend on the seed and its index alone, and so not on who computes it. */
export function blockShocks(seed: number, block: number, tape?: Tape): Shocks {
  const streams: Random[] = []

  const streamOf = (index: number): Random =>
    new Random(seed, 1 + block * STREAMS_PER_BLOCK + index)
  let played = 0

  function replay(): Float64Array {
    const index = CHANNELS.indexOf('driver')
    const { random, draws } = (tape![block] ??= { random: streamOf(index), draws: [] })
    const [values, known] = [BUFFERS[index], draws[played++]]
    if (known) for (let i = 0; i < PAIRS; i++) values[i + PAIRS] = -(values[i] = known[i])
    else {
      random.fillPairs(values)
      draws.push(values.slice(0, PAIRS))
    }
    return values
  }

  function draw(channel: Channel, isNormal: boolean): Float64Array {
    const index = CHANNELS.indexOf(channel)
    const random = (streams[index] ??= streamOf(index))
    const values = BUFFERS[index]
    if (isNormal) random.fillPairs(values)
    else for (let i = 0; i < PAIRS; i++) values[i + PAIRS] = 1 - (values[i] = random.uniform())
    return values
  }

  return {
    driver: tape ? replay : () => draw('driver', true),
    independent: () => draw('independent', true),
    normals: (channel) => draw(channel, true),
    uniforms: (channel) => draw(channel, false),
  }
}

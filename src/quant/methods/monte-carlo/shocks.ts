import { Random } from '../../math/random.ts'
import { BLOCK, type Channel, CHANNELS, perPath, type Shocks } from '../../models/simulation.ts'

export const PAIRS = BLOCK / 2

/** Shared by all blocks, since a draw is used before the next of its channel. */
const BUFFERS = CHANNELS.map(perPath)
/** Leaves room for more channels without changing the numbers of these. */
const STREAMS_PER_BLOCK = 64

/** A block's numbers depend on the seed and its index alone, and so not on who computes it. */
export function blockShocks(seed: number, block: number): Shocks {
  const streams: Random[] = []

  function draw(channel: Channel, isNormal: boolean): Float64Array {
    const index = CHANNELS.indexOf(channel)
    const random = (streams[index] ??= new Random(seed, 1 + block * STREAMS_PER_BLOCK + index))
    const values = BUFFERS[index]
    if (isNormal) for (let i = 0; i < PAIRS; i++) values[i + PAIRS] = -(values[i] = random.normal())
    else for (let i = 0; i < PAIRS; i++) values[i + PAIRS] = 1 - (values[i] = random.uniform())
    return values
  }

  return {
    driver: () => draw('driver', true),
    independent: () => draw('independent', true),
    normals: (channel) => draw(channel, true),
    uniforms: (channel) => draw(channel, false),
  }
}

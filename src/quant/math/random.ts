// xoshiro128** (Blackman and Vigna, 2018), with normals by the ziggurat of Marsaglia and Tsang
// (2000). Stored scenes carry only a seed, so a change here would change the paths in every link.

const TWO_TO_32 = 2 ** 32
const GOLDEN_RATIO_32 = 0x9e3779b9

const rotate = (word: number, bits: number): number => (word << bits) | (word >>> (32 - bits))

/** MurmurHash3's finaliser, so that neighbouring seeds give unrelated states. */
function scramble(word: number): number {
  const first = Math.imul(word ^ (word >>> 16), 0x85ebca6b)
  const second = Math.imul(first ^ (first >>> 13), 0xc2b2ae35)
  return second ^ (second >>> 16)
}

const LAYERS = 128
/** Where the tail begins, and the area of each layer, for 128 layers. */
const TAIL = 3.442619855899
const AREA = 9.91256303526217e-3
const bell = (z: number): number => Math.exp((-z * z) / 2)

/** The right edge of each layer, from the base up. */
const EDGES = new Float64Array(LAYERS + 1)
EDGES.set([AREA / bell(TAIL), TAIL])
for (let layer = 2; layer < LAYERS; layer++) {
  EDGES[layer] = Math.sqrt(-2 * Math.log(AREA / EDGES[layer - 1] + bell(EDGES[layer - 1])))
}

const HEIGHTS = EDGES.map(bell)

export class Random {
  private readonly state = new Int32Array(4)

  /** Each `stream` of a seed is a sequence of its own. */
  constructor(seed: number, stream = 0) {
    for (let index = 0; index < 4; index++) {
      const fromSeed = scramble(scramble(seed) + (index + 1) * GOLDEN_RATIO_32)
      this.state[index] = scramble(scramble(fromSeed ^ Math.floor(seed / TWO_TO_32)) + stream)
    }
  }

  private word(): number {
    const s = this.state
    const word = Math.imul(rotate(Math.imul(s[1], 5), 7), 9)
    const shifted = s[1] << 9
    s[2] ^= s[0]
    s[3] ^= s[1]
    s[1] ^= s[2]
    s[0] ^= s[3]
    s[2] ^= shifted
    s[3] = rotate(s[3], 11)
    return word
  }

  /** Uniform on the open interval (0, 1). */
  uniform(): number {
    return (this.word() + 0.5) / TWO_TO_32 + 0.5
  }

  normal(): number {
    const word = this.word()
    const layer = word & (LAYERS - 1)
    const z = ((word >> 7) + 0.5) * 2 ** -24 * EDGES[layer]
    return Math.abs(z) < EDGES[layer + 1] ? z : this.nearEdge(z, layer)
  }

  /** The same numbers as `normal` gives, and their negatives after them. The state stays in registers. */
  fillPairs(values: Float64Array): void {
    const s = this.state
    const pairs = values.length >> 1
    for (let i = 0; i < pairs; i++) {
      let a = s[0]
      let b = s[1]
      let c = s[2]
      let d = s[3]
      let z = 0
      let layer = 0
      for (; i < pairs; i++) {
        const word = Math.imul(rotate(Math.imul(b, 5), 7), 9)
        const shifted = b << 9
        c ^= a
        d ^= b
        b ^= c
        a ^= d
        c ^= shifted
        d = rotate(d, 11)
        layer = word & (LAYERS - 1)
        z = ((word >> 7) + 0.5) * 2 ** -24 * EDGES[layer]
        if (!(Math.abs(z) < EDGES[layer + 1])) break
        values[i] = z
        values[i + pairs] = -z
      }
      s[0] = a
      s[1] = b
      s[2] = c
      s[3] = d
      if (i < pairs) values[i + pairs] = -(values[i] = this.nearEdge(z, layer))
    }
  }

  private nearEdge(z: number, layer: number): number {
    while (layer === 0) {
      const excess = -Math.log(this.uniform()) / TAIL
      if (-2 * Math.log(this.uniform()) > excess * excess) return Math.sign(z) * (TAIL + excess)
    }
    const low = HEIGHTS[layer]
    return low + this.uniform() * (HEIGHTS[layer + 1] - low) < bell(z) ? z : this.normal()
  }
}

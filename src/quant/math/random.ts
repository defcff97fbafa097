// xoshiro128** (Blackman and Vigna, 2018). Stored scenes carry only a seed, so a change to this
// sequence would change the paths in every saved link.

export interface Random {
  /** Uniform on the open interval (0, 1). */
  uniform(): number
  normal(): number
}

const TWO_TO_32 = 2 ** 32
const GOLDEN_RATIO_32 = 0x9e3779b9

const rotate = (word: number, bits: number): number => (word << bits) | (word >>> (32 - bits))

/** MurmurHash3's finaliser, so that neighbouring seeds give unrelated states. */
function scramble(word: number): number {
  const first = Math.imul(word ^ (word >>> 16), 0x85ebca6b)
  const second = Math.imul(first ^ (first >>> 13), 0xc2b2ae35)
  return second ^ (second >>> 16)
}

export function createRandom(seed: number): Random {
  const stateWord = (index: number): number => scramble(seed + index * GOLDEN_RATIO_32)
  let [s0, s1, s2, s3] = [stateWord(1), stateWord(2), stateWord(3), stateWord(4)]

  function uniform(): number {
    const word = Math.imul(rotate(Math.imul(s1, 5), 7), 9) >>> 0
    const shifted = s1 << 9
    s2 ^= s0
    s3 ^= s1
    s1 ^= s2
    s0 ^= s3
    s2 ^= shifted
    s3 = rotate(s3, 11)
    return (word + 0.5) / TWO_TO_32
  }

  // Box and Muller (1958).
  const normal = (): number =>
    Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform())

  return { uniform, normal }
}

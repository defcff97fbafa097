// Re Σ cⱼ e^(−ijθ), for many θ. Terms are taken eight at a time, in pairs about their middle, which
// share a cosine and a sine. That halves the products, and Horner's rule then joins the blocks.

const BLOCK = 16

/** `terms` has each real part and then its imaginary one. It is padded and rearranged in place. */
export function waveSum(terms: number[]): (angle: number) => number {
  while (terms.length % BLOCK > 0) terms.push(0)
  for (let start = 0; start < terms.length; start += BLOCK) {
    for (let low = start, high = start + BLOCK - 2; low < high; low += 2, high -= 2) {
      const [re, im] = [terms[high] - terms[low], terms[high + 1] - terms[low + 1]]
      terms[low] += terms[high]
      terms[low + 1] += terms[high + 1]
      terms[high] = re
      terms[high + 1] = im
    }
  }
  return (angle) => foldedSum(terms, angle)
}

/** c1 and s1 to c7 and s7 are of so many half angles. */
function foldedSum(t: number[], angle: number): number {
  const c1 = Math.cos(angle / 2)
  const s1 = Math.sin(angle / 2)
  const c2 = 1 - 2 * s1 * s1
  const s2 = 2 * s1 * c1
  const c3 = c1 * c2 - s1 * s2
  const s3 = s1 * c2 + c1 * s2
  const c5 = c3 * c2 - s3 * s2
  const s5 = s3 * c2 + c3 * s2
  const c7 = c5 * c2 - s5 * s2
  const s7 = s5 * c2 + c5 * s2
  const s8 = s7 * c1 + c7 * s1
  const cos = 1 - 2 * s8 * s8
  const sin = 2 * s8 * (c7 * c1 - s7 * s1)
  let re = 0
  let im = 0
  for (let at = t.length - BLOCK; at >= 0; at -= BLOCK) {
    const evenRe = t[at] * c7 + t[at + 2] * c5 + t[at + 4] * c3 + t[at + 6] * c1
    const evenIm = t[at + 1] * c7 + t[at + 3] * c5 + t[at + 5] * c3 + t[at + 7] * c1
    const oddRe = t[at + 8] * s1 + t[at + 10] * s3 + t[at + 12] * s5 + t[at + 14] * s7
    const oddIm = t[at + 9] * s1 + t[at + 11] * s3 + t[at + 13] * s5 + t[at + 15] * s7
    const next = re * cos + im * sin + (evenRe + oddIm)
    im = im * cos - re * sin + (evenIm - oddRe)
    re = next
  }
  return re * c7 + im * s7
}

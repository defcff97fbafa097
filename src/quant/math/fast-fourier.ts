/** Xⱼ = Σ xₙ e^(−2πi jn/N) in place (Cooley and Tukey, 1965). N is a power of two. */
export function fastFourier(re: Float64Array, im: Float64Array): void {
  const size = re.length
  for (let i = 1, j = 0; i < size; i++) {
    let bit = size >> 1
    for (; j & bit; bit >>= 1) j ^= bit
    j ^= bit
    if (i < j) [re[i], re[j], im[i], im[j]] = [re[j], re[i], im[j], im[i]]
  }
  for (let half = 1; half < size; half *= 2) {
    for (let offset = 0; offset < half; offset++) {
      const cos = Math.cos((Math.PI * offset) / half)
      const sin = -Math.sin((Math.PI * offset) / half)
      for (let even = offset; even < size; even += 2 * half) {
        const odd = even + half
        const turnedRe = re[odd] * cos - im[odd] * sin
        const turnedIm = re[odd] * sin + im[odd] * cos
        re[odd] = re[even] - turnedRe
        im[odd] = im[even] - turnedIm
        re[even] += turnedRe
        im[even] += turnedIm
      }
    }
  }
}

import { expect, test } from 'vitest'
import { waveSum } from './wave-sum.ts'

test.each([1, 2, 7, 8, 9, 100, 362])('a sum of %i waves is that taken term by term', (count) => {
  const terms = Array.from({ length: 2 * count }, (_, i) => Math.sin(i * i + 1) / (1 + i) ** 2)
  const sum = waveSum([...terms])
  for (const angle of [0, 1e-9, -0.003, 0.4, -1.7, Math.PI]) {
    let plain = 0
    for (let j = count - 1; j >= 0; j--)
      plain += terms[2 * j] * Math.cos(j * angle) + terms[2 * j + 1] * Math.sin(j * angle)
    expect(Math.abs(sum(angle) - plain)).toBeLessThan(1e-15)
  }
})

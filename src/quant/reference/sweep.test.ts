import { expect, test } from 'vitest'
import { sweep, SWEPT } from './sweep.ts'

test.each(SWEPT.map(([model, method]) => [model.id, method.id, model, method]))(
  '%s by %s is right, or says that it is not',
  (_, __, model, method) => {
    const { misses, compared } = sweep(model, method, method.prepare ? 4 : 2)
    expect(misses.join('\n')).toBe('')
    expect(compared).toBeGreaterThanOrEqual(method.prepare ? 8 : 3)
  },
)

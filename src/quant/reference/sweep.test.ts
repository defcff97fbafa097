import { expect, test } from 'vitest'
import { sweep, SWEPT } from './sweep.ts'

test.each(SWEPT.map(([model, method]) => [model.id, method.id, model, method]))(
  '%s by %s is right, or says that it is not',
  (_, __, model, method) => {
    // Hagan's formula warns at many draws, and typed formulas at the first seed's, which checks nothing.
    const draws = method.id === 'hagan' ? 8 : method.prepare ? 4 : 2
    const seed = model.formulas && method.id === 'monte-carlo' ? 2 : 1
    const { misses, compared } = sweep(model, method, draws, seed)
    expect(misses.join('\n')).toBe('')
    expect(compared).toBeGreaterThanOrEqual(method.prepare ? 8 : 3)
  },
)

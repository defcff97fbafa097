// How a curve was made.
import { volOfVolSeries } from '../methods/vol-of-vol-series.ts'
import type { Smile } from './smile.ts'

export interface Labelled {
  /** How the curve was made, if that is not exact. */
  approximation?: string
  isSimulated?: boolean
}

export function labelOf(smiles: Smile[]): Labelled {
  const [{ method, scheme, expansion }] = smiles
  const paths = Math.max(...smiles.map(({ sampled }) => sampled?.sample.paths ?? 0))
  const of = method === volOfVolSeries && expansion === 'vol' ? ' for the implied variance' : ''
  if (paths === 0) return { approximation: method.approximation && method.approximation + of }
  const name = scheme === 'euler' ? `${method.name} by Euler` : method.name
  return { approximation: `${name}, ${paths.toLocaleString('en')} paths`, isSimulated: true }
}

import { findModel } from './index.ts'

/** For the tests that go through every model: what to build one on, if it needs that. */
export const sourceFor = (id: string): { model: string } | undefined =>
  findModel(id).withSource ? { model: 'heston' } : undefined

import fc from 'fast-check'
import { expect, test } from 'vitest'
import { pack, unpack } from './packing.ts'

const bare = fc.record({ value: fc.double() }, { noNullPrototype: true })
const reading = fc.record(
  { value: fc.option(fc.double()), standardError: fc.double(), warning: fc.string() },
  { requiredKeys: ['value'], noNullPrototype: true },
)
const list = fc.oneof(fc.array(bare), fc.array(fc.oneof(bare, reading)), fc.array(fc.double()))
const field = fc.oneof(list, fc.array(list), fc.array(fc.array(list)), fc.jsonValue())

test('an output comes from a worker as it was', () => {
  const output = fc.oneof(fc.record({ a: field, b: field }, { noNullPrototype: true }), field)
  fc.assert(
    fc.property(output, (sent) => {
      expect(unpack(structuredClone(pack(sent)))).toEqual(structuredClone(sent))
    }),
    { seed: 1, numRuns: 500 },
  )
})

test('readings with only a value travel as numbers', () => {
  const vols = [{ value: 0.2, standardError: undefined }, { value: 0.3 }]
  expect(pack({ vols })).toEqual({ vols: { bareValues: Float64Array.of(0.2, 0.3) } })
})

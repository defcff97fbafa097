import * as z from 'zod/mini'

export const positive = z.number().check(z.gt(0))

const isRising = (values: number[]): boolean =>
  values.every((value, i) => i === 0 || value >= values[i - 1])

const slice = z
  .object({
    expiry: positive,
    forward: positive,
    discount: positive,
    strikes: z.array(positive).check(z.minLength(1)),
    impliedVols: z.array(positive),
    bidVols: z.optional(z.array(z.nullable(positive))),
    askVols: z.optional(z.array(z.nullable(positive))),
  })
  .check(
    z.refine(
      ({ strikes, impliedVols, bidVols = strikes, askVols = strikes }) =>
        [impliedVols, bidVols, askVols].every(({ length }) => length === strikes.length) &&
        isRising(strikes),
      'the strikes must rise, and each must have its vols',
    ),
  )

export const quoteSet = z.object({
  spot: positive,
  slices: z.array(slice).check(
    z.minLength(1),
    z.refine((slices) => isRising(slices.map(({ expiry }) => expiry)), 'the expiries must rise'),
  ),
})

// What a user adds to the charts.
import * as z from 'zod/mini'

export const LONGEST_TEXT = 200
export const MOST_MARKS = 12
export const SWEEP_COUNTS = [3, 4, 5, 6, 7, 8, 9]

const text = z.string().check(z.maxLength(LONGEST_TEXT))
const share = z.number().check(z.gte(0), z.lte(1))

/** The id of a slider: see controls.ts. */
export const control = text

export const sweep = z.object({
  control,
  from: z.number(),
  to: z.number(),
  count: z.literal(SWEEP_COUNTS),
})

const pin = z
  .object({
    name: text,
    /** The parameter values that it was drawn with. */
    caption: z.string(),
    /** The titles of the axes that it was drawn on. It is shown on no others. */
    axes: z.tuple([z.string(), z.string()]),
    /** The name of the panel, if the chart has several and the curve belongs to one. */
    panel: z.optional(z.string()),
    x: z.array(z.number()),
    y: z.array(z.nullable(z.number())),
  })
  .check(z.refine(({ x, y }) => x.length === y.length, 'x and y must be of one length'))

export const chartMarks = z.object({
  title: z.optional(text),
  notes: z._default(
    z.array(z.object({ text, x: share, y: share })).check(z.maxLength(MOST_MARKS)),
    [],
  ),
  pins: z._default(z.array(pin).check(z.maxLength(MOST_MARKS)), []),
})

export type Marks = z.output<typeof chartMarks>

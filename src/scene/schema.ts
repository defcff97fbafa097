// The scene: everything that a link, an undo step or a saved file holds. A field that is left out
// takes its default, so adding one needs no migration. Changing a default or a meaning does.
import * as z from 'zod/mini'
import type { History } from '../quant/fitting/history.ts'
import type { Parameter } from '../quant/models/model.ts'
import { describeDomain, isInDomain } from '../quant/validation.ts'
import { cards, slot } from './card-schema.ts'
import { EXPIRY, MARKET } from './market.ts'
import { quoteSet } from './quote-schema.ts'

export const SCENE_VERSION = 2
export const LONGEST_TEXT = 200
export const MOST_MARKS = 24
export const MOST_LEGS = 24
export const MOST_SWEEPS = 2
export const MOST_SWEPT_VALUES = 12

function numberOf({ domain, default: usual }: Parameter) {
  const isValid = (value: unknown): boolean => isInDomain(value, domain)
  return z._default(z.custom<number>(isValid, `must be ${describeDomain(domain)}`), usual)
}

/** A group of fields, which may be left out as a whole. */
function section<Shape extends z.core.$ZodLooseShape>(shape: Shape) {
  const group = z.object(shape)
  return z.prefault(group, {} as z.input<typeof group>)
}

const listOf = <Item extends z.ZodMiniType>(item: Item, most: number) =>
  z._default(z.array(item).check(z.maxLength(most)), [])

const text = z.string().check(z.maxLength(LONGEST_TEXT))
const dataName = { id: z.string().check(z.maxLength(64)), name: text }

/** By id, those that are not at their defaults. The charts declare them and check their values. */
const settings = z._default(z.record(z.string(), z.union([z.number(), z.string()])), {})

/** A leg is checked where it is used, so that one that makes no sense leaves the others alone. */
const leg = z.object({
  type: text,
  strike: z.optional(z.nullable(z.number())),
  amount: z._default(z.nullable(z.number()), 1),
  /** Left out for the scene's. */
  expiry: z.optional(z.number()),
})

/** All that a curve can depend on. */
const inputs = {
  seed: z._default(z.int(), 8),
  market: section({
    spot: numberOf(MARKET.spot),
    rate: numberOf(MARKET.rate),
    dividend: numberOf(MARKET.dividend),
  }),
  expiry: numberOf(EXPIRY),
  cards: z.prefault(cards, [{ model: 'heston' }, { model: 'merton' }, { model: 'sabr' }]),
  simulation: section({
    paths: z._default(z.int().check(z.gte(1000), z.lte(10_000_000)), 100_000),
    /** Left out for each model's own choice. */
    steps: z.optional(z.int().check(z.gte(1), z.lte(20_000))),
  }),
  /** Left out for the samples. The browser keeps the content by id, and the scene too if it is small. */
  data: section({
    quotes: z.optional(z.object({ ...dataName, content: z.optional(quoteSet) })),
    prices: z.optional(z.object(dataName)),
    /** The quotes that were left out by hand, each as its expiry and strike. */
    leftOut: z.optional(z.array(z.string())),
    /** The user's sketch, while other quotes are chosen. */
    sketch: z.optional(quoteSet),
  }),
  /** Left out for a strangle about the spot. */
  position: z.optional(z.object({ legs: listOf(leg, MOST_LEGS) })),
  settings,
}

const pin = z.object({
  /** Left out to be named by what differs from the scene. */
  name: z.optional(text),
  /** Which of the chart's curves: see `curveId`. */
  curve: text,
  baseline: z.optional(slot),
  inputs: z.object(inputs),
})

/** Version 1 pinned a curve's points. They show only where the scene has these settings. */
const tracing = z
  .object({
    name: text,
    caption: z.string(),
    settings,
    panel: z.optional(z.string()),
    x: z.array(z.number()),
    y: z.array(z.nullable(z.number())),
  })
  .check(z.refine(({ x, y }) => x.length === y.length, 'x and y must be of one length'))

const interval = z
  .tuple([z.number(), z.number()])
  .check(z.refine(([low, high]) => low < high, 'must run from a lower number to a higher'))

const range = z.optional(interval)

const panel = z.optional(z.int().check(z.gte(0)))

const note = z.object({
  text,
  x: z.number(),
  y: z.number(),
  /** What the axes measured: see `measureOf`. Without it, x and y are shares of the plot. */
  on: z.optional(text),
  panel,
  /** Where its arrow points. */
  tip: z.optional(z.tuple([z.number(), z.number()])),
})

/** It follows its curve: see `curveKey`. */
const reading = z.object({ curve: z.string(), x: z.number(), on: text, panel })

const point = z.object({ x: z.number(), y: z.number(), z: z.number() })

/** What a user has done to one chart. */
const chartState = z.object({
  title: z.optional(text),
  notes: listOf(note, MOST_MARKS),
  readings: listOf(reading, MOST_MARKS),
  namesAtEnds: z.optional(z.boolean()),
  pins: listOf(pin, MOST_MARKS),
  tracings: listOf(tracing, MOST_MARKS),
  /** The slot of the card that is subtracted. */
  baseline: z.optional(slot),
  /** The frame, in the units of the axes. */
  x: range,
  y: range,
  z: range,
  /** Left out for the chart's own scale. */
  logX: z.optional(z.boolean()),
  logY: z.optional(z.boolean()),
  camera: z.optional(z.object({ eye: point, center: point })),
})

const sweep = z.object({
  /** The id of a slider: see controls.ts. */
  control: text,
  values: z.array(z.number()).check(z.minLength(1), z.maxLength(MOST_SWEPT_VALUES)),
})

export const sceneSchema = z.object({
  version: z.literal(SCENE_VERSION),
  ...inputs,
  /** The open tab of each view, if not its first. */
  tabs: z._default(z.record(z.string(), text), {}),
  /** The chart that fills the stage. */
  enlarged: z.optional(text),
  /** By a slider's id, the ends that the user gave it. */
  ends: z._default(z.record(z.string(), interval), {}),
  /** The first goes by colour, and the second by panel. */
  sweeps: listOf(sweep, MOST_SWEEPS).check(
    z.refine(([one, other]) => !other || one.control !== other.control, 'a slider is swept twice'),
  ),
  /** By a chart's id. */
  charts: z._default(z.record(z.string(), chartState), {}),
  /** What "Present" and an embedded page show. See `stageOf` for when it names no chart on show. */
  stage: section({ sliders: z._default(z.array(text), []), charts: z._default(z.array(text), []) }),
})

type Stored = z.output<typeof sceneSchema>

export interface Scene extends Stored {
  /** While charts are drawn, it also has the content that the browser keeps. */
  data: Stored['data'] & { prices?: { content?: History } }
}

export type Change = (scene: Scene) => Scene
export type ChartState = z.output<typeof chartState>
export type Note = z.output<typeof note>
export type CurveReading = z.output<typeof reading>
export type Pin = z.output<typeof pin>
export type Tracing = z.output<typeof tracing>

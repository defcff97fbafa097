import { asDate, type Axis, type Range } from '../../figure/figure.ts'
import { shortLogTicks } from '../log-ticks.ts'
import { DAY_MS, endsOf, isInside, numberOn, type Scale } from './coordinates.ts'
import { texOf } from './text.ts'

type Ticks = NonNullable<Axis['ticks']>

const MONTH_MS = 30.44 * DAY_MS
const MONTH_STEPS = [1, 2, 3, 6, 12, 24, 60, 120, 240, 600, 1200]

/** At most about `count`: at the starts of years or of months where the range allows. */
function dateTicks([from, to]: Range, count: number): Ticks {
  const months = (to - from) / MONTH_MS
  if (months < 3) {
    const step = DAY_MS * Math.ceil((1.5 * (to - from)) / DAY_MS / count)
    const first = Math.ceil(from / DAY_MS) * DAY_MS
    return Array.from({ length: count }, (_, i) => first + i * step).map((value) => ({
      value,
      label: asDate(value),
    }))
  }
  const step = MONTH_STEPS.find((each) => months / each <= count) ?? MONTH_STEPS.at(-1)!
  const first = Math.floor((12 * new Date(from).getUTCFullYear()) / step) * step
  return Array.from({ length: count + 14 }, (_, i) => {
    const month = first + i * step
    const value = Date.UTC(Math.floor(month / 12), month % 12)
    return { value, label: asDate(value).slice(0, step < 12 ? 7 : 4) }
  })
}

/** Undefined where the ticks that pgfplots chooses read well. */
function ticksOf(scale: Scale, count: number): Ticks | undefined {
  const { axis, range } = scale
  if (axis.ticks) return axis.ticks
  if (axis.isDate) return dateTicks(range, count)
  return axis.log ? shortLogTicks(range) : undefined
}

export function numberStyleOf({ range: [low, high] }: Scale): string {
  const isOrdinary = high - low > 1e-3 && Math.max(-low, high) < 1e6
  return `/pgf/number format/.cd, ${isOrdinary ? 'fixed, precision=5' : 'precision=3'}, 1000 sep={}`
}

/** `room` is about the number of labels that fit along it. */
export function axisOptions(name: 'x' | 'y' | 'z', scale: Scale, room: number): string[] {
  const { axis } = scale
  const [low, high] = endsOf(scale).map((end) => numberOn(scale, end))
  const ticks = ticksOf(scale, room)?.filter(({ value }) => isInside(scale, value))
  return [
    `${name}min=${low}, ${name}max=${high}`,
    ...(axis.log ? [`${name}mode=log`] : [`${name}ticklabel style={${numberStyleOf(scale)}}`]),
    ...(axis.reversed ? [`${name} dir=reverse`] : []),
    ...(ticks?.length
      ? [
          `${name}tick={${ticks.map(({ value }) => numberOn(scale, value)).join(',')}}`,
          `${name}ticklabels={${ticks.map(({ label }) => `{${texOf(label)}}`).join(',')},}`,
        ]
      : []),
  ]
}

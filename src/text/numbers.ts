// Numbers as people type and read them.
import { InputError } from '../quant/input-error.ts'

/** What each accepted suffix divides by. */
export type Units = Record<string, number>

const PERCENT: Units = { '%': 100 }
export const DURATIONS: Units = { d: 365, w: 365 / 7, m: 12, y: 1 }

const DECIMAL = String.raw`(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:e[+-]?\d+)?`
const NUMBER = new RegExp(String.raw`^([+-]?${DECIMAL}) ?(?:/ ?(${DECIMAL}) ?)?([a-z%]*)$`)
const THOUSANDS_OR_DECIMAL = /^[+-]?[1-9]\d{0,2},\d{3}$/
const UNIT_WORDS = /^(?:(d)ays?|(w)eeks?|(m)onths?|(y)ears?)$/

const toNumber = (text: string): number => Number(text.replace(',', '.'))

/** Reads `0.2`, `0,2`, `20%`, `2e-1` and `1/5` alike. */
export function parseNumber(typed: string, units: Units = PERCENT): number {
  const text = typed.trim().toLowerCase().replace(/[−–]/g, '-').replace(/\s+/g, ' ')
  const [, top, bottom = '1', suffix = ''] = NUMBER.exec(text) ?? []
  const unit = suffix.replace(UNIT_WORDS, '$1$2$3$4')
  if (top === undefined || (unit !== '' && !Object.hasOwn(units, unit))) {
    throw new InputError(`Type a number, such as 0.25, 1/4 or ${'%' in units ? '25%' : '3m'}.`)
  }
  if (THOUSANDS_OR_DECIMAL.test(top)) {
    const readings = `${top.replace(',', '')} or ${toNumber(top)}`
    throw new InputError(`${top} could be ${readings}. Type the one that you mean.`)
  }
  const value = toNumber(top) / toNumber(bottom) / (units[unit] ?? 1)
  if (!Number.isFinite(value)) throw new InputError('That is not a finite number.')
  // Dividing by 100 can leave a stray last digit.
  return Number(value.toPrecision(15))
}

/** At most `digits` significant digits, with a true minus sign. */
export function formatNumber(value: number, digits = 6): string {
  const rounded = Number(value.toPrecision(digits))
  const isTiny = rounded !== 0 && Math.abs(rounded) < 1e-3
  return (isTiny ? rounded.toExponential() : String(rounded)).replace(/^-/, '−')
}

export const formatPercent = (value: number, digits = 6): string =>
  `${formatNumber(100 * value, digits)}%`

export const counted = (count: number, one: string, many = `${one}s`): string =>
  `${count.toLocaleString('en')} ${count === 1 ? one : many}`

/** In the largest unit that counts it in wholes or quarters, such as "1.5m", or else as a plain number. */
export function formatWithUnit(value: number, units: Units = {}, digits = 6): string {
  const isRound = (count: number): boolean =>
    count >= 1 - 1e-9 && Math.abs(count - Math.round(count)) < 1e-9
  const fits = (parts: number) =>
    Object.entries(units).findLast(
      ([, each]) => each * value > 0.99 && isRound(parts * each * value),
    )
  const [unit, perYear] = fits(1) ?? (value < 1 ? fits(4) : undefined) ?? []
  return perYear ? formatNumber(perYear * value) + unit : formatNumber(value, digits)
}

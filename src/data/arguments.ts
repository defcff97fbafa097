import { OPTION_TYPES } from '../quant/market.ts'
import {
  POSITIVE,
  refuse,
  requireChoice,
  requireNumber,
  requireObject,
} from '../quant/validation.ts'
import { isoDate, parseDate } from './cells/dates.ts'
import { type DataFile, DELTA_NAMES, type Hints, type Role } from './types.ts'

export function requireFile(field: string, file: DataFile): void {
  requireObject(field, file, 'an object with name and bytes')
  if (typeof file.name !== 'string') refuse(`${field}.name`, 'a string', file.name)
  if (!(file.bytes instanceof Uint8Array)) refuse(`${field}.bytes`, 'a Uint8Array', file.bytes)
}

type Check = (field: string, value: unknown) => void

const isoDay: Check = (field, value) => {
  const day = typeof value === 'string' ? parseDate(value, 'ymd') : undefined
  if (day === undefined || isoDate(day) !== value) refuse(field, 'a date as YYYY-MM-DD', value)
}

const decimalRate: Check = (field, value) => {
  if (typeof value !== 'number' || !(Math.abs(value) <= 1)) {
    refuse(field, 'a decimal from -1 to 1, such as 0.04 for 4%', value)
  }
}

const oneOf =
  (...choices: string[]): Check =>
  (field, value) =>
    requireChoice(field, value, choices)

export function requireHints(hints: Hints, roles: readonly Role[]): Hints {
  const checks: Record<keyof Hints, Check> = {
    quoteDate: isoDay,
    expiry: isoDay,
    spot: (field, value) => requireNumber(field, value, POSITIVE),
    rate: decimalRate,
    dividend: decimalRate,
    type: oneOf(...OPTION_TYPES),
    expiryUnit: oneOf('days', 'months', 'years'),
    volUnit: oneOf('decimal', 'percent'),
    strikeUnit: oneOf('absolute', 'ratio', 'percent'),
    decimalMark: oneOf('point', 'comma'),
    dateOrder: oneOf('dmy', 'mdy', 'ymd'),
    delta: oneOf(...Object.keys(DELTA_NAMES)),
    otherwise: (field, value) => {
      requireObject(field, value)
      const { spot, expiry, rate, dividend } = value as Record<string, unknown>
      for (const [name, each] of Object.entries({ spot, expiry }))
        requireNumber(`${field}.${name}`, each, POSITIVE)
      for (const [name, each] of Object.entries({ rate, dividend }))
        decimalRate(`${field}.${name}`, each)
    },
    columns: (field, value) => {
      requireObject(field, value, 'an object that gives a role for each header or index')
      for (const [key, role] of Object.entries(value as object)) {
        requireChoice(`${field}.${key}`, role, roles)
      }
    },
  }
  requireObject('hints', hints)
  const names = Object.keys(checks) as (keyof Hints)[]
  for (const [name, value] of Object.entries(hints)) {
    if (value === undefined) continue
    checks[requireChoice('A field of hints', name, names)](`hints.${name}`, value)
  }
  return hints
}

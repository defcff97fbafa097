import { InputError } from './input-error.ts'

/** An interval of finite numbers. A missing end is unbounded. */
export interface Domain {
  min?: number
  max?: number
  excludesMin?: boolean
  excludesMax?: boolean
  whole?: boolean
}

export const ANY_NUMBER: Domain = {}
export const POSITIVE: Domain = { min: 0, excludesMin: true }
export const NON_NEGATIVE: Domain = { min: 0 }
export const UNIT_INTERVAL: Domain = { min: 0, max: 1 }
export const CORRELATION: Domain = { min: -1, max: 1 }

export function isInDomain(value: unknown, domain: Domain): value is number {
  if (typeof value !== 'number' || !Number.isFinite(value)) return false
  const { min = -Infinity, max = Infinity, excludesMin, excludesMax, whole } = domain
  if (whole && !Number.isInteger(value)) return false
  return (excludesMin ? value > min : value >= min) && (excludesMax ? value < max : value <= max)
}

export function describeDomain({ min, max, excludesMin, excludesMax, whole }: Domain): string {
  const kind = whole ? 'a whole number' : 'a number'
  if (min === undefined && max === undefined) return 'a finite number'
  if (min !== undefined && max !== undefined && !excludesMin && !excludesMax) {
    return `${kind} from ${min} to ${max}`
  }
  const ends = [
    min !== undefined && `${excludesMin ? 'above' : 'of at least'} ${min}`,
    max !== undefined && `${excludesMax ? 'below' : 'of at most'} ${max}`,
  ]
  return `${kind} ${ends.filter(Boolean).join(' and ')}`
}

function describeValue(value: unknown): string {
  if (value === undefined) return 'nothing'
  if (typeof value === 'string') return JSON.stringify(value.slice(0, 40))
  if (Array.isArray(value)) return `a list of ${value.length}`
  if (value === null || typeof value === 'number' || typeof value === 'boolean') return `${value}`
  return `a value of type ${typeof value}`
}

export function refuse(field: string, accepted: string, value: unknown): never {
  throw new InputError(`${field} must be ${accepted}; got ${describeValue(value)}.`)
}

export function requireNumber(field: string, value: unknown, domain: Domain): number {
  return isInDomain(value, domain) ? value : refuse(field, describeDomain(domain), value)
}

export function requireChoice<Choice extends string>(
  field: string,
  value: unknown,
  choices: readonly Choice[],
): Choice {
  const choice = choices.find((candidate) => candidate === value)
  return choice ?? refuse(field, `one of: ${choices.join(', ')}`, value)
}

export function requireObject(field: string, value: unknown, accepted = 'an object'): void {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) {
    refuse(field, accepted, value)
  }
}

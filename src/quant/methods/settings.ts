import { SCHEMES } from '../models/simulation.ts'
import { type Domain, refuse, requireChoice, requireNumber } from '../validation.ts'
import { EXPANSIONS, type Settings } from './method.ts'

const COUNTS: Record<'paths' | 'steps' | 'seed', Domain> = {
  paths: { min: 1, max: 10_000_000, whole: true },
  steps: { min: 1, max: 20_000, whole: true },
  seed: { min: Number.MIN_SAFE_INTEGER, max: Number.MAX_SAFE_INTEGER, whole: true },
}

export function requireSettings(settings: Settings): void {
  for (const name of ['paths', 'steps', 'seed'] as const) {
    if (settings[name] !== undefined) requireNumber(name, settings[name], COUNTS[name])
  }
  requireChoice('scheme', settings.scheme ?? 'qe', SCHEMES)
  requireChoice('expansion', settings.expansion ?? 'price', EXPANSIONS)
  if (typeof (settings.extrapolate ?? true) !== 'boolean') {
    refuse('extrapolate', 'true or false', settings.extrapolate)
  }
}

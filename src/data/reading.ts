// What one call to a reader learns on its way, so that even a failure has something to show.
import { InputError } from '../quant/input-error.ts'
import { counted } from '../text/numbers.ts'
import type { Hints, Preview } from './types.ts'

export interface Reading extends Omit<Preview<never>, 'result' | 'problem'> {
  hints: Hints
  notes: Set<string>
  /** How many were left out, by reason. */
  drops: Map<string, number>
}

/** A problem that hints would solve. */
class Question extends InputError {
  readonly needs: (keyof Hints)[]

  constructor(needs: (keyof Hints)[], message: string) {
    super(message)
    this.needs = needs
  }
}

export function ask(needs: (keyof Hints)[], message: string): never {
  throw new Question(needs, message)
}

export function drop({ drops }: Reading, reason: string, count = 1): void {
  if (count > 0) drops.set(reason, (drops.get(reason) ?? 0) + count)
}

/** Text from a file, cut to fit a message. */
export const quoted = (text: string): string =>
  `"${text.length > 60 ? `${text.slice(0, 60)}…` : text}"`

export const describeDrops = ({ drops }: Reading, noun: string): string[] =>
  Array.from(drops, ([reason, count]) => `Dropped ${counted(count, noun)}: ${reason}.`)

export async function preview<Result>(
  read: (reading: Reading) => Promise<Result>,
): Promise<Preview<Result>> {
  const reading: Reading = {
    hints: {},
    tables: [],
    understood: {},
    needs: [],
    notes: new Set(),
    drops: new Map(),
  }
  const shown = (): Preview<Result> => {
    const { tables, understood, needs, quoteDates } = reading
    return { tables, understood, needs, ...(quoteDates && { quoteDates }) }
  }
  try {
    const result = await read(reading)
    return { ...shown(), result }
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    if (error instanceof Question) reading.needs = error.needs
    return { ...shown(), problem: error.message }
  }
}

export function resultOf<Result>({ result, problem, needs }: Preview<Result>): Result {
  const advice = needs.length > 0 ? ` In hints, that is ${needs.join(' or ')}.` : ''
  if (result === undefined) throw new InputError(problem + advice)
  return result
}

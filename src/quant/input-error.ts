/** Input that cannot be used. The message names the field and what it accepts. */
export class InputError extends Error {
  override readonly name = 'InputError'
}

/** A sentence as a clause, to follow "as" or "since". */
export const asClause = (sentence: string): string =>
  sentence.replace(/^[A-Z](?=[a-z ])/, (letter) => letter.toLowerCase()).replace(/\.$/, '')

/** Undefined in place of an InputError. */
export function unlessRefused<Result>(work: () => Result): Result | undefined {
  try {
    return work()
  } catch (error) {
    if (error instanceof InputError) return undefined
    throw error
  }
}

// Texts in the browser's storage. Each has a key of its own, so two tabs cannot lose each other's.
import { InputError } from '../quant/input-error.ts'

export const STORAGE_REFUSED = "This browser's storage is full or blocked"

/** Sites in different folders of one host share a storage. */
export const ownPrefix = (kind: string): string =>
  `smile-lab:${new URL('.', location.href).pathname}:${kind}:`

/** Blocked storage reads as empty. It is reported when there is something to keep. */
function reading<Result>(read: (storage: Storage) => Result): Result | undefined {
  try {
    return read(localStorage)
  } catch {
    return undefined
  }
}

export const keysFrom = (prefix: string): string[] =>
  (reading(Object.keys) ?? []).filter((key) => key.startsWith(prefix)).sort()

export const readText = (key: string): string | undefined =>
  reading((storage) => storage.getItem(key)) ?? undefined

export const removeText = (key: string): void => reading((storage) => storage.removeItem(key))

let hasAsked = false

/** Safari clears a site's storage after a week without a visit, unless it is persistent. */
export function askToPersist(): void {
  if (!hasAsked) navigator.storage?.persist?.().catch(() => {})
  hasAsked = true
}

/** It throws an InputError if the browser refuses. */
export function keepText(key: string, text: string): void {
  try {
    localStorage.setItem(key, text)
  } catch {
    throw new InputError(`${STORAGE_REFUSED}, so it was not kept.`)
  }
  askToPersist()
}

/** Version 1's first, so that a lesson that was opened again takes the place of its old copy. */
const lessonPrefixes = (): string[] => ['smile-lab:lesson:', ownPrefix('lesson')]

export const keptLessons = {
  /** Their files' texts, by id. */
  all: (): Map<string, string> =>
    new Map(
      lessonPrefixes().flatMap((prefix) =>
        keysFrom(prefix).map((key) => [key.slice(prefix.length), readText(key) ?? ''] as const),
      ),
    ),
  keep: (id: string, text: string): void => keepText(ownPrefix('lesson') + id, text),
  remove: (id: string): void => lessonPrefixes().forEach((prefix) => removeText(prefix + id)),
}

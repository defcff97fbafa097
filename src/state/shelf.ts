// Things kept under a name in the browser. Each has a key of its own, so two tabs cannot lose each other's.
import { InputError } from '../quant/input-error.ts'
import { withStorage } from './autosave.ts'

export interface Shelf {
  names(): string[]
  read(name: string): string | undefined
  /** It throws an InputError if the browser refuses. */
  keep(name: string, text: string): void
  remove(name: string): void
}

function shelfAt(prefix: string): Shelf {
  return {
    names: () =>
      (withStorage(Object.keys) ?? [])
        .filter((key) => key.startsWith(prefix))
        .map((key) => key.slice(prefix.length))
        .sort(),
    read: (name) => withStorage((storage) => storage.getItem(prefix + name)) ?? undefined,
    keep(name, text) {
      try {
        localStorage.setItem(prefix + name, text)
      } catch {
        throw new InputError("This browser's storage is full or blocked, so it was not kept.")
      }
    },
    remove: (name) => withStorage((storage) => storage.removeItem(prefix + name)),
  }
}

export const keptScenes = shelfAt('smile-lab:kept:')
export const keptLessons = shelfAt('smile-lab:lesson:')

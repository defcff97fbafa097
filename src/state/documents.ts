// The scenes that this browser keeps. Each is a scene file with a few more fields, under a key of
// its own. None is ever dropped to make room.
import { keepText, keysFrom, ownPrefix, readText, removeText } from './shelf.ts'

interface Header {
  name?: string
  editedAt?: number
  /** Changes with each save, which shows a tab that another has saved since. */
  revision?: string
}

export interface SceneDocument extends Header {
  /** Its key in the storage. */
  id: string
  text: string
}

/** Version 1's scenes are read where they are, and stay there until they are renamed or deleted. */
const VERSION_1 = {
  last: 'smile-lab:scene',
  named: 'smile-lab:kept:',
  unreadable: 'smile-lab:unreadable-scene',
}

export const randomName = (): string =>
  [...crypto.getRandomValues(new Uint32Array(2))].map((word) => word.toString(36)).join('')

export const newDocumentId = (): string => ownPrefix('scene') + randomName()

export const isOwnDocument = (id: string): boolean => id.startsWith(ownPrefix('scene'))

function fieldsOf(text: string): Record<string, unknown> | undefined {
  try {
    const value: unknown = JSON.parse(text)
    return value?.constructor === Object ? (value as Record<string, unknown>) : undefined
  } catch {
    return undefined
  }
}

/** A text that is no JSON stays as it is. */
export function withHeader(text: string, header: Header | { id: string }): string {
  const fields = fieldsOf(text)
  return fields ? JSON.stringify({ ...fields, ...header }) : text
}

export function readDocument(id: string): SceneDocument | undefined {
  const text = readText(id)
  if (text === undefined) return undefined
  if (id.startsWith(VERSION_1.named)) return { id, text, name: id.slice(VERSION_1.named.length) }
  const { name, editedAt, revision } = fieldsOf(text) ?? {}
  return {
    id,
    text,
    name: typeof name === 'string' ? name : undefined,
    editedAt: typeof editedAt === 'number' && Math.abs(editedAt) < 8e15 ? editedAt : undefined,
    revision: typeof revision === 'string' ? revision : undefined,
  }
}

/** The one that was edited last comes first. */
export const listDocuments = (): SceneDocument[] =>
  [
    ...keysFrom(ownPrefix('scene')),
    VERSION_1.last,
    ...keysFrom(VERSION_1.named),
    VERSION_1.unreadable,
  ]
    .flatMap((id) => readDocument(id) ?? [])
    .sort((a, b) => (b.editedAt ?? 0) - (a.editedAt ?? 0))

export const lastDocument = (): SceneDocument | undefined =>
  listDocuments().find(({ id, editedAt }) => editedAt !== undefined || id === VERSION_1.last)

/** These three throw an InputError if the browser refuses. */
export function renameDocument(id: string, name: string): void {
  const text = readText(id)
  if (text === undefined) return
  // Version 1 kept no time. The earliest there is leaves its last scene to the bare address.
  const header = { name: name || undefined, ...(id === VERSION_1.last && { editedAt: 1 }) }
  keepText(isOwnDocument(id) ? id : newDocumentId(), withHeader(text, header))
  if (!isOwnDocument(id)) removeText(id)
}

/** The copy is listed just after its original. */
export const duplicateDocument = ({ text, editedAt }: SceneDocument, name: string): void =>
  keepText(newDocumentId(), withHeader(text, { name, editedAt: editedAt && editedAt - 1 }))

export const bringBackDocument = ({ id, text }: SceneDocument): void =>
  keepText(readText(id) === undefined ? id : newDocumentId(), text)

export const deleteDocument = ({ id }: SceneDocument): void => removeText(id)

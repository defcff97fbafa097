// One file with all the scenes, lessons, answers and data that this browser keeps.
import * as z from 'zod/mini'
import { NewerError, parseWith } from '../scene/parse.ts'
import { positive, quoteSet } from '../scene/quote-schema.ts'
import { counted } from '../text/numbers.ts'
import { readDatasets, storeDatasets } from './dataset-storage.ts'
import { datasetStore } from './dataset-store.ts'
import { listDocuments, newDocumentId, withHeader } from './documents.ts'
import { keepText, keptLessons, keysFrom, ownPrefix, readText, STORAGE_REFUSED } from './shelf.ts'

const BACKUP_VERSION = 1

const history = z
  .object({
    dates: z.array(z.iso.date()),
    close: z.array(positive),
    high: z.optional(z.array(z.nullable(positive))),
    low: z.optional(z.array(z.nullable(positive))),
  })
  .check(
    z.refine(
      ({ dates, close, high = close, low = close }) =>
        [dates.length > 0 ? dates : close, high, low].every(
          ({ length }) => length === close.length,
        ),
      'each date must have its prices',
    ),
  )

const named = {
  version: z.literal(1),
  id: z.string().check(z.maxLength(64)),
  formerId: z.optional(z.string()),
  name: z.string().check(z.maxLength(200)),
  warnings: z.array(z.string()),
}

/** Scenes and lessons are the stored texts, so that one which cannot be read is kept too. */
const backupSchema = z.object({
  scenes: z.array(z.string()),
  lessons: z.array(z.tuple([z.string(), z.string()])),
  answers: z._default(z.array(z.tuple([z.string(), z.string()])), []),
  data: z.array(
    z.discriminatedUnion('kind', [
      z.object({ ...named, kind: z.literal('quotes'), content: quoteSet }),
      z.object({ ...named, kind: z.literal('prices'), content: history }),
    ]),
  ),
})

const sceneTexts = (): string[] =>
  listDocuments().map(({ text, name }) => withHeader(text, { name }))

export async function backUp(): Promise<string> {
  await readDatasets()
  const [scenes, lessons] = [sceneTexts(), [...keptLessons.all()]]
  const prefix = ownPrefix('answer')
  const answers = keysFrom(prefix).map((key) => [key.slice(prefix.length), readText(key)])
  const data = datasetStore
    .getState()
    .all.filter(
      ({ id, isRemoved }) =>
        !isRemoved || [...scenes, ...lessons.flat()].some((text) => text.includes(id)),
    )
  return JSON.stringify({ backup: BACKUP_VERSION, scenes, lessons, answers, data })
}

/** Beside a different lesson of the same id, under a free one. */
function restoreLesson(id: string, text: string): boolean {
  const kept = keptLessons.all()
  for (let copy = 1; ; copy++) {
    const ending = copy > 1 ? `-${copy}` : ''
    const ownId = id.replace(/^own-/, '').slice(0, 60 - ending.length) + ending
    const renamed = ending ? withHeader(text, { id: ownId }) : text
    if (kept.get(`own-${ownId}`) === renamed) return false
    if (kept.has(`own-${ownId}`)) continue
    keptLessons.keep(`own-${ownId}`, renamed)
    return true
  }
}

/** Adds what this browser lacks, replaces nothing, and says what it did. A damaged file adds nothing. */
export async function restore(file: { backup?: unknown }): Promise<string> {
  if (Number(file.backup) > BACKUP_VERSION)
    throw new NewerError('It is a backup from a newer Smile Lab.')
  const { scenes, lessons, answers, data } = parseWith(backupSchema, file)
  let refused = 0
  function adds(keep: () => boolean | void): boolean {
    try {
      return keep() !== false
    } catch {
      refused++
      return false
    }
  }
  const present = new Set(sceneTexts())
  const newScenes = scenes.filter(
    (text) => !present.has(text) && adds(() => keepText(newDocumentId(), text)),
  )
  const newLessons = lessons.filter(([id, text]) => adds(() => restoreLesson(id, text)))
  for (const [id, text] of answers) {
    const key = ownPrefix('answer') + id
    if (readText(key) === undefined) adds(() => keepText(key, text))
  }
  await readDatasets()
  const listed = datasetStore.getState().all.filter(({ isRemoved }) => !isRemoved)
  const newData = data.filter(({ id }) => !listed.some((each) => each.id === id))
  const refusedData = (await storeDatasets(newData)).length
  refused += refusedData
  const rest =
    refused > 0
      ? `${STORAGE_REFUSED}, so ${refused} more could not be kept.`
      : 'Nothing was replaced.'
  return `Restored ${counted(newScenes.length, 'scene')}, ${counted(newLessons.length, 'lesson')} and ${counted(newData.length - refusedData, 'data set')}. ${rest}`
}

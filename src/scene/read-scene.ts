import { InputError } from '../quant/input-error.ts'
import { findModel } from '../quant/models/index.ts'
import { type Scene, SCENE_VERSION, sceneSchema } from './schema.ts'

export const LARGEST_SCENE_BYTES = 5_000_000
export const TOO_LARGE = 'It unpacks to more than the 5 MB that a scene may hold.'

type Stored = Record<string, unknown>

/** The entry at index n turns a scene of version n + 1 into one of version n + 2. */
const MIGRATIONS: ((scene: Stored) => Stored)[] = []

/** The one way in for a scene from outside. It throws an InputError that names the fault. */
export function readScene(value: unknown): Scene {
  const version = (value as Stored | null | undefined)?.version
  if (typeof version !== 'number' || !Number.isInteger(version) || version < 1) {
    throw new InputError('It holds no Smile Lab scene.')
  }
  if (version > SCENE_VERSION) {
    throw new InputError(
      `It was made by a newer Smile Lab: its format is ${version}, and this one reads up to ${SCENE_VERSION}.`,
    )
  }
  const migrated = MIGRATIONS.slice(version - 1).reduce(
    (scene, migrate) => migrate(scene),
    value as Stored,
  )
  const result = sceneSchema.safeParse(migrated)
  if (result.success) return result.data
  const { path, message } = result.error.issues[0]
  throw new InputError(`It is damaged at ${path.join('.')}: ${message.replace(/\.$/, '')}.`)
}

export function parseScene(text: string): Scene {
  if (text.length > LARGEST_SCENE_BYTES) throw new InputError(TOO_LARGE)
  let value: unknown
  try {
    value = JSON.parse(text)
  } catch {
    throw new InputError('It is damaged: its content is not JSON.')
  }
  return readScene(value)
}

export const openingScene = (): Scene =>
  readScene({
    version: SCENE_VERSION,
    cards: ['heston', 'merton', 'sabr'].map((model, slot) => ({
      slot,
      model,
      name: findModel(model).name,
    })),
  })

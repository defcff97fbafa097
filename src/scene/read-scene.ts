import { InputError } from '../quant/input-error.ts'
import { NewerError, parseJson, parseWith } from './parse.ts'
import { type Scene, SCENE_VERSION, sceneSchema } from './schema.ts'
import { fromVersion1 } from './version-1.ts'

type Stored = Record<string, unknown>

/** The entry at index n turns a scene of version n + 1 into one of version n + 2. */
const MIGRATIONS: ((scene: Stored) => Stored)[] = [fromVersion1]

/** The one way in for a scene from outside. It throws an InputError that names the fault. */
export function readScene(value: unknown): Scene {
  const version = (value as Stored | null | undefined)?.version
  if (typeof version !== 'number' || !Number.isInteger(version) || version < 1) {
    throw new InputError('It holds no Smile Lab scene.')
  }
  if (version > SCENE_VERSION) {
    throw new NewerError(
      `It was made by a newer Smile Lab: its format is ${version}, and this one reads up to ${SCENE_VERSION}.`,
    )
  }
  const migrated = MIGRATIONS.slice(version - 1).reduce(
    (scene, migrate) => migrate(scene),
    value as Stored,
  )
  return parseWith(sceneSchema, migrated)
}

export const parseScene = (text: string): Scene => readScene(parseJson(text))

export const openingScene = (): Scene => readScene({ version: SCENE_VERSION })

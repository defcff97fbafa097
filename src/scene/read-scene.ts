import { InputError } from '../quant/input-error.ts'
import { findModel } from '../quant/models/index.ts'
import { type Scene, SCENE_VERSION, sceneSchema } from './schema.ts'

export const LARGEST_SCENE_BYTES = 5_000_000
export const TOO_LARGE = 'It unpacks to more than the 5 MB that a scene may hold.'

type Stored = Record<string, unknown>

/** The entry at index n turns a scene of version n + 1 into one of version n + 2. */
const MIGRATIONS: ((scene: Stored) => Stored)[] = []

export function damageOf({
  issues: [{ path, message }],
}: {
  issues: { path: PropertyKey[]; message: string }[]
}): InputError {
  return new InputError(
    `It is damaged at ${path.join('.') || 'its top'}: ${message.replace(/\.$/, '')}.`,
  )
}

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
  throw damageOf(result.error)
}

export function parseJson(text: string): unknown {
  if (text.length > LARGEST_SCENE_BYTES) throw new InputError(TOO_LARGE)
  try {
    return JSON.parse(text.replace(/^\uFEFF/, ''))
  } catch {
    throw new InputError('It is damaged: its content is not JSON.')
  }
}

export const parseScene = (text: string): Scene => readScene(parseJson(text))

function difference(value: unknown, usual: unknown): unknown {
  if (JSON.stringify(value) === JSON.stringify(usual)) return undefined
  if (
    typeof value !== 'object' ||
    typeof usual !== 'object' ||
    !value ||
    !usual ||
    Array.isArray(value)
  )
    return value
  return Object.fromEntries(
    Object.entries(value).map(([key, part]) => [key, difference(part, (usual as Stored)[key])]),
  )
}

/** The same scene with every default left out, for where length matters. */
export function shortScene(scene: Scene): object {
  const { version, cards } = scene
  return { ...(difference(scene, readScene({ version, cards: [] })) as object), version, cards }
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

// A scene file is the scene as JSON, with the view that it was saved from.
import { parseJson } from './parse.ts'
import { readScene } from './read-scene.ts'
import { type Scene, sceneSchema } from './schema.ts'

export const toSceneFile = (scene: Scene, view: string): string =>
  `${JSON.stringify({ view, ...scene }, null, 1)}\n`

/** With `version`, a file that was written by hand may leave its own out. */
export function parseSceneFile(text: string, version?: number): { scene: Scene; view?: string } {
  const value = parseJson(text)
  const isBare =
    version &&
    typeof value === 'object' &&
    value &&
    Object.keys(value).some((key) => Object.hasOwn(sceneSchema.shape, key))
  const scene = readScene(isBare ? { version, ...value } : value)
  const { view } = value as { view?: unknown }
  return { scene, view: typeof view === 'string' ? view : undefined }
}

// A scene file is the scene as JSON, with the view that it was saved from.
import { parseJson, readScene } from './read-scene.ts'
import type { Scene } from './schema.ts'

export const toSceneFile = (scene: Scene, view: string): string =>
  `${JSON.stringify({ view, ...scene }, null, 1)}\n`

export function parseSceneFile(text: string): { scene: Scene; view?: string } {
  const value = parseJson(text)
  const scene = readScene(value)
  const { view } = value as { view?: unknown }
  return { scene, view: typeof view === 'string' ? view : undefined }
}

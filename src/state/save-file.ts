import { toSceneFile } from '../scene/scene-file.ts'
import type { Scene } from '../scene/schema.ts'

export function saveFile(content: Blob, name: string): void {
  const link = document.createElement('a')
  link.href = URL.createObjectURL(content)
  link.download = name
  link.click()
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000)
}

export const saveJson = (text: string, name: string): void =>
  saveFile(new Blob([text], { type: 'application/json' }), `${name}.json`)

export const saveScene = (scene: Scene, view: string, name = 'smile-lab-scene'): void =>
  saveJson(toSceneFile(scene, view), name)

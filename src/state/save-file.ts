import { toSceneFile } from '../scene/scene-file.ts'
import type { Scene } from '../scene/schema.ts'

export function saveFile(content: Blob, name: string): void {
  const link = document.createElement('a')
  link.href = URL.createObjectURL(content)
  link.download = name
  link.click()
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000)
}

const LONGEST_FILE_NAME = 80

/** Such as `implied-volatility-smile-heston-merton-sabr`. */
export function fileStem(text: string, otherwise: string): string {
  const words = text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .match(/[a-z0-9]+/g)
  return [...new Set(words ?? [otherwise])].join('-').slice(0, LONGEST_FILE_NAME).replace(/-$/, '')
}

export const saveJson = (text: string, name: string): void =>
  saveFile(new Blob([text], { type: 'application/json' }), `${name}.json`)

export const saveScene = (scene: Scene, view: string, name = 'smile-lab-scene'): void =>
  saveJson(toSceneFile(scene, view), name)

// A scene or a lesson in an address: JSON, compressed by zlib, in URL-safe base 64.
import { strFromU8, strToU8, Unzlib, zlibSync } from 'fflate'
import { InputError } from '../quant/input-error.ts'
import { LARGEST_SCENE_BYTES, parseJson, TOO_LARGE } from './parse.ts'
import { openingScene, readScene } from './read-scene.ts'
import type { Scene } from './schema.ts'
import { shortScene } from './short-scene.ts'

const DAMAGED = 'It is damaged or cut short.'
/** zlib packs at most about 1,000 to 1, so one step cannot run far past the limit. */
const BYTES_PER_STEP = 1024

export function packJson(value: unknown): string {
  const bytes = zlibSync(strToU8(JSON.stringify(value)))
  return btoa(strFromU8(bytes, true)).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')
}

/** zlib's checksum, which fflate writes but does not check. */
function adler32(bytes: Uint8Array): number {
  let [low, high] = [1, 0]
  for (const byte of bytes) {
    low = (low + byte) % 65521
    high = (high + low) % 65521
  }
  return high * 65536 + low
}

function inflate(packed: Uint8Array): Uint8Array {
  let text = ''
  const stream = new Unzlib((chunk) => {
    if (text.length + chunk.length > LARGEST_SCENE_BYTES) throw new InputError(TOO_LARGE)
    text += strFromU8(chunk, true)
  })
  for (let at = 0; at < packed.length; at += BYTES_PER_STEP) {
    stream.push(packed.subarray(at, at + BYTES_PER_STEP), at + BYTES_PER_STEP >= packed.length)
  }
  const bytes = strToU8(text, true)
  const checksum = new DataView(packed.slice(-4).buffer).getUint32(0)
  if (adler32(bytes) !== checksum) throw new InputError(DAMAGED)
  return bytes
}

export function unpackJson(code: string): unknown {
  if (code.length > (4 / 3) * LARGEST_SCENE_BYTES) throw new InputError(TOO_LARGE)
  try {
    const packed = strToU8(atob(code.replaceAll('-', '+').replaceAll('_', '/')), true)
    return parseJson(strFromU8(inflate(packed)))
  } catch (error) {
    throw error instanceof InputError ? error : new InputError(DAMAGED)
  }
}

export const packScene = (scene: Scene): string => packJson(shortScene(scene))
export const unpackScene = (code: string): Scene => readScene(unpackJson(code))

/** A link with no scene opens the opening one. */
export function sceneInLink(link: string): Scene {
  const [, path, search] = /#\/([^?]*)(?:\?(.*))?/s.exec(link.trim()) ?? []
  if (path === undefined) throw new InputError('It is no Smile Lab link, which has #/ and a view.')
  if (path.startsWith('lessons')) throw new InputError("A lesson's link holds no scene.")
  const code = new URLSearchParams(search).get('s')
  return code === null ? openingScene() : unpackScene(code)
}

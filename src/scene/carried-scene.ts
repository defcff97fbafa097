// An exported image carries the hash of its link, `#/view?s=…`. Images outlive versions of the
// app, so this format must never change: see docs/exports.md.
import { strFromU8, strToU8 } from 'fflate'
import { InputError } from '../quant/input-error.ts'
import { unpackScene } from './link.ts'
import type { Scene } from './schema.ts'
import { chunksOf, isPng, pngWithChunk } from './png-chunks.ts'

const KEY = 'smile-lab-scene'
const PNG_PREFIX = `${KEY}\0`
const SVG_METADATA = new RegExp(`<(?:\\w+:)?metadata\\s[^<>]*?id=["']${KEY}["'][^<>]*>([^<]*)`)
/** What may stand before the root of an XML file: declarations, comments and a doctype. */
const XML_PROLOGUE = /<\?[^>]*>|<!--[^]*?-->|<!DOCTYPE[^>[]*(?:\[[^\]]*\]\s*)?>/g
const LONGEST_PROLOGUE = 4096

const NO_SCENE =
  'It holds no Smile Lab scene. Only an exported PNG or SVG does, and an editor or a chat app may strip it.'
const DAMAGED = 'The scene in it is damaged or cut short.'

export const pngWithScene = (png: Uint8Array, hash: string): Uint8Array =>
  pngWithChunk(png, 'tEXt', strToU8(PNG_PREFIX + hash, true))

export const svgWithScene = (svg: string, hash: string): string =>
  svg.replace(/<svg\b[^>]*>/, (root) => `${root}<metadata id="${KEY}">${hash}</metadata>`)

function hashInPng(png: Uint8Array): string | undefined {
  for (const { type, data, isIntact } of chunksOf(png)) {
    const text = type === 'tEXt' ? strFromU8(data, true) : ''
    if (!text.startsWith(PNG_PREFIX)) continue
    if (!isIntact()) throw new InputError(DAMAGED)
    return text.slice(PNG_PREFIX.length)
  }
  return undefined
}

const isSvg = (bytes: Uint8Array): boolean =>
  /^\s*<(?:\w+:)?svg[\s>/]/.test(
    strFromU8(bytes.subarray(0, LONGEST_PROLOGUE)).replace(XML_PROLOGUE, ''),
  )

/**
 * Undefined if the bytes are neither a PNG nor an SVG. It throws an InputError if the image has no
 * scene or a damaged one. The view may be one that this version does not have.
 */
export function sceneInImage(bytes: Uint8Array): { view: string; scene: Scene } | undefined {
  if (!isPng(bytes) && !isSvg(bytes)) return undefined
  const hash = isPng(bytes) ? hashInPng(bytes) : SVG_METADATA.exec(strFromU8(bytes))?.[1]
  if (hash === undefined) throw new InputError(NO_SCENE)
  const [, view, code] = /^#\/([\w/-]+)\?s=([\w-]+)/.exec(hash.trim()) ?? []
  if (!code) throw new InputError(DAMAGED)
  return { view, scene: unpackScene(code) }
}

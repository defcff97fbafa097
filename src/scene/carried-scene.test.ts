import { crc32 } from 'node:zlib'
import { describe, expect, test } from 'vitest'
import { InputError } from '../quant/input-error.ts'
import { packScene } from './link.ts'
import { openingScene } from './read-scene.ts'
import { pngWithScene, sceneInImage, svgWithScene } from './carried-scene.ts'

const PNG = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==',
  'base64',
)
const SVG = '<svg xmlns="http://www.w3.org/2000/svg"><text>ρ</text></svg>'
const scene = { ...openingScene(), expiry: 0.25 }
const hash = `#/surface?s=${packScene(scene)}`
const png = Buffer.from(pngWithScene(PNG, hash))
const svg = svgWithScene(SVG, hash)

describe('the stored format', () => {
  test('is a text chunk with a correct CRC in a PNG', () => {
    const chunk = Buffer.from(`tEXtsmile-lab-scene\0${hash}`)
    const at = png.indexOf(chunk)
    expect(png.readUInt32BE(at - 4)).toBe(chunk.length - 4)
    expect(png.readUInt32BE(at + chunk.length)).toBe(crc32(chunk))
  })

  test('is a metadata element in an SVG', () => {
    expect(svg).toContain(`<metadata id="smile-lab-scene">${hash}</metadata>`)
  })
})

test.each([
  ['a PNG', png],
  ['a PNG inside a larger buffer', Buffer.concat([Buffer.alloc(3), png]).subarray(3)],
  ['an SVG', svg],
  [
    'an SVG that an editor saved again',
    `\uFEFF<?xml version="1.0"?>\n<!-- <edited> -->\n<!DOCTYPE svg>\n${svg.replace('<metadata id', '<metadata\n  class="a"\n  id').replace('#/', '\n  #/')}`,
  ],
])('%s gives back its view and scene', (_, file) => {
  expect(sceneInImage(typeof file === 'string' ? Buffer.from(file) : file)).toEqual({
    view: 'surface',
    scene,
  })
})

test.each(['', 'strike,vol\n100,0.2', '{"version":1}', `<!doctype html><main>${svg}`])(
  'other files are left to other readers: %#',
  (text) => expect(sceneInImage(Buffer.from(text))).toBeUndefined(),
)

test.each([
  ['a plain PNG', PNG, /no Smile Lab scene/],
  ['a plain SVG', SVG, /no Smile Lab scene/],
  ['a PNG that is cut short', png.subarray(0, 90), /damaged/],
  ['a PNG with a changed byte', Buffer.from(png).fill(0x41, 60, 61), /damaged/],
  ['an SVG that is cut short', svg.slice(0, svg.indexOf('</metadata>') - 9), /damaged/],
  ['an SVG with other text in its place', svgWithScene(SVG, 'hello'), /damaged/],
])('%s is refused with the cause', (_, file, cause) => {
  const read = () => sceneInImage(Buffer.from(file))
  expect(read).toThrow(InputError)
  expect(read).toThrow(cause)
})

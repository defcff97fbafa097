// After its signature a PNG is a row of chunks: length, type, data, and a CRC of type and data.
import { strFromU8, strToU8 } from 'fflate'

const SIGNATURE = [0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a]
/** The bytes of a chunk that are not its data. */
const OVERHEAD = 12
/** The header chunk must come first, and always has 13 bytes of data. */
const END_OF_HEADER = SIGNATURE.length + OVERHEAD + 13
const METRES_PER_INCH = 0.0254

export interface Chunk {
  type: string
  data: Uint8Array
  /** It is all there, and matches its CRC. */
  isIntact(): boolean
}

const viewOf = (bytes: Uint8Array): DataView =>
  new DataView(bytes.buffer, bytes.byteOffset, bytes.length)

function crc32(bytes: Uint8Array): number {
  let crc = ~0
  for (const byte of bytes) {
    crc ^= byte
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0)
  }
  return ~crc >>> 0
}

export const isPng = (bytes: Uint8Array): boolean => SIGNATURE.every((byte, i) => bytes[i] === byte)

export function* chunksOf(png: Uint8Array): Generator<Chunk> {
  const view = viewOf(png)
  for (let at = SIGNATURE.length; at + 8 <= png.length; at += OVERHEAD + view.getUint32(at)) {
    const [start, end] = [at + 4, at + 8 + view.getUint32(at)]
    yield {
      type: strFromU8(png.subarray(start, start + 4), true),
      data: png.subarray(start + 4, end),
      isIntact: () =>
        end + 4 <= png.length && view.getUint32(end) === crc32(png.subarray(start, end)),
    }
  }
}

export function pngWithChunk(png: Uint8Array, type: string, data: Uint8Array): Uint8Array {
  const longer = new Uint8Array(png.length + OVERHEAD + data.length)
  const [start, end] = [END_OF_HEADER + 4, END_OF_HEADER + 8 + data.length]
  longer.set(png.subarray(0, END_OF_HEADER))
  viewOf(longer).setUint32(END_OF_HEADER, data.length)
  longer.set(strToU8(type, true), start)
  longer.set(data, start + 4)
  viewOf(longer).setUint32(end, crc32(longer.subarray(start, end)))
  longer.set(png.subarray(END_OF_HEADER), end + 4)
  return longer
}

/** So that a word processor or LaTeX places the image at its intended size. */
export function pngWithResolution(png: Uint8Array, dotsPerInch: number): Uint8Array {
  if ([...chunksOf(png)].some(({ type }) => type === 'pHYs')) return png
  // Dots to the unit across and down, then 1 for the metre.
  const data = new Uint8Array(9).fill(1)
  for (const at of [0, 4]) viewOf(data).setUint32(at, Math.round(dotsPerInch / METRES_PER_INCH))
  return pngWithChunk(png, 'pHYs', data)
}

import { applyPalette, type Colours, GIFEncoder, quantize } from 'gifenc'
import type { Frame } from '../figure/frame.ts'
import { rasterise } from './page/image.ts'
import { planPage } from './page/page-plan.ts'
import { drawPlanned } from './page/page.ts'
import type { Picture } from './plotly/drawing.ts'
import { FONT_FAMILY } from './plotly/look.ts'
import { toPrint } from './print.ts'
import { type Settings, sizeOf } from './settings.ts'

/** From one end to the other, however many pictures there are. */
const PASS_MS = 2400
/** Browsers slow down a GIF whose frames are shorter. */
const SHORTEST_FRAME_MS = 20
const PAUSE_AT_ENDS_MS = 400
/** The last of the 256 colours stands for a pixel that is as it was in the frame before. */
const UNCHANGED = 255
const KEEP_FRAME_BEFORE = 1

/** Counts some work as done, lets the page respond, and throws if the work was stopped. */
export type Checkpoint = (done: number) => Promise<void>

interface Film {
  width: number
  height: number
  palette: Colours
  /** Indices into the palette. */
  images: Uint8Array[]
}

function commonFrame(frames: Frame[]): Frame {
  const union = { ...frames[0] }
  for (const axis of ['x', 'y', 'z'] as const) {
    const ends = frames.flatMap((frame) => frame[axis] ?? [])
    if (ends.length > 0) union[axis] = [Math.min(...ends), Math.max(...ends)]
  }
  return union
}

/** One palette for all frames, so that colours do not flicker. Its white is exact. */
function paletteOf(samples: ImageData[]): Colours {
  const stride = 7
  const pixels = samples.map(({ data }) =>
    new Uint32Array(data.buffer).filter((_, i) => i % stride === 0),
  )
  const joined = new Uint32Array(pixels.length * pixels[0].length)
  pixels.forEach((each, i) => joined.set(each, i * each.length))
  return [[255, 255, 255], ...quantize(new Uint8ClampedArray(joined.buffer), UNCHANGED - 1)]
}

async function draw(
  pictures: Picture[],
  settings: Settings,
  checkpoint: Checkpoint,
): Promise<Film> {
  const size = sizeOf(settings)
  const density = size.density / 2
  const frame = commonFrame(pictures.map((picture) => picture.frame))
  const prints = pictures.map(({ figure }) => toPrint({ figure, frame }, settings))
  const figures = prints.map(({ figure }) => figure)
  const plan = planPage(figures, size, FONT_FAMILY)

  async function pixelsOf(index: number): Promise<ImageData> {
    await checkpoint(0)
    const page = await drawPlanned(prints[index], plan)
    const context = await rasterise(page, density)
    await checkpoint(1)
    return context.getImageData(0, 0, context.canvas.width, context.canvas.height)
  }

  const samples = new Map<number, ImageData>()
  for (const index of new Set([0, prints.length >> 1, prints.length - 1])) {
    samples.set(index, await pixelsOf(index))
  }
  const palette = paletteOf([...samples.values()])
  const images: Uint8Array[] = []
  for (const index of prints.keys()) {
    images.push(applyPalette((samples.get(index) ?? (await pixelsOf(index))).data, palette))
  }
  const { width, height } = samples.get(0)!
  return { width, height, palette, images }
}

function changesFrom(before: Uint8Array, image: Uint8Array): Uint8Array {
  const changes = image.slice()
  for (let i = 0; i < image.length; i++) if (image[i] === before[i]) changes[i] = UNCHANGED
  return changes
}

async function encode(film: Film, checkpoint: Checkpoint): Promise<Blob> {
  const { width, height, images } = film
  // A GIF's colour table has a power of two entries, and must reach the one for no change.
  const palette = Array.from({ length: UNCHANGED + 1 }, (_, i) => film.palette[i] ?? [0, 0, 0])
  const forthAndBack = [...images, ...images.slice(1, -1).reverse()]
  const delay = Math.max(PASS_MS / images.length, SHORTEST_FRAME_MS)
  const encoder = GIFEncoder()
  for (const [i, image] of forthAndBack.entries()) {
    const isEnd = i === 0 || i === images.length - 1
    encoder.writeFrame(i === 0 ? image : changesFrom(forthAndBack[i - 1], image), width, height, {
      ...(i === 0 ? { palette } : { transparent: true, transparentIndex: UNCHANGED }),
      delay: isEnd ? delay + PAUSE_AT_ENDS_MS : delay,
      dispose: KEEP_FRAME_BEFORE,
    })
    await checkpoint(isEnd ? 1 : 0.5)
  }
  encoder.finish()
  return new Blob([encoder.bytes()], { type: 'image/gif' })
}

export const toGif = async (
  pictures: Picture[],
  settings: Settings,
  checkpoint: Checkpoint,
): Promise<Blob> => encode(await draw(pictures, settings, checkpoint), checkpoint)

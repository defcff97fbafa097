import type { Figure } from '../../figure/figure.ts'
import { pngWithScene, svgWithScene } from '../../scene/carried-scene.ts'
import { pngWithResolution } from '../../scene/png-chunks.ts'
import type { Picture } from '../plotly/drawing.ts'
import { FONT_FAMILY } from '../plotly/look.ts'
import { type Settings, sizeOf } from '../settings.ts'
import { drawSvg, type Svg } from './page.ts'
import { loadTypeface, TYPEFACE, withTypeface } from './typeface.ts'

const SVG_TYPE = 'image/svg+xml'

export async function rasterise(page: Svg, density: number): Promise<CanvasRenderingContext2D> {
  const image = new Image()
  image.src = URL.createObjectURL(new Blob([page.svg], { type: SVG_TYPE }))
  try {
    await image.decode()
    const canvas = document.createElement('canvas')
    canvas.width = Math.round(page.width * density)
    canvas.height = Math.round(page.height * density)
    const context = canvas.getContext('2d', { willReadFrequently: true })!
    context.drawImage(image, 0, 0, canvas.width, canvas.height)
    return context
  } finally {
    URL.revokeObjectURL(image.src)
  }
}

/** In the site's own typeface. */
export async function pngOf(page: Svg, density: number): Promise<Uint8Array> {
  const { canvas } = await rasterise(
    { ...page, svg: withTypeface(page.svg, await loadTypeface()) },
    density,
  )
  const bare = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve))
  if (!bare) throw new Error('the browser could not make an image of this size.')
  return pngWithResolution(new Uint8Array(await bare.arrayBuffer()), 96 * density)
}

export async function toPng(
  picture: Picture<Figure>,
  settings: Settings,
  hash: string,
): Promise<Blob> {
  await loadTypeface()
  const page = await drawSvg(picture, settings, `${TYPEFACE}, ${FONT_FAMILY}`)
  const png = await pngOf(page, sizeOf(settings).density)
  return new Blob([pngWithScene(png, hash) as BlobPart], { type: 'image/png' })
}

export async function toSvg(
  picture: Picture<Figure>,
  settings: Settings,
  hash: string,
): Promise<Blob> {
  const { svg } = await drawSvg(picture, settings)
  return new Blob([svgWithScene(svg, hash)], { type: SVG_TYPE })
}

import { strToU8 } from 'fflate'
import type { Picture } from '../plotly/drawing.ts'
import { loadKind, Plotly } from '../plotly/library.ts'
import { SLIDE, toPage } from './page.ts'

const PNG_SCALE = 2

async function render(picture: Picture, format: 'png' | 'svg', scale: number): Promise<string> {
  await loadKind(picture.figure.kind)
  const options = { format, scale, width: SLIDE.width, height: SLIDE.height, imageDataOnly: true }
  return Plotly.toImage(toPage(picture), options)
}

export async function toPng(picture: Picture): Promise<Blob> {
  const bytes = strToU8(atob(await render(picture, 'png', PNG_SCALE)), true)
  return new Blob([bytes as BlobPart], { type: 'image/png' })
}

export async function toSvg(picture: Picture): Promise<Blob> {
  return new Blob([await render(picture, 'svg', 1)], { type: 'image/svg+xml' })
}

import type { Camera } from 'plotly.js'
import type { Figure } from '../figure.ts'
import type { Frame } from '../frame.ts'
import { drawContours, drawSurfaces } from './grids.ts'
import { drawLines } from './lines.ts'
import type { Drawing, Look } from './look.ts'

/** A figure as it is being looked at. */
export interface Picture {
  figure: Figure
  frame: Frame
  camera?: Partial<Camera>
}

export function toDrawing({ figure, frame, camera }: Picture, look: Look): Drawing {
  if (figure.kind === 'lines') return drawLines(figure, frame, look)
  if (figure.kind === 'contour') return drawContours(figure, frame, look)
  return drawSurfaces(figure, frame, look, camera)
}

import type { Figure, Plot } from '../../figure/figure.ts'
import type { Frame } from '../../figure/frame.ts'
import { drawContours, drawSurfaces } from './grids.ts'
import { drawLines } from './lines.ts'
import type { Drawing, Look } from './look.ts'

/** A figure as it is being looked at. */
export interface Picture<Kind extends Figure = Plot> {
  figure: Kind
  frame: Frame
}

/** Without the user's marks, which `marks/layer.ts` draws. */
export function toDrawing({ figure, frame }: Picture, look: Look): Drawing {
  if (figure.kind === 'lines') return drawLines(figure, frame, look)
  return (figure.kind === 'contour' ? drawContours : drawSurfaces)(figure, frame, look)
}

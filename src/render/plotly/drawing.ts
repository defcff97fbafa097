import type { Camera } from 'plotly.js'
import type { Figure, Plot } from '../../figure/figure.ts'
import type { Frame } from '../../figure/frame.ts'
import { drawContours, drawSurfaces } from './grids.ts'
import { drawLines } from './lines.ts'
import { type Drawing, type Look, panelTitle, plain } from './look.ts'

/** A figure as it is being looked at. */
export interface Picture<Kind extends Figure = Plot> {
  figure: Kind
  frame: Frame
  camera?: Partial<Camera>
}

function drawMarks({ figure, frame, camera }: Picture, look: Look): Drawing {
  if (figure.kind === 'lines') return drawLines(figure, frame, look)
  if (figure.kind === 'contour') return drawContours(figure, frame, look)
  return drawSurfaces(figure, frame, look, camera)
}

export function toDrawing(picture: Picture, look: Look): Drawing {
  const { data, layout } = drawMarks(picture, look)
  const labels = (picture.figure.labels ?? []).map(({ text, x, y }) => ({
    ...panelTitle('', x, y),
    text: plain(text),
    yanchor: 'middle' as const,
    font: { size: 1.1 * look.fontSize },
    bgcolor: look.palette.ground,
    bordercolor: look.palette.reference,
    borderpad: 0.3 * look.fontSize,
  }))
  return { data, layout: { ...layout, annotations: [...(layout.annotations ?? []), ...labels] } }
}

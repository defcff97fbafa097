import { replaceEqualDeep } from '@tanstack/react-query'
import { useState } from 'react'
import type { Figure } from '../../figure/figure.ts'
import { frameFor, type Motion } from '../../figure/frame.ts'
import type { Picture } from '../../render/plotly/drawing.ts'

/**
 * What a chart should show now. Parts that did not change keep their identity, so they are not
 * drawn again. Outside a drag the last picture stays until every curve of the next has arrived.
 */
export function usePicture(
  figure: Figure,
  isPending: boolean,
  motion: Motion,
): Picture | undefined {
  const [picture, setPicture] = useState<Picture>()
  if (isPending && (motion === 'still' || !picture)) return picture
  const frame = frameFor(figure, picture?.frame, motion)
  const next: Picture = replaceEqualDeep(picture, { figure, frame })
  if (next !== picture) setPicture(next)
  return next
}

import { createStore } from 'zustand/vanilla'
import type { Figure } from '../../figure/figure.ts'

export const webGlStore = createStore(() => ({ wasLost: false }))

let support: 'none' | 'software' | 'hardware' | undefined

export function webGlSupport(): NonNullable<typeof support> {
  if (support) return support
  const context = document.createElement('canvas').getContext('webgl')
  if (!context) return (support = 'none')
  const info = context.getExtension('WEBGL_debug_renderer_info')
  const renderer = String(context.getParameter(info?.UNMASKED_RENDERER_WEBGL ?? context.RENDERER))
  context.getExtension('WEBGL_lose_context')?.loseContext()
  return (support = /swiftshader|llvmpipe|software|basic render/i.test(renderer)
    ? 'software'
    : 'hardware')
}

export const reportLostContext = (): void => webGlStore.setState({ wasLost: true })

/** The figure, or its contours with the reason if it is a surface that cannot be drawn. */
export function drawable(figure: Figure, wasLost: boolean): Figure {
  if (figure.kind !== 'surface' || (webGlSupport() !== 'none' && !wasLost)) return figure
  const reason = wasLost
    ? 'The browser took away its WebGL context. Reload to get 3D back.'
    : 'This browser has no WebGL, which 3D needs.'
  return { ...figure, kind: 'contour', notes: [`Shown as contours. ${reason}`, ...figure.notes] }
}

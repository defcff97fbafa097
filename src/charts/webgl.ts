import { create } from 'zustand'
import type { Figure } from './figure.ts'

const useWebGl = create<{ wasLost: boolean }>(() => ({ wasLost: false }))

let isSupported: boolean | undefined

function supportsWebGl(): boolean {
  if (isSupported === undefined) {
    const context = document.createElement('canvas').getContext('webgl')
    context?.getExtension('WEBGL_lose_context')?.loseContext()
    isSupported = context !== null
  }
  return isSupported
}

export const reportLostContext = (): void => useWebGl.setState({ wasLost: true })

/** The figure, or its contours with the reason if it is a surface that cannot be drawn. */
export function useDrawable(figure: Figure): Figure {
  const { wasLost } = useWebGl()
  if (figure.kind !== 'surface' || (supportsWebGl() && !wasLost)) return figure
  const reason = wasLost
    ? 'The browser took away its WebGL context. Reload to get 3D back.'
    : 'This browser has no WebGL, which 3D needs.'
  return { ...figure, kind: 'contour', notes: [`Shown as contours. ${reason}`, ...figure.notes] }
}

import Plotly from 'plotly.js/lib/core'
import type { Plot } from '../../figure/figure.ts'

export { Plotly }

// The core draws lines. The rest is large, so it loads when a figure first needs it.
const MODULES = {
  contour: () => [import('plotly.js/lib/contour')],
  surface: () => [import('plotly.js/lib/surface'), import('plotly.js/lib/scatter3d')],
}

export async function loadKind(kind: Plot['kind']): Promise<void> {
  if (kind === 'lines') return
  const modules = await Promise.all(MODULES[kind]()).catch(() => {
    throw new Error('its drawing code did not load. Check the connection and reload.')
  })
  Plotly.register(modules.map((module) => module.default) as never)
}

import type * as PlotlyCore from 'plotly.js'
import type { Plot } from '../../figure/figure.ts'

export type Plotly = typeof PlotlyCore & {
  Fx: Record<'hover' | 'unhover', (...details: unknown[]) => void>
}

// The core draws lines. The rest is large, so it loads when a figure first needs it.
const MODULES = {
  lines: () => [],
  contour: () => [import('plotly.js/lib/contour')],
  surface: () => [import('plotly.js/lib/surface'), import('plotly.js/lib/scatter3d')],
}

let isLoaded = false

export const isPlotlyLoaded = (): boolean => isLoaded

/** With what it needs for this kind of figure. */
export async function loadPlotly(kind: Plot['kind']): Promise<Plotly> {
  const loading = Promise.all([import('plotly.js/lib/core'), ...MODULES[kind]()])
  const [core, ...modules] = await loading.catch(() => {
    throw new Error('its drawing code did not load. Check the connection and reload.')
  })
  const plotly = core.default as Plotly
  plotly.register(modules.map((module) => module.default) as never)
  isLoaded = true
  return plotly
}

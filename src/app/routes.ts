import { type ComponentType, lazy } from 'react'
import type { ChartView, View } from '../state/address.ts'
import { SmileView } from '../views/smile/smile-view.tsx'

/** Only the opening view is in the first script. */
export const later = <Props extends object>(
  load: () => Promise<ComponentType<Props>>,
): ComponentType<Props> =>
  lazy(() =>
    load().then(
      (Page) => ({ default: Page }),
      () => Promise.reject(new Error('its code did not load. Check the connection and reload.')),
    ),
  )

export const ROUTES: Record<ChartView, { name: string; Page: ComponentType }> = {
  smile: { name: 'Smile', Page: SmileView },
  surface: {
    name: 'Surface',
    Page: later(async () => (await import('../views/surface/surface-view.tsx')).SurfaceView),
  },
  paths: {
    name: 'Paths',
    Page: later(async () => (await import('../views/paths/paths-view.tsx')).PathsView),
  },
  garch: {
    name: 'GARCH',
    Page: later(async () => (await import('../views/garch/garch-view.tsx')).GarchView),
  },
  methods: {
    name: 'Methods',
    Page: later(async () => (await import('../views/methods/methods-view.tsx')).MethodsView),
  },
  market: {
    name: 'Market',
    Page: later(async () => (await import('../views/market/market-view.tsx')).MarketView),
  },
  dynamics: {
    name: 'Dynamics',
    Page: later(async () => (await import('../views/dynamics/dynamics-view.tsx')).DynamicsView),
  },
  functions: {
    name: 'Functions',
    Page: later(async () => (await import('../views/functions/functions-view.tsx')).FunctionsView),
  },
}

export const viewName = (view: View): string => (view === 'lessons' ? 'Lessons' : ROUTES[view].name)

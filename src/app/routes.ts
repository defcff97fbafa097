import type { ComponentType } from 'react'
import type { View } from '../scene/address.ts'
import { FunctionsView } from '../views/functions/functions-view.tsx'
import { GarchView } from '../views/garch/garch-view.tsx'
import { PathsView } from '../views/paths/paths-view.tsx'
import { SmileView } from '../views/smile/smile-view.tsx'
import { SurfaceView } from '../views/surface/surface-view.tsx'

export const ROUTES: Record<View, { name: string; Page: ComponentType }> = {
  smile: { name: 'Smile', Page: SmileView },
  surface: { name: 'Surface', Page: SurfaceView },
  paths: { name: 'Paths', Page: PathsView },
  garch: { name: 'GARCH', Page: GarchView },
  functions: { name: 'Functions', Page: FunctionsView },
}

import { type ReactElement, useLayoutEffect } from 'react'
import { useStore } from 'zustand'
import { type Copy, CopyContext, filmStore } from '../panels/chart/variants.ts'
import { sharingStore } from '../compute/use-answers.ts'
import type { ChartView } from '../state/address.ts'
import { setControl, sweptValues } from '../scene/controls.ts'
import type { Scene } from '../scene/schema.ts'
import { useScene, VariantScene } from '../state/use-scene.ts'
import { ROUTES } from './routes.ts'

/** The unseen copies that a sweep or a film needs. */
function Copies({ view }: { view: ChartView }): ReactElement {
  const { Page } = ROUTES[view]
  const scene = useScene()
  const { scene: filmed } = useStore(filmStore)
  const sweep = sweptValues(scene)
  const copies =
    sweep?.values.map((value, index): [Copy, Scene] => [
      index,
      setControl(sweep.control.id, value)(scene),
    ]) ?? []
  if (filmed) copies.push(['film', filmed])
  useLayoutEffect(() => sharingStore.setState({ copies: copies.length }), [copies.length])
  return (
    <div hidden>
      {copies.map(([copy, variant]) => (
        <CopyContext key={copy} value={copy}>
          <VariantScene value={variant}>
            <Page />
          </VariantScene>
        </CopyContext>
      ))}
    </div>
  )
}

export function ChartsOfView({ view }: { view: ChartView }): ReactElement {
  const { Page } = ROUTES[view]
  return (
    <>
      <Page key={view} />
      <Copies view={view} />
    </>
  )
}

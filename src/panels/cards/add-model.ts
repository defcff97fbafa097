import { cardChoicesOf } from '../../charts/chart.ts'
import type { Model } from '../../quant/models/model.ts'
import { addCard } from '../../scene/changes.ts'
import { withSetting } from '../../scene/controls.ts'
import { shownStore } from '../../state/shown.ts'
import { edit } from '../../state/store.ts'

/** Where the charts are about chosen cards, it becomes the last of those. */
export const addModel = (model: Model): void =>
  edit((before) => {
    const scene = addCard(model)(before)
    const { slot } = scene.cards.at(-1)!
    const choice = shownStore
      .getState()
      .charts.flatMap((chart) => cardChoicesOf(chart, scene))
      .at(-1)
    const isOffered = scene !== before && choice?.options(scene).some(([value]) => value === slot)
    return isOffered ? withSetting(scene, choice!.id, slot) : scene
  })

// What a presentation or an embedded page shows.
import { MARKET_CONTROLS } from '../scene/controls.ts'
import type { Scene } from '../scene/schema.ts'
import { cardsOn, type Chart, controlsOf } from './chart.ts'

/** Until the user chooses among a tab's charts: its main one, with the sliders that move it. */
export function stageOf(charts: Chart[], scene: Scene): Scene['stage'] {
  const chosen = charts.filter(({ id }) => scene.stage.charts.includes(id))
  if (chosen.length > 0) return { charts: chosen.map(({ id }) => id), sliders: scene.stage.sliders }
  // Version 1 could choose sliders alone, and showed them beside all the charts.
  if (scene.stage.charts.length === 0 && scene.stage.sliders.length > 0)
    return { charts: charts.map(({ id }) => id), sliders: scene.stage.sliders }
  const main = charts.find(({ id }) => id === scene.enlarged) ?? charts[0]
  const slots = cardsOn([main], scene).flatMap(({ slot, hidden }) => (hidden ? [] : slot))
  const sliders = controlsOf([main], scene).filter((each) =>
    each.card ? slots.includes(each.card.slot) : !MARKET_CONTROLS.includes(each),
  )
  return { charts: [main.id], sliders: sliders.map(({ id }) => id) }
}

import { Plus } from 'lucide-react'
import type { ReactElement } from 'react'
import { useStore } from 'zustand'
import { fitOf } from '../charts/garch/fit.ts'
import { GARCH_MODEL } from '../charts/garch/settings.ts'
import { useDriven } from '../compute/use-driven.ts'
import type { Answer, Ask } from '../jobs/ask.ts'
import type { FittedHistory } from '../quant/fitting/history.ts'
import { findModel } from '../quant/models/index.ts'
import { TRADING_DAYS } from '../quant/models/readouts.ts'
import { MOST_CARDS } from '../scene/card-schema.ts'
import { addCard, changeSection } from '../scene/changes.ts'
import type { Scene } from '../scene/schema.ts'
import { goTo } from '../state/address.ts'
import { notify } from '../state/notices.ts'
import { edit } from '../state/store.ts'
import { Button } from '../ui/button.tsx'

function makeCard(scene: Scene, { daily, periodsPerYear }: FittedHistory): void {
  if (typeof daily === 'string') return notify(daily)
  if (scene.cards.length >= MOST_CARDS)
    return notify(`A scene holds ${MOST_CARDS} cards. Remove one to make room for the fit.`)
  const model = findModel(GARCH_MODEL.of(scene))
  const params = Object.fromEntries(
    Object.entries(daily).map(([name, value]) => [name, Number(value.toPrecision(5))]),
  )
  const name = `${model.name} from history${periodsPerYear === TRADING_DAYS ? '' : ', restated daily'}`
  edit((before) =>
    changeSection('tabs', { smile: 'smile' })(addCard(model, { name, params })(before)),
  )
  goTo('smile')
}

const fitIfThere = (scene: Scene, ask: Ask): Answer<FittedHistory> =>
  scene.data.prices && !scene.data.prices.content ? {} : fitOf(scene, ask)

export function KeepGarch(): ReactElement {
  const { result, scene, isPending } = useStore(useDriven(fitIfThere))
  return (
    <Button
      isPrimary
      icon={Plus}
      title="Shows the smile that history implies, from the last day's vol, with normal shocks and no price of risk."
      disabled={isPending || !result?.output}
      onClick={() => makeCard(scene!, result!.output!)}
    >
      Add as a model card
    </Button>
  )
}

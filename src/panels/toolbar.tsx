import { type ReactElement, Suspense } from 'react'
import { type Chart, choose, type Input, settingsIn, type Tab } from '../charts/chart.ts'
import type { Choice } from '../scene/settings.ts'
import { edit } from '../state/store.ts'
import { useSceneData } from '../state/use-scene.ts'
import { Segmented, Select } from '../ui/choice.tsx'
import { later } from '../ui/later.ts'
import { FitAll } from './fit-quotes.tsx'

const KeepGarch = later(async () => (await import('./keep-garch.tsx')).KeepGarch)

function ChoiceControl({
  choice,
  charts,
}: {
  choice: Choice
  charts: Chart[]
}): ReactElement | null {
  const { options, chosen } = useSceneData((scene) => ({
    options: choice.options(scene),
    chosen: choice.chosen(scene),
  }))
  if (chosen === undefined || (choice.isRetired && chosen === choice.default)) return null
  const Control = choice.isSegmented ? Segmented : Select
  return (
    <Control
      label={choice.label}
      options={options}
      value={chosen}
      onChange={(value) => edit(choose(choice, value, charts))}
    />
  )
}

/** The choices that the charts read. Of two with one id, the first has more options. */
export function Toolbar({
  tab,
  tabs,
  inputs,
}: {
  tab: Tab
  tabs: Tab[]
  inputs: Input[]
}): ReactElement {
  const choices = settingsIn(inputs)
    .filter((setting) => setting.kind === 'choice')
    .filter(({ id }, index, all) => all.findIndex((other) => other.id === id) === index)
  return (
    <>
      {choices.map((choice) => (
        <ChoiceControl
          key={choice.id}
          choice={choice}
          charts={tabs.flatMap((each) => each.charts)}
        />
      ))}
      {tab.action === 'fit-quotes' && <FitAll />}
      <Suspense>{tab.action === 'keep-garch' && <KeepGarch />}</Suspense>
    </>
  )
}

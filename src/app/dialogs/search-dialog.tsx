// Finds charts, models, lessons and commands. With nothing typed it is a gallery of them.
import type { ReactElement } from 'react'
import { type Chart, chartsOf, inputsOf, type Tab } from '../../charts/chart.ts'
import { TABS } from '../../charts/index.ts'
import { CHART_VIEWS, type ChartView, VIEW_NAMES } from '../../charts/views.ts'
import { BUILT_IN, ownLessons } from '../../lessons/library.ts'
import { modelEntries } from '../../panels/cards/model-picker.tsx'
import { MOST_CARDS } from '../../scene/card-schema.ts'
import { changeSection } from '../../scene/changes.ts'
import { goTo, lessonHash, viewStore } from '../../state/address.ts'
import { notify } from '../../state/notices.ts'
import { shownStore } from '../../state/shown.ts'
import { edit, sceneStore, unpark } from '../../state/store.ts'
import { closeDialog } from '../../ui/dialog-store.ts'
import { Dialog } from '../../ui/dialog.tsx'
import { type MenuEntry, SearchMenu } from '../../ui/menu.tsx'
import './search.css'

/** A chart that is not its tab's first fills the stage, or it might be missed. */
function showChart(view: ChartView, tab: Tab, chart: Chart): void {
  unpark()
  edit((before) => {
    const scene = chart.suits?.(before) === false ? (chart.prepare?.(before) ?? before) : before
    const enlarged = chartsOf(tab, scene)[0] === chart || chart.hidesIfEmpty ? undefined : chart.id
    return changeSection('tabs', { [view]: tab.id })({ ...scene, enlarged })
  })
  if (chart.suits?.(sceneStore.getState().scene) === false)
    notify(`"${chart.title}" needs other cards than this scene has. ${chart.summary}`)
  goTo(view)
}

const chartEntries = (): MenuEntry[] =>
  CHART_VIEWS.flatMap((view) =>
    [...new Set(TABS[view].flatMap(({ charts }) => charts))].map((chart) => {
      const tab = TABS[view].find(({ charts }) => charts.includes(chart))!
      return {
        label: chart.title,
        description: chart.summary,
        group: `Charts: ${VIEW_NAMES[view]}`,
        keywords: tab.name,
        run: () => showChart(view, tab, chart),
      }
    }),
  )

/** Into the user's own scene, and on a view that shows cards. */
function withCardsInSight(add: () => void): void {
  const showsCards = shownStore
    .getState()
    .charts.some((chart) => inputsOf(chart, sceneStore.getState().scene).includes('cards'))
  const view = viewStore.getState().view
  unpark()
  if (sceneStore.getState().scene.cards.length < MOST_CARDS) add()
  else notify(`A scene holds ${MOST_CARDS} cards. Remove one to make room.`)
  goTo(showsCards && view !== 'lessons' ? view : 'smile')
}

const lessonEntries = (): MenuEntry[] =>
  [...BUILT_IN.map((lesson) => ({ key: lesson.id, lesson })), ...ownLessons()].flatMap(
    ({ key, lesson }) =>
      lesson
        ? {
            label: lesson.title,
            description: lesson.steps.map((step) => step.title).join(' · '),
            group: 'Lessons',
            run: () => void (location.hash = lessonHash({ lesson: key })),
          }
        : [],
  )

export function SearchDialog({ commands }: { commands: MenuEntry[] }): ReactElement {
  const models = modelEntries().map((entry) => ({
    ...entry,
    group: 'Models to add',
    keywords: `${entry.group} ${entry.keywords}`,
    run: () => withCardsInSight(entry.run),
  }))
  const entries = [...chartEntries(), ...models, ...lessonEntries(), ...commands].map((entry) => ({
    ...entry,
    run: () => (closeDialog(), entry.run()),
  }))
  return (
    <Dialog title="Search" isWide>
      <div className="gallery" onKeyDownCapture={({ key }) => key === 'Escape' && closeDialog()}>
        <SearchMenu
          label="Results"
          search="Charts, models, lessons and commands"
          entries={entries}
        />
      </div>
    </Dialog>
  )
}

import { ExternalLink, SlidersHorizontal, X } from 'lucide-react'
import { createElement, type ReactElement, Suspense, useMemo } from 'react'
import { useStore } from 'zustand'
import type { Chart } from '../charts/chart.ts'
import { ChartKeeper } from '../panels/chart/chart-menus.tsx'
import type { Scene } from '../scene/schema.ts'
import { sceneLink, viewStore } from '../state/address.ts'
import { announce, dismiss, noticeStore, notify } from '../state/notices.ts'
import { sceneStore } from '../state/store.ts'
import { Button } from '../ui/button.tsx'
import { OpenDialog } from '../ui/dialog.tsx'
import { ErrorBoundary } from '../ui/error-boundary.tsx'
import { IconButton } from '../ui/icon-button.tsx'
import { chooseStage } from './actions.tsx'
import { Hint } from './hint.tsx'
import { presentStore, setPresenting } from './presenting.ts'
import { Progress } from './progress.tsx'
import { TopBar, viewName } from './top-bar.tsx'
import { PAGES } from './view-page.tsx'

function Notices(): ReactElement {
  const { notices } = useStore(noticeStore)
  return (
    <div className="notices">
      {notices.map(({ text, action }) => (
        <div key={text} role="alert">
          <p>{text}</p>
          {action && <Button onClick={() => (dismiss(text), action.run())}>{action.label}</Button>}
          <IconButton icon={X} label="Dismiss" onClick={() => dismiss(text)} />
        </div>
      ))}
    </div>
  )
}

function News(): ReactElement {
  const { news } = useStore(noticeStore)
  const { text, link, action } = news ?? {}
  return (
    <div className="news" role="status">
      {news && (
        <>
          <p>{text}</p>
          {link && (
            <a className="button primary" href={link.href} onClick={() => announce()}>
              {link.label}
            </a>
          )}
          {action && <Button onClick={action.run}>{action.label}</Button>}
          <IconButton icon={X} label="Dismiss" onClick={() => announce()} />
        </>
      )}
    </div>
  )
}

/** Lessons bring every chart's code with them. */
const keepChart = (chart: Chart, scene: Scene): void =>
  void import('../lessons/add-chart.ts').then(
    ({ addToLesson }) => addToLesson(chart, scene),
    () => notify('The code for lessons did not load. Check the connection and reload.'),
  )

export function App(): ReactElement {
  const { view, isEmbedded } = useStore(viewStore)
  const { isPresenting } = useStore(presentStore)
  const settled = useStore(sceneStore, (state) => state.settled)
  const isStaged = isPresenting || isEmbedded
  const page = useMemo(() => createElement(PAGES[view], { isStaged }), [view, isStaged])
  return (
    <>
      <title>{`${viewName(view)} · Smile Lab`}</title>
      {!isStaged && <TopBar view={view} />}
      {!isStaged && view !== 'lessons' && <Hint />}
      <Notices />
      {!isStaged && <News />}
      <OpenDialog />
      <ErrorBoundary key={view} subject="This view" resetKey={settled}>
        <Suspense
          fallback={
            <p className="placeholder" aria-busy>
              Loading…
            </p>
          }
        >
          <ChartKeeper value={isStaged ? undefined : keepChart}>{page}</ChartKeeper>
        </Suspense>
      </ErrorBoundary>
      {isStaged && (
        <footer className="stage-foot">
          {isPresenting ? (
            <>
              <Button icon={X} onClick={() => setPresenting(false)}>
                Stop presenting
              </Button>
              {view !== 'lessons' && (
                <Button icon={SlidersHorizontal} onClick={chooseStage}>
                  What to show
                </Button>
              )}
            </>
          ) : (
            <a href={sceneLink()} target="_blank" rel="noreferrer">
              Open in Smile Lab <ExternalLink aria-hidden="true" />
            </a>
          )}
        </footer>
      )}
      <Progress />
    </>
  )
}

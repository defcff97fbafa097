import { ExternalLink, X } from 'lucide-react'
import { type ReactElement, Suspense } from 'react'
import { useStore } from 'zustand'
import { sceneLink, viewStore } from '../state/address.ts'
import { dismiss, noticeStore } from '../state/notices.ts'
import { useDatasets, useSettledScene } from '../state/use-scene.ts'
import { Button } from '../ui/button.tsx'
import { ChosenSliders } from '../panels/sliders/chosen-sliders.tsx'
import { OpenDialog } from '../ui/dialog.tsx'
import { ErrorBoundary } from '../ui/error-boundary.tsx'
import { Framing } from '../ui/framing.ts'
import { IconButton } from '../ui/icon-button.tsx'
import { ChartsOfView } from './charts-of-view.tsx'
import { Hint } from './hint.tsx'
import { presentStore, setPresenting } from './presenting.ts'
import { Progress } from './progress.tsx'
import { later, viewName } from './routes.ts'
import { TopBar } from './top-bar.tsx'

const LessonsView = later(async () => (await import('../lessons/lessons-view.tsx')).LessonsView)

function Notices(): ReactElement {
  const { notices } = useStore(noticeStore)
  return (
    <div className="notices">
      {notices.map((text) => (
        <div key={text} role="alert">
          <p>{text}</p>
          <IconButton icon={X} label="Dismiss" onClick={() => dismiss(text)} />
        </div>
      ))}
    </div>
  )
}

export function App(): ReactElement {
  const { view, isEmbedded } = useStore(viewStore)
  const { isPresenting } = useStore(presentStore)
  const settled = useSettledScene()
  // A card may be built on quotes that are still being read.
  useDatasets()
  const isStaged = isPresenting || isEmbedded
  const { sliders, chart } = settled.stage
  const stage = {
    rail: sliders.length > 0 && <ChosenSliders ids={sliders} />,
    charts: chart === undefined ? undefined : [chart],
  }
  return (
    <>
      <title>{`${viewName(view)} · Smile Lab`}</title>
      {!isStaged && <TopBar view={view} />}
      {!isStaged && view !== 'lessons' && <Hint />}
      <Notices />
      <OpenDialog />
      <ErrorBoundary key={view} subject="This view" resetKey={settled}>
        <Suspense
          fallback={
            <p className="placeholder" aria-busy>
              Loading…
            </p>
          }
        >
          <Framing value={isStaged ? stage : undefined}>
            {view === 'lessons' ? (
              <LessonsView Charts={ChartsOfView} />
            ) : (
              <ChartsOfView view={view} />
            )}
          </Framing>
        </Suspense>
      </ErrorBoundary>
      {isStaged && (
        <footer className="stage-foot">
          {isPresenting ? (
            <Button icon={X} onClick={() => setPresenting(false)}>
              Stop presenting
            </Button>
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

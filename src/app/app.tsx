import { X } from 'lucide-react'
import { type ReactElement, Suspense } from 'react'
import { useStore } from 'zustand'
import { viewStore } from '../scene/address.ts'
import { dismiss, noticeStore } from '../scene/notices.ts'
import { useDatasets, useSettledScene } from '../scene/use-scene.ts'
import { OpenDialog } from '../ui/dialog.tsx'
import { ErrorBoundary } from '../ui/error-boundary.tsx'
import { IconButton } from '../ui/icon-button.tsx'
import { ROUTES } from './routes.ts'
import { TopBar } from './top-bar.tsx'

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
  const { view } = useStore(viewStore)
  // A card may be built on quotes that are still being read.
  useDatasets()
  const { name, Page } = ROUTES[view]
  return (
    <>
      <title>{`${name} · Smile Lab`}</title>
      <TopBar view={view} />
      <Notices />
      <OpenDialog />
      <ErrorBoundary key={view} subject="This view" resetKey={useSettledScene()}>
        <Suspense
          fallback={
            <p className="placeholder" aria-busy>
              Loading…
            </p>
          }
        >
          <Page />
        </Suspense>
      </ErrorBoundary>
    </>
  )
}

import {
  Check,
  Search,
  FilePlus2,
  FolderOpen,
  Presentation,
  QrCode,
  Link,
  type LucideIcon,
  Moon,
  Redo2,
  Sun,
  Undo2,
} from 'lucide-react'
import { type ReactElement, useEffect, useState } from 'react'
import { useStore } from 'zustand'
import { VIEW_NAMES } from '../charts/views.ts'
import { type View, VIEWS } from '../state/address.ts'
import { sceneStore } from '../state/store.ts'
import { Button } from '../ui/button.tsx'
import { useIsOpening } from '../ui/first-chart.ts'
import { IconButton } from '../ui/icon-button.tsx'
import { switchTheme, useTheme } from '../ui/theme.ts'
import { type Action, ACTIONS } from './actions.tsx'
import { copyLink } from './copy.ts'

export const viewName = (view: View): string => (view === 'lessons' ? 'Lessons' : VIEW_NAMES[view])

const CONFIRMATION_MS = 2000

interface ActionButtonProps {
  action: Action
  icon: LucideIcon
  disabled?: boolean
}

function ActionButton({ action, ...button }: ActionButtonProps): ReactElement {
  const [shortcut] = action.shortcuts
  return (
    <IconButton
      {...button}
      label={action.label}
      title={shortcut ? `${action.label} (${shortcut.replace('Control', 'Ctrl')})` : action.label}
      aria-keyshortcuts={action.shortcuts.join(' ') || undefined}
      onClick={action.run}
    />
  )
}

function CopyLink(): ReactElement {
  const [isCopied, setCopied] = useState(false)
  useEffect(() => {
    if (!isCopied) return
    const timer = setTimeout(() => setCopied(false), CONFIRMATION_MS)
    return () => clearTimeout(timer)
  }, [isCopied])

  return (
    <>
      <Button
        isPrimary
        icon={isCopied ? Check : Link}
        aria-label="Copy link"
        onClick={() => void copyLink().then(setCopied)}
      >
        <span>Copy link</span>
      </Button>
      <span role="status" className="confirmation">
        {isCopied && 'Link copied'}
      </span>
    </>
  )
}

function Actions(): ReactElement {
  const canUndo = useStore(sceneStore, (state) => state.past.length > 0)
  const canRedo = useStore(sceneStore, (state) => state.future.length > 0)
  const otherTheme = useTheme() === 'dark' ? 'light' : 'dark'
  return (
    <>
      <ActionButton action={ACTIONS.search} icon={Search} />
      <ActionButton action={ACTIONS.undo} icon={Undo2} disabled={!canUndo} />
      <ActionButton action={ACTIONS.redo} icon={Redo2} disabled={!canRedo} />
      <ActionButton action={ACTIONS.startOver} icon={FilePlus2} />
      <ActionButton action={ACTIONS.scenes} icon={FolderOpen} />
      <ActionButton action={ACTIONS.share} icon={QrCode} />
      <IconButton
        icon={otherTheme === 'dark' ? Moon : Sun}
        label={`Switch to ${otherTheme} theme`}
        onClick={switchTheme}
      />
      <Button icon={Presentation} aria-label="Present" onClick={ACTIONS.present.run}>
        <span>Present</span>
      </Button>
      <CopyLink />
    </>
  )
}

/** On a phone the views scroll sideways. Measuring now would lay the page out before the charts have asked the workers. */
function bringIntoSight(link: HTMLElement | null): void {
  const bar = link?.parentElement
  requestAnimationFrame(() => bar?.scrollTo({ left: link!.offsetLeft - bar.clientWidth / 2 }))
}

export function TopBar({ view }: { view: View }): ReactElement {
  const isOpening = useIsOpening()
  return (
    <header className="top-bar">
      <a
        className="skip"
        href="#charts"
        onClick={(event) => {
          // The address's hash is the route.
          event.preventDefault()
          document.getElementById('charts')?.focus()
        }}
      >
        Skip to the charts
      </a>
      <h1>
        <img src="./icon.svg" alt="" />
        <span>Smile Lab</span>
      </h1>
      <nav aria-label="Views">
        {VIEWS.map((each) => (
          <a
            key={each}
            href={`#/${each}`}
            aria-current={each === view ? 'page' : undefined}
            ref={each === view ? bringIntoSight : undefined}
            onClick={(event) => each === view && event.preventDefault()}
          >
            {viewName(each)}
          </a>
        ))}
      </nav>
      <div className="actions">{!isOpening && <Actions />}</div>
    </header>
  )
}

import { Check, FilePlus2, Link, type LucideIcon, Moon, Redo2, Sun, Undo2 } from 'lucide-react'
import { type ReactElement, useEffect, useState } from 'react'
import { useStore } from 'zustand'
import { currentLink, type View, VIEWS } from '../scene/address.ts'
import { unlinkedData } from '../scene/dataset-store.ts'
import { notify } from '../scene/notices.ts'
import { sceneStore } from '../scene/store.ts'
import { IconButton } from '../ui/icon-button.tsx'
import { chooseTheme, useTheme } from '../ui/theme.ts'
import { type Action, ACTIONS } from './actions.ts'
import { Progress } from './progress.tsx'
import { ROUTES } from './routes.ts'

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

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(currentLink())
      setCopied(true)
      const left = unlinkedData(sceneStore.getState().scene)
      if (left.length > 0)
        notify(`The link cannot carry ${left.join(' or ')}. Send the file along with it.`)
    } catch {
      notify('The browser did not allow copying. The address bar holds the same link.')
    }
  }

  return (
    <>
      <button type="button" className="button primary" onClick={() => void copy()}>
        {isCopied ? <Check aria-hidden="true" /> : <Link aria-hidden="true" />}
        Copy link
      </button>
      <span role="status" className="confirmation">
        {isCopied && 'Link copied'}
      </span>
    </>
  )
}

export function TopBar({ view }: { view: View }): ReactElement {
  const canUndo = useStore(sceneStore, (state) => state.past.length > 0)
  const canRedo = useStore(sceneStore, (state) => state.future.length > 0)
  const otherTheme = useTheme() === 'dark' ? 'light' : 'dark'
  return (
    <header className="top-bar">
      <h1>
        <img src="./icon.svg" alt="" />
        Smile Lab
      </h1>
      <nav aria-label="Views">
        {VIEWS.map((each) => (
          <a
            key={each}
            href={`#/${each}`}
            aria-current={each === view ? 'page' : undefined}
            onClick={(event) => each === view && event.preventDefault()}
          >
            {ROUTES[each].name}
          </a>
        ))}
      </nav>
      <div className="actions">
        <Progress />
        <ActionButton action={ACTIONS.undo} icon={Undo2} disabled={!canUndo} />
        <ActionButton action={ACTIONS.redo} icon={Redo2} disabled={!canRedo} />
        <ActionButton action={ACTIONS.startOver} icon={FilePlus2} />
        <IconButton
          icon={otherTheme === 'dark' ? Moon : Sun}
          label={`Switch to ${otherTheme} theme`}
          onClick={() => chooseTheme(otherTheme)}
        />
        <CopyLink />
      </div>
    </header>
  )
}

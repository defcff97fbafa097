import { X } from 'lucide-react'
import { type ReactElement, type ReactNode, useId, useLayoutEffect, useRef } from 'react'
import { useStore } from 'zustand'
import { closeDialog, dialogStore } from './dialog-store.ts'
import { ErrorBoundary } from './error-boundary.tsx'
import { IconButton } from './icon-button.tsx'

interface DialogProps {
  title: string
  isWide?: boolean
  /** Buttons that stay in sight at its foot. */
  actions?: ReactNode
  children: ReactNode
}

export function Dialog({ title, isWide, actions, children }: DialogProps): ReactElement {
  const id = useId()
  const element = useRef<HTMLDialogElement>(null)
  useLayoutEffect(() => {
    const dialog = element.current!
    dialog.showModal()
    // Closing hands the focus back to where it was.
    return () => dialog.close()
  }, [])
  return (
    <dialog
      ref={element}
      className={isWide ? 'wide' : undefined}
      aria-labelledby={id}
      onCancel={closeDialog}
    >
      <header>
        <h2 id={id}>{title}</h2>
        <IconButton icon={X} label="Close" onClick={closeDialog} />
      </header>
      <div className="dialog-body" tabIndex={0} role="group" aria-labelledby={id}>
        <ErrorBoundary subject="This window">{children}</ErrorBoundary>
      </div>
      {actions && <footer>{actions}</footer>}
    </dialog>
  )
}

export function OpenDialog(): ReactElement {
  const { dialog, serial } = useStore(dialogStore)
  return <div key={serial}>{dialog}</div>
}

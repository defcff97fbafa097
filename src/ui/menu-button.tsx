import type { LucideIcon } from 'lucide-react'
import { type ComponentType, lazy, type ReactElement, Suspense, useRef, useState } from 'react'
import { notify } from '../scene/notices.ts'
import { firstChart } from './first-chart.ts'
import type { MenuEntry, PopupMenuProps } from './menu.tsx'

// The menu's library is a tenth of the page's script, so it loads after the first chart.
const loadMenu = (): Promise<typeof import('./menu.tsx')> => import('./menu.tsx')
firstChart.then(loadMenu).catch(() => {})

const PopupMenu = lazy<ComponentType<PopupMenuProps>>(() =>
  loadMenu().then(
    (module) => ({ default: module.PopupMenu }),
    () => {
      notify('The menu did not load. Check the connection and reload.')
      return { default: () => <></> }
    },
  ),
)

interface MenuButtonProps {
  label: string
  icon: LucideIcon
  entries: MenuEntry[]
  /** The label of a field that filters the entries. */
  search?: string
  isDisabled?: boolean
}

export function MenuButton({ icon: Icon, isDisabled, ...menu }: MenuButtonProps): ReactElement {
  const trigger = useRef<HTMLButtonElement>(null)
  const [isOpen, setOpen] = useState(false)
  return (
    <>
      <button
        ref={trigger}
        type="button"
        className="button"
        disabled={isDisabled}
        aria-haspopup={menu.search ? 'dialog' : 'menu'}
        aria-expanded={isOpen}
        onClick={() => setOpen(true)}
      >
        <Icon aria-hidden="true" />
        {menu.label}
      </button>
      <Suspense>
        {isOpen && <PopupMenu {...menu} trigger={trigger} onClose={() => setOpen(false)} />}
      </Suspense>
    </>
  )
}

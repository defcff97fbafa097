import type { LucideIcon } from 'lucide-react'
import { type ComponentType, lazy, type ReactElement, Suspense, useRef, useState } from 'react'
import { notify } from '../state/notices.ts'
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
  /** A function is asked when the menu opens. */
  entries: MenuEntry[] | (() => MenuEntry[])
  isIconOnly?: boolean
  /** The label of a field that filters the entries. */
  search?: string
  isDisabled?: boolean
}

export function MenuButton({
  icon: Icon,
  isDisabled,
  isIconOnly,
  entries,
  ...menu
}: MenuButtonProps): ReactElement {
  const trigger = useRef<HTMLButtonElement>(null)
  const [shown, setShown] = useState<MenuEntry[]>()
  return (
    <>
      <button
        ref={trigger}
        type="button"
        className={isIconOnly ? 'icon-button' : 'button'}
        aria-label={isIconOnly ? menu.label : undefined}
        title={isIconOnly ? menu.label : undefined}
        disabled={isDisabled}
        aria-haspopup={menu.search ? 'dialog' : 'menu'}
        aria-expanded={shown !== undefined}
        onClick={() => setShown(Array.isArray(entries) ? entries : entries())}
      >
        <Icon aria-hidden="true" />
        {!isIconOnly && menu.label}
      </button>
      <Suspense>
        {shown && (
          <PopupMenu
            {...menu}
            entries={shown}
            trigger={trigger}
            onClose={() => setShown(undefined)}
          />
        )}
      </Suspense>
    </>
  )
}

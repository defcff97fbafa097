import type { ReactElement } from 'react'
import { Dialog } from '../../ui/dialog.tsx'
import { Table } from '../../ui/table.tsx'

const LOCAL_KEYS = [
  ['Move a slider', 'Arrows, Page Up, Page Down, Home, End'],
  ['Take or drop what you typed', 'Enter, Escape'],
  ["Read a chart's values", 'Left, right'],
  ['Turn a 3D surface', 'Arrows'],
  ['Close a window, or stop presenting', 'Escape'],
]

export function ShortcutsDialog({
  actions,
}: {
  actions: { label: string; keys: string }[]
}): ReactElement {
  const rows = [
    ...actions.filter(({ keys }) => keys).map(({ label, keys }) => [label, keys]),
    ...LOCAL_KEYS,
  ]
  return (
    <Dialog title="Shortcuts">
      <Table columns={['To', 'Press']} rows={rows.map((cells) => ({ cells }))} />
      <p className="remarks">
        On a Mac, ⌘ does what Ctrl does. Beside each slider, ▷ plays it and the layers sweep it.
      </p>
    </Dialog>
  )
}

import type { ReactElement } from 'react'
import { Dialog } from '../../ui/dialog.tsx'
import { Table } from '../../ui/table.tsx'

const LOCAL_KEYS = [
  ['Move a slider', 'Arrows, Page Up, Page Down, Home, End'],
  ['Take or drop what you typed', 'Enter, Escape'],
  ['On a plot: read along a curve', 'Left, right'],
  ['Go to another curve', 'Page Up, Page Down'],
  ['Pull a smile', 'Up, down'],
  ['Leave a reading, or a note', 'Enter, N'],
  ['Leave the nearest quote out, or put it back', 'X'],
  ['Zoom, pan, reset the view', '+ and −, Shift+arrows, 0'],
  ['Turn a 3D surface', 'Arrows'],
  ['In a presented lesson: reveal and go on, or go back', 'Page Down, Space, Page Up, arrows'],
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
        On a Mac, ⌘ does what Ctrl does. Point at a slider for its buttons: ▷ plays it and the
        layers sweep it.
      </p>
    </Dialog>
  )
}

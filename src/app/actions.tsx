// What the top bar and the keyboard can do. Each action states its label and shortcut once.
import { openScene, viewStore } from '../state/address.ts'
import { openingScene } from '../scene/read-scene.ts'
import { redo, undo } from '../state/store.ts'
import { showDialog } from '../ui/dialog-store.ts'
import { presentStore, setPresenting } from './presenting.ts'

export interface Action {
  label: string
  /** In the notation of aria-keyshortcuts. Command counts as Control. */
  shortcuts: string[]
  run(): void
}

const keysOf = ({ shortcuts }: Action): string => shortcuts.join(', ').replaceAll('Control', 'Ctrl')

/** A lesson brings its own sliders, so there is nothing to choose. */
function present(): void {
  if (viewStore.getState().view === 'lessons') setPresenting(true)
  else if (!presentStore.getState().isPresenting)
    showDialog(
      import('./dialogs/present-dialog.tsx').then(({ PresentDialog }) => <PresentDialog />),
    )
}

function listShortcuts(): void {
  const actions = Object.values<Action>(ACTIONS).map((action) => ({
    label: action.label,
    keys: keysOf(action),
  }))
  showDialog(
    import('./dialogs/shortcuts-dialog.tsx').then(({ ShortcutsDialog }) => (
      <ShortcutsDialog actions={actions} />
    )),
  )
}

export const ACTIONS = {
  undo: { label: 'Undo', shortcuts: ['Control+Z'], run: undo },
  redo: { label: 'Redo', shortcuts: ['Control+Shift+Z', 'Control+Y'], run: redo },
  startOver: {
    label: 'Start over',
    shortcuts: [],
    run: () => openScene(openingScene(), undefined),
  },
  scenes: {
    label: 'Save or open a scene',
    shortcuts: ['Control+S', 'Control+O'],
    run: () =>
      showDialog(
        import('./dialogs/scenes-dialog.tsx').then(({ ScenesDialog }) => <ScenesDialog />),
      ),
  },
  share: {
    label: 'Share by QR code, or embed',
    shortcuts: [],
    run: () =>
      showDialog(import('./dialogs/share-dialog.tsx').then(({ ShareDialog }) => <ShareDialog />)),
  },
  present: { label: 'Present', shortcuts: ['Control+Enter'], run: present },
  shortcuts: { label: 'Shortcuts', shortcuts: ['?'], run: listShortcuts },
} satisfies Record<string, Action>

function chordOf({ ctrlKey, metaKey, altKey, shiftKey, key = '' }: KeyboardEvent): string {
  if (key === '?') return key
  const held = [(ctrlKey || metaKey) && 'Control', altKey && 'Alt', shiftKey && 'Shift']
  return [...held.filter(Boolean), key.length > 1 ? key : key.toUpperCase()].join('+')
}

export function connectShortcuts(): void {
  const onKey = (event: KeyboardEvent): void => {
    const chord = chordOf(event)
    // Half-typed text keeps the browser's own undo, and a field its question marks.
    const typing =
      chord === '?'
        ? 'input:not([type=range], [type=radio], [type=checkbox]), textarea'
        : '[data-typing], textarea, form input'
    if (event.target instanceof Element && event.target.matches(typing)) return
    const action = Object.values<Action>(ACTIONS).find(({ shortcuts }) => shortcuts.includes(chord))
    if (!action) return
    event.preventDefault()
    action.run()
  }
  addEventListener('keydown', onKey, { capture: true })
}

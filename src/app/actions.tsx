// What the top bar and the keyboard can do. Each action states its label and shortcut once.
import { showLoadDialog } from '../panels/data/show-load-dialog.tsx'
import { openingScene } from '../scene/read-scene.ts'
import { openScene } from '../state/address.ts'
import { showSketch } from '../state/datasets.ts'
import { redo, undo } from '../state/store.ts'
import { showDialog } from '../ui/dialog-store.ts'
import { switchTheme } from '../ui/theme.ts'
import { copyLink } from './copy.ts'
import { setPresenting } from './presenting.ts'

export interface Action {
  label: string
  /** In the notation of aria-keyshortcuts. Command counts as Control. */
  shortcuts: string[]
  run(): void
}

const keysOf = ({ shortcuts }: Action): string => shortcuts.join(', ').replaceAll('Control', 'Ctrl')

function search(): void {
  const commands = Object.values<Action>(ACTIONS)
    .filter(({ run }) => run !== search)
    .map((action) => ({ ...action, description: keysOf(action) || undefined, group: 'Commands' }))
  showDialog(
    import('./dialogs/search-dialog.tsx').then(({ SearchDialog }) => (
      <SearchDialog commands={commands} />
    )),
  )
}

export const chooseStage = (): void =>
  showDialog(import('./dialogs/stage-choices.tsx').then(({ StageDialog }) => <StageDialog />))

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
  search: { label: 'Search', shortcuts: ['Control+K'], run: search },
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
  present: { label: 'Present', shortcuts: ['Control+Enter'], run: () => setPresenting(true) },
  copyLink: { label: 'Copy link', shortcuts: [], run: () => void copyLink() },
  sketch: { label: 'Sketch a smile', shortcuts: [], run: showSketch },
  quotes: { label: 'Load option quotes', shortcuts: [], run: () => showLoadDialog('quotes') },
  prices: { label: 'Load a price history', shortcuts: [], run: () => showLoadDialog('prices') },
  theme: { label: 'Switch between light and dark', shortcuts: [], run: switchTheme },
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
    if (chord !== 'Control+K' && event.target instanceof Element && event.target.matches(typing))
      return
    const action = Object.values<Action>(ACTIONS).find(({ shortcuts }) => shortcuts.includes(chord))
    if (!action) return
    event.preventDefault()
    action.run()
  }
  addEventListener('keydown', onKey, { capture: true })
}

// What the top bar and the keyboard can do. Each action states its label and shortcut once.
import { openingScene } from '../scene/read-scene.ts'
import { edit, redo, undo } from '../scene/store.ts'

export interface Action {
  label: string
  /** In the notation of aria-keyshortcuts. Command counts as Control. */
  shortcuts: string[]
  run(): void
}

export const ACTIONS = {
  undo: { label: 'Undo', shortcuts: ['Control+Z'], run: undo },
  redo: { label: 'Redo', shortcuts: ['Control+Shift+Z', 'Control+Y'], run: redo },
  startOver: { label: 'Start over', shortcuts: [], run: () => edit(openingScene) },
} satisfies Record<string, Action>

function chordOf({ ctrlKey, metaKey, altKey, shiftKey, key = '' }: KeyboardEvent): string {
  const held = [(ctrlKey || metaKey) && 'Control', altKey && 'Alt', shiftKey && 'Shift']
  return [...held.filter(Boolean), key.toUpperCase()].join('+')
}

export function connectShortcuts(): void {
  const onKey = (event: KeyboardEvent): void => {
    // Half-typed text keeps the browser's own undo.
    if (event.target instanceof Element && event.target.matches('[data-typing]')) return
    const chord = chordOf(event)
    const action = Object.values<Action>(ACTIONS).find(({ shortcuts }) => shortcuts.includes(chord))
    if (!action) return
    event.preventDefault()
    action.run()
  }
  addEventListener('keydown', onKey, { capture: true })
}

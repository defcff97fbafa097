import { useStore } from 'zustand'
import { createStore } from 'zustand/vanilla'
import type { Theme } from '../figure/palette.ts'

const KEY = 'smile-lab:theme'

const themeStore = createStore<{ theme: Theme }>(() => ({ theme: 'light' }))

function apply(theme: Theme): void {
  document.documentElement.dataset.theme = theme
  themeStore.setState({ theme })
}

function chosenTheme(): Theme | undefined {
  try {
    const stored = localStorage.getItem(KEY)
    return stored === 'light' || stored === 'dark' ? stored : undefined
  } catch {
    return undefined
  }
}

/** Follows the system until the user chooses. */
export function connectTheme(): void {
  const system = matchMedia('(prefers-color-scheme: dark)')
  const follow = (): void => apply(chosenTheme() ?? (system.matches ? 'dark' : 'light'))
  system.addEventListener('change', follow)
  follow()
}

export function switchTheme(): void {
  const theme = themeStore.getState().theme === 'dark' ? 'light' : 'dark'
  apply(theme)
  try {
    localStorage.setItem(KEY, theme)
  } catch {
    // The choice then lasts for this visit. The autosave reports blocked storage.
  }
}

export const useTheme = (): Theme => useStore(themeStore, (state) => state.theme)

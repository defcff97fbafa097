// How exports look belongs to the user and not to a scene, so it is kept in the browser.
import { createStore } from 'zustand/vanilla'
import { DEFAULT_SETTINGS, type Settings, settingsSchema } from '../../render/settings.ts'

const KEY = 'smile-lab:export'

function storedSettings(): Settings {
  try {
    return settingsSchema.parse(JSON.parse(localStorage.getItem(KEY) ?? '{}'))
  } catch {
    return DEFAULT_SETTINGS
  }
}

export const settingsStore = createStore<Settings>(storedSettings)

export const currentSettings = (): Settings => settingsStore.getState()

export function changeSettings(change: Partial<Settings>): void {
  settingsStore.setState(change)
  try {
    localStorage.setItem(KEY, JSON.stringify(currentSettings()))
  } catch {
    // The choice then lasts for this visit. The autosave reports blocked storage.
  }
}

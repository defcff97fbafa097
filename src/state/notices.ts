import { createStore } from 'zustand/vanilla'

/** Problems that the user should know of. They stay until dismissed. */
export const noticeStore = createStore<{ notices: string[] }>(() => ({ notices: [] }))

export function dismiss(text: string): void {
  noticeStore.setState(({ notices }) => ({ notices: notices.filter((other) => other !== text) }))
}

export function notify(text: string): void {
  noticeStore.setState(({ notices }) => ({ notices: [...new Set([...notices, text])].slice(-3) }))
}

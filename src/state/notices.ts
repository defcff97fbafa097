import { createStore } from 'zustand/vanilla'

export interface Notice {
  text: string
  /** The way on, as a button. */
  action?: { label: string; run(): void }
}

const MOST_NOTICES = 3

/** Problems that the user should know of. They stay until dismissed. */
export const noticeStore = createStore<{ notices: Notice[] }>(() => ({ notices: [] }))

const others = (text: string): Notice[] =>
  noticeStore.getState().notices.filter((other) => other.text !== text)

export const dismiss = (text: string): void => noticeStore.setState({ notices: others(text) })

export const notify = (text: string, action?: Notice['action']): void =>
  noticeStore.setState({ notices: [...others(text), { text, action }].slice(-MOST_NOTICES) })

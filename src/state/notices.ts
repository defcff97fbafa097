import { createStore } from 'zustand/vanilla'

export interface Notice {
  text: string
  /** The way on, as a button. */
  action?: { label: string; run(): void }
  link?: { label: string; href: string }
}

const MOST_NOTICES = 3

/** Problems that the user should know of. They stay until dismissed. `news` is of what went well. */
export const noticeStore = createStore<{ notices: Notice[]; news?: Notice }>(() => ({
  notices: [],
}))

const others = (text: string): Notice[] =>
  noticeStore.getState().notices.filter((other) => other.text !== text)

export const dismiss = (text: string): void => noticeStore.setState({ notices: others(text) })

export const notify = (text: string, action?: Notice['action']): void =>
  noticeStore.setState({ notices: [...others(text), { text, action }].slice(-MOST_NOTICES) })

const BRIEF_NEWS_MS = 4000

/** News that offers no way on goes by itself. */
export function announce(news?: Notice): void {
  noticeStore.setState({ news })
  if (news && !news.link)
    setTimeout(() => noticeStore.getState().news === news && announce(), BRIEF_NEWS_MS)
}

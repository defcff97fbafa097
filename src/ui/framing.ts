import { createContext, type ReactNode, use } from 'react'

/** Shows a view's charts in another frame: a lesson, a presentation or an embedded page. */
export interface Surround {
  /** In place of the view's own. */
  rail: ReactNode
  /** The titles of the charts and tables to show, if not all. */
  charts?: string[]
  hasToolbar?: boolean
}

export const Framing = createContext<Surround | undefined>(undefined)

export const useIsShown = (title: string): boolean => use(Framing)?.charts?.includes(title) ?? true

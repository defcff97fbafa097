// Figures for other values of a slider. Unseen copies of the view work them out, so any slider can be
// swept or filmed in any view, and no view knows of it.
import { createContext } from 'react'
import { createStore } from 'zustand/vanilla'
import type { Scene } from '../../scene/schema.ts'
import type { Figure } from '../../figure/figure.ts'

/** Which copy this is: the index of a sweep's value, or the one that works out a film's frames. */
export type Copy = number | 'film'

export const CopyContext = createContext<Copy | undefined>(undefined)

export interface Report {
  figure: Figure
  scene: Scene
  isPending: boolean
}

/** By a chart's title, and then by copy. */
export const reportStore = createStore<Record<string, Partial<Record<Copy, Report>> | undefined>>(
  () => ({}),
)

export function report(title: string, copy: Copy, latest: Report | undefined): void {
  reportStore.setState((all) => ({ [title]: { ...all[title], [copy]: latest } }))
}

/** The frame that is wanted next. */
export const filmStore = createStore<{ scene?: Scene }>(() => ({}))

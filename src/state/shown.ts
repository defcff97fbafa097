import { createStore } from 'zustand/vanilla'
import type { Chart } from '../charts/chart.ts'

/** The charts of the open tab. */
export const shownStore = createStore<{ charts: Chart[] }>(() => ({ charts: [] }))

import type { ReactElement } from 'react'
import { createStore } from 'zustand/vanilla'
import { notify } from '../state/notices.ts'

/** One dialog at a time. */
export const dialogStore = createStore<{ dialog?: ReactElement; serial: number }>(() => ({
  serial: 0,
}))

/** Its code loads when it is first asked for. */
export function showDialog(loading: Promise<ReactElement>): void {
  loading.then(
    (dialog) => dialogStore.setState(({ serial }) => ({ dialog, serial: serial + 1 })),
    () => notify('That window did not load. Check the connection and reload.'),
  )
}

export const closeDialog = (): void => dialogStore.setState({ dialog: undefined })

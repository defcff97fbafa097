import { createStore } from 'zustand/vanilla'

export const presentStore = createStore(() => ({ isPresenting: false }))

export function setPresenting(isPresenting: boolean): void {
  const page = document.documentElement
  page.toggleAttribute('data-presenting', isPresenting)
  presentStore.setState({ isPresenting })
  // A browser that has no full screen, or refuses it, presents in its window.
  if (isPresenting) page.requestFullscreen?.().catch(() => {})
  else if (document.fullscreenElement) void document.exitFullscreen()
}

export function connectPresenting(): void {
  document.addEventListener(
    'fullscreenchange',
    () => document.fullscreenElement || setPresenting(false),
  )
  addEventListener(
    'keydown',
    ({ key, target }) => {
      const isTaken = (target as Element).closest?.('dialog, .popover, [data-typing]')
      if (key === 'Escape' && !isTaken) setPresenting(false)
    },
    { capture: true },
  )
}

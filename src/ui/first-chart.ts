const LONGEST_WAIT_MS = 3000

let announce: () => void

/** Settles when a chart has been drawn, so that lesser things can wait to load until then. */
export const firstChart = new Promise<void>((resolve) => {
  announce = resolve
  setTimeout(resolve, LONGEST_WAIT_MS)
})

export const announceChart = (): void => announce()

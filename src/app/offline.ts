// After one visit the site works with no network. A new version waits until every tab of the old one
// has closed, so that no page ever mixes the code of two.
import { notify } from '../state/notices.ts'
import { firstChart } from '../ui/first-chart.ts'

/** Leaves the network to what the page itself still needs. */
const DELAY_MS = 1500

async function register(): Promise<void> {
  const registration = await navigator.serviceWorker.register('./sw.js')
  const tell = (): void => {
    if (registration.waiting && registration.active) {
      notify(
        'A new version is ready. It opens once you have closed every Smile Lab tab, and your scene is kept.',
      )
    }
  }
  tell()
  registration.addEventListener('updatefound', () =>
    registration.installing?.addEventListener('statechange', tell),
  )
}

export function connectOffline(): void {
  if (!import.meta.env.PROD || !('serviceWorker' in navigator)) return
  // Where a browser refuses, the site still works online.
  void firstChart.then(() => setTimeout(() => register().catch(() => {}), DELAY_MS))
}

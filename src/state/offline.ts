// After one visit the site works with no network. A new version waits until the user asks for it, or
// until every tab of the old one has closed, so that no page mixes the code of two unawares.
import { NewerError } from '../scene/parse.ts'
import { notify } from './notices.ts'

/** Another tab has let a new version in, and this page is still the old one. */
let isOutdated = false

/** Undefined if it could not be installed. */
async function installed(worker: ServiceWorker): Promise<ServiceWorker | undefined> {
  while (worker.state === 'installing')
    await new Promise((resolve) => worker.addEventListener('statechange', resolve, { once: true }))
  return worker.state === 'redundant' ? undefined : worker
}

async function updateNow(link = location.href): Promise<void> {
  function reload(): void {
    if (link !== location.href) history.pushState(null, '', link)
    location.reload()
  }
  const registration = await navigator.serviceWorker?.getRegistration().catch(() => undefined)
  if (!registration?.active || isOutdated) return reload()
  await registration.update().catch(() => {})
  const coming = registration.installing ?? registration.waiting
  const worker = coming && (await installed(coming))
  if (!worker) {
    return notify(
      'No newer version could be fetched. Check the connection, or ask the sender which site they used.',
      offerUpdate(link),
    )
  }
  worker.addEventListener('statechange', () => worker.state === 'activated' && reload())
  isOutdated = true
  worker.postMessage({ type: 'SKIP_WAITING' })
}

const offerUpdate = (link?: string) => ({ label: 'Update now', run: () => void updateNow(link) })

/** Says why something did not open. If a newer version may open it, it offers that, and then `link`. */
export const notifyUnopened = (subject: string, error: unknown, link?: string): void =>
  notify(
    `${subject} could not be opened. ${(error as Error).message}`,
    error instanceof NewerError ? offerUpdate(link) : undefined,
  )

export async function workOffline(): Promise<void> {
  const { serviceWorker } = navigator
  let controller = serviceWorker.controller
  serviceWorker.addEventListener('controllerchange', () => {
    if (controller && !isOutdated) {
      isOutdated = true
      notify('Smile Lab was updated in another tab. Your scene is kept.', offerUpdate())
    }
    controller = serviceWorker.controller
  })
  const registration = await serviceWorker.register('./sw.js')
  const tell = (): void => {
    if (registration.waiting && registration.active && !isOutdated)
      notify('A new version is ready. Your scene is kept.', offerUpdate())
  }
  tell()
  registration.addEventListener('updatefound', () =>
    registration.installing?.addEventListener('statechange', tell),
  )
}

import { type ComponentType, lazy } from 'react'

/** A component whose code loads when it is first shown. */
export const later = <Props extends object>(
  load: () => Promise<ComponentType<Props>>,
): ComponentType<Props> =>
  lazy(() =>
    load().then(
      (Page) => ({ default: Page }),
      () => Promise.reject(new Error('its code did not load. Check the connection and reload.')),
    ),
  )

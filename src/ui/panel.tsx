import type { ReactElement, ReactNode } from 'react'

/** A titled group of controls in the rail. */
export function Panel({
  title,
  aside,
  children,
}: {
  title: string
  aside?: string | false | 0
  children: ReactNode
}): ReactElement {
  return (
    <section className="card" aria-label={title}>
      <h2>
        {title} {aside && <span>{aside}</span>}
      </h2>
      {children}
    </section>
  )
}

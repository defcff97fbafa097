import type { ReactElement, ReactNode } from 'react'

/** A titled group of controls in the rail. */
export function Panel({ title, children }: { title: string; children: ReactNode }): ReactElement {
  return (
    <section className="card" aria-label={title}>
      <h2>{title}</h2>
      {children}
    </section>
  )
}

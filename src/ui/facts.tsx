import type { ReactElement } from 'react'

interface Fact {
  term: string
  value: string
  meaning: string
}

/** A few numbers that sum up the charts under them. */
export function Facts({ facts }: { facts: Fact[] }): ReactElement {
  return (
    <dl className="facts">
      {facts.map(({ term, value, meaning }) => (
        <div key={term}>
          <dt>{term}</dt>
          <dd>
            <b>{value}</b> <span>{meaning}</span>
          </dd>
        </div>
      ))}
    </dl>
  )
}

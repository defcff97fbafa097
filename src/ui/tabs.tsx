import type { KeyboardEvent, ReactElement } from 'react'

export interface Topics<Topic extends string> {
  names: Partial<Record<Topic, string>>
  current: Topic
  onChange(topic: Topic): void
}

export const TOPIC_PANEL = 'topic-panel'

/** A topic may bring a workspace of its own, whose tabs must then take the focus over. */
let hasLostFocus = false

function keepFocus(list: HTMLElement | null): () => void {
  const current = list!.querySelector<HTMLElement>('[aria-selected=true]')
  requestAnimationFrame(() => current?.scrollIntoView({ block: 'nearest', inline: 'center' }))
  if (hasLostFocus) current?.focus()
  hasLostFocus = false
  return () => {
    hasLostFocus = list!.contains(document.activeElement)
  }
}

export function Tabs<Topic extends string>({
  names,
  current,
  onChange,
}: Topics<Topic>): ReactElement {
  const topics = Object.keys(names) as Topic[]

  function move(event: KeyboardEvent<HTMLElement>): void {
    const at = topics.indexOf(current)
    const to = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: -1 }[event.key]
    if (to === undefined) return
    const index = (to + topics.length) % topics.length
    event.preventDefault()
    event.currentTarget.querySelectorAll('button')[index].focus()
    onChange(topics[index])
  }

  return (
    <div ref={keepFocus} className="tabs" role="tablist" aria-label="Topics" onKeyDown={move}>
      {topics.map((topic) => (
        <button
          key={topic}
          type="button"
          role="tab"
          aria-selected={topic === current}
          aria-controls={TOPIC_PANEL}
          tabIndex={topic === current ? 0 : -1}
          onClick={() => onChange(topic)}
        >
          {names[topic]}
        </button>
      ))}
    </div>
  )
}

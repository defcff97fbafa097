import type { ReactElement, ReactNode } from 'react'
import { Tabs, TOPIC_PANEL, type Topics } from './tabs.tsx'

export type Arrangement = 'row' | 'main-first' | 'square' | 'over-table'

interface WorkspaceProps<Topic extends string> {
  rail: ReactNode
  topics?: Topics<Topic>
  toolbar?: ReactNode
  /** What to look at, or figures that sum the charts up. */
  lead?: ReactNode
  /** `main-first` gives the first chart a row of its own. */
  arrangement?: Arrangement
  children: ReactNode
}

/** The frame of every view: controls in a rail, and charts that stay in sight while it scrolls. */
export function Workspace<Topic extends string>(props: WorkspaceProps<Topic>): ReactElement {
  const { topics, toolbar, lead, arrangement = 'row' } = props
  const panel = topics && {
    role: 'tabpanel',
    id: TOPIC_PANEL,
    'aria-label': topics.names[topics.current],
  }
  return (
    <main className="workspace">
      <section className="rail" aria-label="Controls">
        {props.rail}
      </section>
      <div className="stage">
        <div className="toolbar">
          {topics && <Tabs {...topics} />}
          {toolbar}
        </div>
        <div className="topic" key={topics?.current} {...panel}>
          {lead && <div className="lead">{lead}</div>}
          <div className={`charts ${arrangement}`}>{props.children}</div>
        </div>
      </div>
    </main>
  )
}

import { type ReactElement, type ReactNode, use } from 'react'
import { VariantScene } from '../scene/use-scene.ts'
import { Framing } from './framing.ts'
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
  const surround = use(Framing)
  if (use(VariantScene)) return <>{props.children}</>
  const {
    topics,
    toolbar,
    lead,
    rail,
    arrangement = 'row',
  }: Partial<typeof props> = surround
    ? {
        rail: surround.rail,
        toolbar: surround.hasToolbar && props.toolbar,
        arrangement: surround.charts ? 'row' : props.arrangement,
      }
    : props
  const panel = topics && {
    role: 'tabpanel',
    id: TOPIC_PANEL,
    'aria-label': topics.names[topics.current],
  }
  return (
    <main className={rail ? 'workspace' : 'workspace no-rail'}>
      {rail && (
        <section className="rail" aria-label="Controls">
          {rail}
        </section>
      )}
      <div className="stage">
        {(topics || toolbar) && (
          <div className="toolbar">
            {topics && <Tabs {...topics} />}
            {toolbar}
          </div>
        )}
        <div className="topic" key={props.topics?.current} {...panel}>
          {lead && <div className="lead">{lead}</div>}
          <div className={`charts ${arrangement}`}>{props.children}</div>
        </div>
      </div>
    </main>
  )
}

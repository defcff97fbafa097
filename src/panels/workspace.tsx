import type { ReactElement, ReactNode } from 'react'
import type { Tab } from '../charts/chart.ts'
import { Tabs, TOPIC_PANEL, type Topics } from '../ui/tabs.tsx'
import { useIsNarrow } from '../ui/use-is-narrow.ts'

interface WorkspaceProps extends Pick<Tab, 'arrangement'> {
  rail: ReactNode
  /** Its rail has only sliders, which go under the chart where there is little room. */
  isStaged?: boolean
  topics?: Topics<string>
  toolbar?: ReactNode
  /** What to look at, or figures that sum the charts up. */
  lead?: ReactNode
  children: ReactNode
}

/** The frame of every view: controls in a rail, and charts that stay in sight while it scrolls. */
export function Workspace(props: WorkspaceProps): ReactElement {
  const { topics, toolbar, lead, rail, arrangement = 'row' } = props
  const isNarrow = useIsNarrow()
  const panel = topics && {
    role: 'tabpanel',
    id: TOPIC_PANEL,
    'aria-label': topics.names[topics.current],
  }
  const leading = lead && <div className="lead">{lead}</div>
  // With little room the charts keep it all, and the rest scrolls with the controls.
  const onStage = !isNarrow && toolbar
  return (
    <main className={rail ? 'workspace' : 'workspace no-rail'} data-staged={props.isStaged}>
      {rail && (
        <section className="rail" aria-label="Controls">
          {isNarrow && leading}
          {isNarrow && toolbar && <div className="toolbar">{toolbar}</div>}
          {rail}
          {!props.isStaged && (
            <a className="sources" href="./notices.txt" target="_blank" rel="noreferrer">
              Sources and licences
            </a>
          )}
        </section>
      )}
      <div className="stage">
        {(topics || onStage) && (
          <div className="toolbar">
            {topics && <Tabs {...topics} />}
            {onStage && <div className="controls">{onStage}</div>}
          </div>
        )}
        <div className="topic" {...panel}>
          {!isNarrow && leading}
          <div className={`charts ${arrangement}`} id="charts" tabIndex={-1}>
            {props.children}
          </div>
        </div>
      </div>
    </main>
  )
}

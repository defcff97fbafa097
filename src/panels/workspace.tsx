import { type ReactElement, type ReactNode, use } from 'react'
import { VariantScene } from '../state/use-scene.ts'
import { Framing } from '../ui/framing.ts'
import { Tabs, TOPIC_PANEL, type Topics } from '../ui/tabs.tsx'
import { useIsNarrow } from '../ui/use-is-narrow.ts'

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
  const isNarrow = useIsNarrow()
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
  const leading = lead && <div className="lead">{lead}</div>
  // With little room the charts keep it all, and the rest scrolls with the controls.
  const onStage = !isNarrow && toolbar
  return (
    <main className={rail ? 'workspace' : 'workspace no-rail'}>
      {rail && (
        <section className="rail" aria-label="Controls">
          {isNarrow && leading}
          {isNarrow && toolbar && <div className="toolbar">{toolbar}</div>}
          {rail}
        </section>
      )}
      <div className="stage">
        {(topics || onStage) && (
          <div className="toolbar">
            {topics && <Tabs {...topics} />}
            {onStage}
          </div>
        )}
        <div className="topic" key={props.topics?.current} {...panel}>
          {!isNarrow && leading}
          <div className={`charts ${arrangement}`}>{props.children}</div>
        </div>
      </div>
    </main>
  )
}

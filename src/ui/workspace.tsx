import type { ReactElement, ReactNode } from 'react'
import { Tab, TabList, TabPanel, Tabs } from 'react-aria-components'

interface Topics<Topic extends string> {
  names: Record<Topic, string>
  current: Topic
  onChange(topic: Topic): void
}

interface WorkspaceProps<Topic extends string> {
  rail: ReactNode
  topics?: Topics<Topic>
  toolbar?: ReactNode
  /** What to look at, or figures that sum the charts up. */
  lead?: ReactNode
  /** `main-first` gives the first chart a row of its own. */
  arrangement?: 'row' | 'main-first'
  children: ReactNode
}

/** The frame of every view: controls in a rail, and charts that stay in sight while it scrolls. */
export function Workspace<Topic extends string>(props: WorkspaceProps<Topic>): ReactElement {
  const { topics, toolbar, lead, arrangement = 'row' } = props
  const charts = (
    <>
      {lead && <div className="lead">{lead}</div>}
      <div className={`charts ${arrangement}`}>{props.children}</div>
    </>
  )
  return (
    <main className="workspace">
      <section className="rail" aria-label="Controls">
        {props.rail}
      </section>
      {topics ? (
        <Tabs
          className="stage"
          selectedKey={topics.current}
          onSelectionChange={(key) => topics.onChange(key as Topic)}
        >
          <div className="toolbar">
            <TabList className="tabs" aria-label="Topics">
              {Object.entries<string>(topics.names).map(([topic, name]) => (
                <Tab key={topic} id={topic}>
                  {name}
                </Tab>
              ))}
            </TabList>
            {toolbar}
          </div>
          <TabPanel className="topic" id={topics.current} key={topics.current}>
            {charts}
          </TabPanel>
        </Tabs>
      ) : (
        <div className="stage">
          <div className="toolbar">{toolbar}</div>
          <div className="topic">{charts}</div>
        </div>
      )}
    </main>
  )
}

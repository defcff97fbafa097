import { Trash2, Upload } from 'lucide-react'
import type { ReactElement, ReactNode } from 'react'
import { useStore } from 'zustand'
import { SAMPLE_NAMES } from '../../scene/data.ts'
import { type Dataset, datasetStore, findDataset } from '../../state/dataset-store.ts'
import { chooseDataset, removeDataset } from '../../state/datasets.ts'
import { useScene } from '../../state/use-scene.ts'
import { Button } from '../../ui/button.tsx'
import { Select } from '../../ui/choice.tsx'
import { Panel } from '../../ui/panel.tsx'
import { KIND_NAMES } from './names.ts'
import { showLoadDialog } from './show-load-dialog.tsx'

/** Chooses, loads and removes data of one kind. */
export function DataPanel({
  kind,
  children,
}: {
  kind: Dataset['kind']
  children?: ReactNode
}): ReactElement {
  const current = useScene(({ data }) => data[kind] && { id: data[kind].id, name: data[kind].name })
  const kept = useStore(datasetStore).all.filter(({ isRemoved }) => !isRemoved)
  const listed = [...kept.filter((each) => each.kind === kind), ...(current ? [current] : [])]
  const warnings = findDataset(current?.id)?.warnings ?? []
  return (
    <Panel title={KIND_NAMES[kind]}>
      <Select
        label="Data"
        options={{
          sample: SAMPLE_NAMES[kind],
          ...Object.fromEntries(listed.map(({ id, name }) => [id, name])),
        }}
        value={current?.id ?? 'sample'}
        onChange={(id) => chooseDataset(kind, findDataset(id))}
      />
      <div className="controls">
        <Button icon={Upload} onClick={() => showLoadDialog(kind)}>
          Load {kind}…
        </Button>
        {current && (
          <Button icon={Trash2} onClick={() => void removeDataset(kind, current.id)}>
            Remove data
          </Button>
        )}
      </div>
      {warnings.length > 0 && (
        <details className="remarks">
          <summary>How it was read</summary>
          <ul>
            {warnings.map((text, i) => (
              <li key={i}>{text}</li>
            ))}
          </ul>
        </details>
      )}
      {children}
    </Panel>
  )
}

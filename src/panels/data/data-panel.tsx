import { PenLine, Trash2, Upload } from 'lucide-react'
import type { ReactElement, ReactNode } from 'react'
import { useStore } from 'zustand'
import { MADE_UP_NAMES } from '../../quant/reference/made-up.ts'
import { quotesOf, SAMPLE_NAMES } from '../../scene/data.ts'
import { SKETCH } from '../../scene/sketch.ts'
import { type Dataset, datasetStore, findDataset } from '../../state/dataset-store.ts'
import { chooseDataset, removeDataset, showSketch } from '../../state/datasets.ts'
import { useScene, useSceneData } from '../../state/use-scene.ts'
import { formatNumber } from '../../text/numbers.ts'
import { Button } from '../../ui/button.tsx'
import { Select } from '../../ui/choice.tsx'
import { IconButton } from '../../ui/icon-button.tsx'
import { Panel } from '../../ui/panel.tsx'
import { KIND_NAMES } from './names.ts'
import { showLoadDialog } from './show-load-dialog.tsx'
import { SketchTable } from './sketch-table.tsx'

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
  const spot = useSceneData((scene) => kind === 'quotes' && quotesOf(scene)?.spot)
  const warnings = findDataset(current?.id)?.warnings ?? []
  return (
    <Panel title={KIND_NAMES[kind]} aside={spot && `spot ${formatNumber(spot)}`}>
      <Select
        label="Data"
        options={{
          sample: SAMPLE_NAMES[kind],
          ...(kind === 'quotes' && MADE_UP_NAMES),
          ...Object.fromEntries(listed.map(({ id, name }) => [id, name])),
        }}
        value={current?.id ?? 'sample'}
        onChange={(id) => chooseDataset(kind, id)}
      />
      <div className="controls">
        <Button icon={Upload} onClick={() => showLoadDialog(kind)}>
          Load {kind}…
        </Button>
        {kind === 'quotes' && current?.id !== SKETCH.id && (
          <Button icon={PenLine} aria-label="Sketch a smile" onClick={showSketch}>
            Sketch
          </Button>
        )}
        {current && !Object.hasOwn(MADE_UP_NAMES, current.id) && (
          <IconButton
            icon={Trash2}
            label="Remove data"
            onClick={() => void removeDataset(kind, current.id)}
          />
        )}
      </div>
      {kind === 'quotes' && <SketchTable />}
      {warnings.length > 0 && (
        <details className="remarks">
          <summary>How it was read, and what was dropped</summary>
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

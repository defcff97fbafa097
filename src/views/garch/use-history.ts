import { useEffect, useState } from 'react'
// The package's exports hide its data files, so the path goes round them.
import sampleUrl from '../../../node_modules/vega-datasets/data/sp500-2000.csv?url'
import { callJob } from '../../compute/jobs.ts'
import type { History } from '../../quant/fitting/history.ts'
import { absenceOf, findDataset, SAMPLE_NAMES } from '../../state/dataset-store.ts'
import { useDatasets, useScene } from '../../state/use-scene.ts'

export interface NamedHistory {
  name: string
  /** Without it and without a problem, it is on its way. */
  history?: History
  problem?: string
}

type Sample = Omit<NamedHistory, 'name'>

let sample: Sample | undefined

async function loadSample(): Promise<Sample> {
  try {
    const bytes = new Uint8Array(await (await fetch(sampleUrl)).arrayBuffer())
    const { result } = await callJob('previewPriceFiles', { files: [{ name: 'sp500.csv', bytes }] })
    const { dates, close, high, low } = result!
    return (sample ??= { history: Object.freeze({ dates, close, high, low }) })
  } catch {
    return { problem: 'The sample history did not load. Check the connection and reload.' }
  }
}

export function useHistory(): NamedHistory {
  const chosen = useScene().data.prices
  const isRead = useDatasets()
  const [loaded, setLoaded] = useState(sample)
  const wantsSample = !chosen && !loaded
  useEffect(() => {
    if (wantsSample) void loadSample().then(setLoaded)
  }, [wantsSample])

  if (!chosen) return { name: SAMPLE_NAMES.prices, ...loaded }
  const dataset = findDataset(chosen.id)
  if (dataset?.kind === 'prices') return { name: chosen.name, history: dataset.content }
  return { name: chosen.name, problem: isRead ? absenceOf(chosen.name) : undefined }
}

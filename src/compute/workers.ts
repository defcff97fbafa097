import { type Remote, wrap } from 'comlink'
import workerUrl from '../../workers/quant.ts?worker&url'
import type { Work } from '../jobs/index.ts'
import { createPool, type Spawn } from './pool.ts'

const MOST_WORKERS = 16

const spawn: Spawn<Remote<Work>> = (onReady, onCrash) => {
  const worker = new Worker(workerUrl, { type: 'module' })
  worker.addEventListener('message', onReady, { once: true })
  worker.addEventListener('messageerror', onCrash)
  worker.addEventListener('error', (event) => {
    event.preventDefault()
    onCrash()
  })
  return { api: wrap<Work>(worker), terminate: () => worker.terminate() }
}

export const pool = createPool(spawn, Math.min(navigator.hardwareConcurrency || 2, MOST_WORKERS))

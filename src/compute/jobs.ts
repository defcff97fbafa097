import { type Remote, wrap } from 'comlink'
import type { Jobs } from '../../workers/quant.ts'
import { createPool, type Spawn } from './pool.ts'

export type JobName = keyof Jobs
export type InputOf<Name extends JobName> = Parameters<Jobs[Name]>[0]
export type OutputOf<Name extends JobName> = Awaited<ReturnType<Jobs[Name]>>

const MOST_WORKERS = 16

const spawn: Spawn<Remote<Jobs>> = (onReady, onCrash) => {
  const worker = new Worker(new URL('../../workers/quant.ts', import.meta.url), { type: 'module' })
  worker.addEventListener('message', onReady, { once: true })
  worker.addEventListener('messageerror', onCrash)
  worker.addEventListener('error', (event) => {
    event.preventDefault()
    onCrash()
  })
  return { api: wrap<Jobs>(worker), terminate: () => worker.terminate() }
}

const pool = createPool(spawn, Math.min(navigator.hardwareConcurrency || 2, MOST_WORKERS))

export function runJob<Name extends JobName>(
  name: Name,
  input: InputOf<Name>,
  signal?: AbortSignal,
): Promise<OutputOf<Name>> {
  type Call = (input: InputOf<Name>) => Promise<OutputOf<Name>>
  return pool.run((api) => (api[name] as unknown as Call)(input), signal)
}

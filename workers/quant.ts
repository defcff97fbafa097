import { expose } from 'comlink'
import { work, type Work } from '../src/jobs/index.ts'
import { pack } from '../src/jobs/packing.ts'

const start: Work['start'] = async (name, input) => {
  const started = await work.start(name, input)
  return { ...started, output: pack(started.output) }
}

expose({ ...work, start })
// A call to a worker that is still loading would never be answered.
postMessage('ready')

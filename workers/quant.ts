import { expose } from 'comlink'
import { work } from '../src/jobs/index.ts'

expose(work)
// A call to a worker that is still loading would never be answered.
postMessage('ready')

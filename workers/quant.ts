import { expose } from 'comlink'
import { smileCurves, termCurves, volSurface } from '../src/quant/analytics/curves.ts'
import { functionTable, varianceGammaDensities } from '../src/quant/analytics/function-tables.ts'
import { garchSteps, refinedSmile } from '../src/quant/analytics/garch-steps.ts'
import { garchStudy } from '../src/quant/analytics/garch-study.ts'
import { samplePaths } from '../src/quant/analytics/sample-paths.ts'
import { convergence, terminalHistogram } from '../src/quant/analytics/sampling-studies.ts'
import {
  openStudy,
  readStudy,
  type Refinement,
  type Study,
  type StudyInput,
  tallyChunk,
} from '../src/quant/analytics/study.ts'
import { typicalDeviation } from '../src/quant/analytics/typical-deviation.ts'

/** A job is a plain function, or a study whose answer may go on to be refined. */
const jobs = {
  convergence,
  functionTable,
  garchSteps,
  garchStudy,
  refinedSmile,
  samplePaths,
  smileCurves,
  termCurves,
  terminalHistogram,
  typicalDeviation,
  varianceGammaDensities,
  volSurface,
}

export type Jobs = typeof jobs

type AnyStudy = Study<StudyInput, unknown>

const api = {
  start(name: keyof Jobs, input: unknown): { output: unknown; refinement?: Refinement } {
    const job = jobs[name] as AnyStudy | ((input: unknown) => unknown)
    return typeof job === 'function' ? { output: job(input) } : openStudy(job, input as StudyInput)
  },
  tallyChunk,
  read: (name: keyof Jobs, input: unknown, refinement: Refinement): unknown =>
    readStudy(jobs[name] as AnyStudy, input as StudyInput, refinement),
}

export type Api = typeof api

expose(api)
// A call to a worker that is still loading would never be answered.
postMessage('ready')

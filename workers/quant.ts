import { fourierContour } from '../src/quant/analytics/contour.ts'
import { drawnTree } from '../src/quant/analytics/drawn-tree.ts'
import { greekCurves } from '../src/quant/analytics/greeks.ts'
import { methodTrials } from '../src/quant/analytics/method-trials.ts'
import { pdePicture } from '../src/quant/analytics/pde-picture.ts'
import { priceCurves } from '../src/quant/analytics/price-curves.ts'
import { geometricErrors, printedPrices } from '../src/quant/analytics/printed-tables.ts'
import type { Series } from '../src/quant/analytics/series.ts'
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

/** A job is a plain function, or a study or a series, whose first answer may go on to be refined. */
const jobs = {
  convergence,
  drawnTree,
  fourierContour,
  functionTable,
  garchSteps,
  garchStudy,
  geometricErrors,
  greekCurves,
  methodTrials,
  pdePicture,
  priceCurves,
  printedPrices,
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

type AnySeries = Series<unknown, unknown, unknown>

interface Start {
  output: unknown
  refinement?: Refinement
  series?: { count: number; first: unknown }
}

const api = {
  start(name: keyof Jobs, input: unknown): Start {
    const job = jobs[name] as AnyStudy | AnySeries | ((input: unknown) => unknown)
    if (typeof job === 'function') return { output: job(input) }
    if ('read' in job) return openStudy(job, input as StudyInput)
    const [count, first] = [job.count(input), job.part(input, 0)]
    return { output: job.gather(input, [first]), ...(count > 1 && { series: { count, first } }) }
  },
  tallyChunk,
  read: (name: keyof Jobs, input: unknown, refinement: Refinement): unknown =>
    readStudy(jobs[name] as AnyStudy, input as StudyInput, refinement),
  part: (name: keyof Jobs, input: unknown, index: number): unknown =>
    (jobs[name] as AnySeries).part(input, index),
  gather: (name: keyof Jobs, input: unknown, parts: unknown[]): unknown =>
    (jobs[name] as AnySeries).gather(input, parts),
}

export type Api = typeof api

expose(api)
// A call to a worker that is still loading would never be answered.
postMessage('ready')

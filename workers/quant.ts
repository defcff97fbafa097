import { expose } from 'comlink'
import { smileCurves, termCurves, volSurface } from '../src/quant/analytics/curves.ts'
import { functionTable, varianceGammaDensities } from '../src/quant/analytics/function-tables.ts'
import { garchStudy } from '../src/quant/analytics/garch-study.ts'
import { typicalDeviation } from '../src/quant/analytics/typical-deviation.ts'

const jobs = {
  functionTable,
  garchStudy,
  smileCurves,
  termCurves,
  typicalDeviation,
  varianceGammaDensities,
  volSurface,
}

export type Jobs = typeof jobs

expose(jobs)
// A call to a worker that is still loading would never be answered.
postMessage('ready')

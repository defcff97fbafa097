import { expose } from 'comlink'
import { smileCurves, termCurves, volSurface } from '../src/jobs/curves.ts'
import { openStudy, readStudy, type Refinement, type Study, tallyChunk } from '../src/jobs/study.ts'
import { typicalDeviation } from '../src/jobs/typical-deviation.ts'
import type { StudyInput } from '../src/quant/analytics/choice.ts'
import type { Series } from '../src/quant/analytics/series.ts'

const firstJobs = { smileCurves, termCurves, typicalDeviation, volSurface }

/** A job is a plain function, or a study or a series, whose first answer may go on to be refined. */
export type Jobs = typeof firstJobs & typeof import('../src/jobs/later-jobs.ts')

type AnyStudy = Study<StudyInput, unknown>
type AnySeries = Series<unknown, unknown, unknown>

async function jobNamed<Job>(name: keyof Jobs): Promise<Job> {
  const jobs: Partial<Jobs> =
    name in firstJobs
      ? firstJobs
      : await import('../src/jobs/later-jobs.ts').catch(() => {
          throw new Error(
            'The code for this calculation did not load. Check the connection and reload.',
          )
        })
  return jobs[name] as Job
}

interface Start {
  output: unknown
  refinement?: Refinement
  series?: { count: number; first: unknown }
}

const api = {
  async start(name: keyof Jobs, input: unknown): Promise<Start> {
    const job = await jobNamed<AnyStudy | AnySeries | ((input: unknown) => unknown)>(name)
    if (typeof job === 'function') return { output: await job(input) }
    if ('read' in job) return openStudy(job, input as StudyInput)
    const [count, first] = [job.count(input), job.part(input, 0)]
    return { output: job.gather(input, [first]), ...(count > 1 && { series: { count, first } }) }
  },
  tallyChunk,
  read: async (name: keyof Jobs, input: unknown, refinement: Refinement): Promise<unknown> =>
    readStudy(await jobNamed<AnyStudy>(name), input as StudyInput, refinement),
  part: async (name: keyof Jobs, input: unknown, index: number): Promise<unknown> =>
    (await jobNamed<AnySeries>(name)).part(input, index),
  gather: async (name: keyof Jobs, input: unknown, parts: unknown[]): Promise<unknown> =>
    (await jobNamed<AnySeries>(name)).gather(input, parts),
}

export type Api = typeof api

expose(api)
// A call to a worker that is still loading would never be answered.
postMessage('ready')

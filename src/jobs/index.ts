// What a worker can be asked. A job is a plain function, or a study or a series, whose first answer
// may go on to be refined.
import type { StudyInput } from '../quant/analytics/choice.ts'
import type { Series } from '../quant/analytics/series.ts'
import { smileCurves, termCurves, volSurface } from './curves.ts'
import { openStudy, readStudy, type Refinement, type Study, tallyChunk } from './study.ts'
import { typicalDeviation } from './typical-deviation.ts'

const firstJobs = { smileCurves, termCurves, typicalDeviation, volSurface }

type Jobs = typeof firstJobs & typeof import('./later-jobs.ts')

export type JobName = keyof Jobs

type Signature<Job> =
  Job extends Study<infer Input, infer Output>
    ? (input: Input) => Output
    : Job extends Pick<Series<infer Input, never, infer Output>, 'gather'>
      ? (input: Input) => Output
      : Extract<Job, (input: never) => unknown>

export type InputOf<Name extends JobName> = Parameters<Signature<Jobs[Name]>>[0]
export type OutputOf<Name extends JobName> = Awaited<ReturnType<Signature<Jobs[Name]>>>

type AnyStudy = Study<StudyInput, unknown>
type AnySeries = Series<unknown, unknown, unknown>

async function jobNamed<Job>(name: JobName): Promise<Job> {
  const jobs: Partial<Jobs> =
    name in firstJobs
      ? firstJobs
      : await import('./later-jobs.ts').catch(() => {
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

export const work = {
  async start(name: JobName, input: unknown): Promise<Start> {
    const job = await jobNamed<AnyStudy | AnySeries | ((input: unknown) => unknown)>(name)
    if (typeof job === 'function') return { output: await job(input) }
    if ('read' in job) return openStudy(job, input as StudyInput)
    const [count, first] = [job.count(input), job.part(input, 0)]
    return { output: job.gather(input, [first]), ...(count > 1 && { series: { count, first } }) }
  },
  tallyChunk,
  read: async (name: JobName, input: unknown, refinement: Refinement): Promise<unknown> =>
    readStudy(await jobNamed<AnyStudy>(name), input as StudyInput, refinement),
  part: async (name: JobName, input: unknown, index: number): Promise<unknown> =>
    (await jobNamed<AnySeries>(name)).part(input, index),
  gather: async (name: JobName, input: unknown, parts: unknown[]): Promise<unknown> =>
    (await jobNamed<AnySeries>(name)).gather(input, parts),
}

export type Work = typeof work

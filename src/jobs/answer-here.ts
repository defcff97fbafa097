// Answers a task's requests on this thread.
import { addTally } from '../quant/methods/monte-carlo/chunks.ts'
import { type Answer, attempt, type Request, type Task } from './ask.ts'
import { type JobName, work } from './index.ts'

async function finish(job: JobName, input: unknown): Promise<unknown> {
  const { output, refinement, series } = await work.start(job, input)
  if (refinement) {
    const { plan, chunks, tally } = refinement
    for (let chunk = 1; chunk < chunks; chunk++) addTally(tally, work.tallyChunk({ plan, chunk }))
    return work.read(job, input, refinement)
  }
  if (!series) return output
  const parts = [series.first]
  while (parts.length < series.count) parts.push(await work.part(job, input, parts.length))
  return work.gather(job, input, parts)
}

type Answerer = <Result extends object>(task: Task<Result>) => Promise<Result>

/** Its tasks share their jobs. A `rough` one stops at each job's first answer, as the page first shows it. */
export function answererHere(how?: 'rough'): Answerer {
  const answers = new Map<string, Answer<unknown>>()
  const answerTo = ({ job, input }: Request): Promise<Answer<unknown>> =>
    (how ? work.start(job, input).then(({ output }) => output) : finish(job, input)).then(
      (output) => ({ output }),
      ({ message }: Error) => ({ problem: message }),
    )
  return async (task) => {
    for (;;) {
      const { result, requests } = attempt(task, (key) => answers.get(key))
      if (result) return result
      for (const [key, request] of requests)
        if (!answers.has(key)) answers.set(key, await answerTo(request))
    }
  }
}

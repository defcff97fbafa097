// A pure function gets the results of jobs by being called again until all that it asks is answered.
import type { InputOf, JobName, OutputOf } from './index.ts'

/** An output, or the reason for none. It has neither while the job is under way. */
export interface Answer<Output> {
  output?: Output
  problem?: string
}

export interface Ask {
  <Name extends JobName>(job: Name, input: InputOf<Name>): Answer<OutputOf<Name>>
  /** For answers that later requests depend on: the caller goes on only once they have all come. */
  first<Name extends JobName>(job: Name, inputs: InputOf<Name>[]): Answer<OutputOf<Name>>[]
}

export interface Request {
  /** Equal for equal requests. */
  key: string
  job: JobName
  input: unknown
}

export type Task<Result> = (ask: Ask) => Result

interface Attempt<Result> {
  /** Only if every request was answered. */
  result?: Result
  requests: Map<string, Request>
  /** It stopped to wait, and may have more to ask. */
  isCutShort: boolean
}

let objectsNumbered = 0
const numbers = new WeakMap<object, number>()

/** Loaded data is frozen and can be long, so it is told apart by identity. */
function keyPart(value: unknown, grids: Map<unknown, string>): unknown {
  if (typeof value !== 'object' || value === null) return value
  if (Object.isFrozen(value)) {
    if (!numbers.has(value)) numbers.set(value, ++objectsNumbered)
    return `#${numbers.get(value)}`
  }
  if (!Array.isArray(value) || typeof value[0] !== 'number') return value
  // A grid is written once for all the cards, and with no call here for each number.
  if (!grids.has(value)) grids.set(value, value.join())
  return grids.get(value)
}

const WAIT = Symbol('wait')

export function attempt<Result>(
  task: Task<Result>,
  answerTo: (key: string) => Answer<unknown> | undefined,
): Attempt<Result> {
  const requests = new Map<string, Request>()
  const grids = new Map<unknown, string>()
  let unanswered = 0

  function ask<Name extends JobName>(job: Name, input: InputOf<Name>): Answer<OutputOf<Name>> {
    const key = JSON.stringify([job, input], (_, value) => keyPart(value, grids))
    requests.set(key, { key, job, input })
    const answer = answerTo(key)
    if (!answer) unanswered++
    return (answer ?? {}) as Answer<OutputOf<Name>>
  }
  ask.first = <Name extends JobName>(job: Name, inputs: InputOf<Name>[]) => {
    const before = unanswered
    const answers = inputs.map((input) => ask(job, input))
    if (unanswered > before) throw WAIT
    return answers
  }

  try {
    const result = task(ask)
    return { result: unanswered === 0 ? result : undefined, requests, isCutShort: false }
  } catch (thrown) {
    if (thrown !== WAIT) throw thrown
    return { requests, isCutShort: true }
  }
}

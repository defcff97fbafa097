// Answers a task's requests on the workers. react-query holds each answer for as long as some task
// wants it, so equal requests are computed once.
import { QueryClient, QueryObserver } from '@tanstack/react-query'
import { type Answer, attempt, type Request, type Task } from '../jobs/ask.ts'
import { runJob } from './jobs.ts'

type AnyAnswer = Answer<unknown>

const client = new QueryClient({
  defaultOptions: {
    // Nothing here uses the network, and a drag would fill a cache with values seen once.
    queries: {
      networkMode: 'always',
      gcTime: Infinity,
      retry: false,
      structuralSharing: false,
      staleTime: Infinity,
      queryKeyHashFn: ([key]) => key as string,
    },
  },
})

const queryOf = (key: string) => client.getQueryCache().get<AnyAnswer>(key)

/** Returns what ends the watch. A job that nobody watches is dropped, and its answer forgotten. */
function watch({ key, job, input }: Request, onChange: () => void): () => void {
  async function queryFn({ signal }: { signal: AbortSignal }): Promise<AnyAnswer> {
    let answer: AnyAnswer = {}
    await runJob(job, input, signal, (output) => {
      if (!signal.aborted) client.setQueryData([key], (answer = { output }))
    }).catch(({ message }: Error) => (answer = { problem: message }))
    return answer
  }
  const observer = new QueryObserver(client, { queryKey: [key], queryFn })
  const unsubscribe = observer.subscribe(onChange)
  return () => {
    const query = observer.getCurrentQuery()
    unsubscribe()
    if (query.getObserversCount() === 0) client.getQueryCache().remove(query)
  }
}

export interface Progress<Result> {
  result?: Result
  /** The result is not yet that of the newest task. */
  isPending: boolean
  /** Some of its simulations are still under way. */
  isSharpening?: boolean
  error?: unknown
}

export interface Driver<Result> {
  /**
   * The newest task wins. One that `follows` another, as in a drag, lets that finish first, or
   * nothing would show for as long as the slider moves faster than the workers.
   */
  run(task: Task<Result>, follows?: boolean): void
  stop(): void
}

/** A result rests on the answers to one task alone, so its words are true of all its curves. */
export function createDriver<Result>(report: (progress: Progress<Result>) => void): Driver<Result> {
  const watches = new Map<string, () => void>()
  let current: { task: Task<Result>; follows: boolean; isDone?: boolean } | undefined
  let next: typeof current
  let [progress, answersSeen]: [Progress<Result>, unknown[]] = [{ isPending: true }, []]
  let isScheduled = false

  const answersNow = (): unknown[] => [...watches.keys()].map((key) => queryOf(key)?.state.data)
  const isSharpening = (): boolean =>
    [...watches.keys()].some((key) => queryOf(key)?.state.fetchStatus === 'fetching')

  function onChange(): void {
    if (isScheduled) return
    isScheduled = true
    queueMicrotask(() => {
      isScheduled = false
      const answers = answersNow()
      if (!current || answers.includes(undefined)) return
      if (answers.some((answer, i) => answer !== answersSeen[i])) advance()
      else if (progress.isSharpening && !isSharpening())
        report((progress = { ...progress, isSharpening: false }))
    })
  }

  function release(isWanted: (key: string) => boolean): void {
    for (const [key, end] of watches) {
      if (isWanted(key)) continue
      watches.delete(key)
      end()
    }
  }

  function step(task: Task<Result>): Progress<Result> {
    const { result, requests, isCutShort } = attempt(task, (key) => queryOf(key)?.state.data)
    release((key) => requests.has(key) || (isCutShort && queryOf(key)?.state.data !== undefined))
    for (const [key, request] of requests) {
      if (!watches.has(key)) watches.set(key, watch(request, onChange))
    }
    answersSeen = answersNow()
    return { result, isPending: !result || !!next, isSharpening: isSharpening() }
  }

  function advance(): void {
    if (!current) return
    try {
      progress = step(current.task)
    } catch (error) {
      progress = { error, isPending: false }
    }
    current.isDone = progress.result !== undefined || progress.error !== undefined
    report(progress)
    if (current?.isDone && next) run(next.task, true)
  }

  function run(task: Task<Result>, follows = false): void {
    if (follows && current?.follows && !current.isDone) return void (next = { task, follows })
    ;[current, next] = [{ task, follows }, undefined]
    advance()
  }

  function stop(): void {
    current = next = undefined
    release(() => false)
  }

  return { run, stop }
}

/** The task's result, once its simulations have run to their end. */
export function complete<Result>(task: Task<Result>, signal?: AbortSignal): Promise<Result> {
  return new Promise((resolve, reject) => {
    const driver = createDriver<Result>(({ result, isSharpening, error }) => {
      if (error) reject(error)
      else if (result && !isSharpening) resolve(result)
      else return
      driver.stop()
    })
    signal?.addEventListener('abort', () => (driver.stop(), reject(signal.reason)))
    driver.run(task)
  })
}

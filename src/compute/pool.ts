// Hands jobs to workers one at a time, so that a job which is no longer wanted can still be dropped.

export interface PoolWorker<Api> {
  api: Api
  terminate(): void
}

/** Starts a worker, which reports when it can take jobs and if it dies. */
export type Spawn<Api> = (onReady: () => void, onCrash: () => void) => PoolWorker<Api>

export interface Pool<Api> {
  size: number
  /** Starts so many workers before any job asks for them. */
  prepare(count: number): void
  /**
   * An abort drops the job if it is still waiting; one that has started runs to its end. A job in
   * the background waits for all others.
   */
  run<Output>(
    call: (api: Api) => Promise<Output>,
    signal?: AbortSignal,
    rank?: 'background',
  ): Promise<Output>
}

interface Job<Api> {
  start(api: Api): Promise<void>
  reject(reason: unknown): void
  signal?: AbortSignal
  rank?: 'background'
  wasRetried: boolean
}

interface Member<Api> {
  worker: PoolWorker<Api>
  isReady: boolean
  job?: Job<Api>
}

const CRASHED_TWICE = 'The calculation crashed its worker twice. Change a value to try again.'
const CANNOT_LOAD = 'The calculation worker could not be loaded. Check the connection and reload.'

export function createPool<Api>(spawn: Spawn<Api>, size: number): Pool<Api> {
  const members = new Set<Member<Api>>()
  let queue: Job<Api>[] = []

  function retry(job: Job<Api>, reason: string): void {
    if (job.wasRetried) return job.reject(new Error(reason))
    queue.push({ ...job, wasRetried: true })
  }

  function bury(member: Member<Api>): void {
    if (!members.delete(member)) return
    member.worker.terminate()
    if (member.job) retry(member.job, CRASHED_TWICE)
    if (!member.isReady) {
      // The others serve the queue. Replacing a worker that cannot load would never end.
      if (members.size > 0) return
      for (const job of queue.splice(0)) retry(job, CANNOT_LOAD)
    }
    dispatch()
  }

  function recruit(): void {
    const onReady = (): void => {
      member.isReady = true
      dispatch()
    }
    const member: Member<Api> = { worker: spawn(onReady, () => bury(member)), isReady: false }
    members.add(member)
  }

  function dispatch(): void {
    for (const job of queue) if (job.signal?.aborted) job.reject(job.signal.reason)
    queue = queue.filter((job) => !job.signal?.aborted)
    queue.sort((a, b) => Number(a.rank === 'background') - Number(b.rank === 'background'))

    for (const member of members) {
      if (!member.isReady || member.job) continue
      member.job = queue.shift()
      void member.job?.start(member.worker.api).then(() => {
        member.job = undefined
        dispatch()
      })
    }
    const loading = [...members].filter((member) => !member.isReady).length
    for (let wanted = queue.length - loading; wanted > 0 && members.size < size; wanted--) recruit()
  }

  return {
    size,
    prepare(count) {
      while (members.size < Math.min(count, size)) recruit()
    },
    run: (call, signal, rank) =>
      new Promise((resolve, reject) => {
        const start = (api: Api): Promise<void> => call(api).then(resolve, reject)
        queue.push({ start, reject, signal, rank, wasRetried: false })
        dispatch()
      }),
  }
}

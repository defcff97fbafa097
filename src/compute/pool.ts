// Hands jobs to workers as they come free, so that a job which is no longer wanted can still be dropped.

/**
 * A job in the `background` waits for all others. One that is `quick` may wait at a worker, behind
 * others of its kind, since the page is often too busy to hand it over when its turn comes.
 */
export type Rank = 'background' | 'quick'

const MOST_AT_A_WORKER = 4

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
  /** An abort drops the job if no worker has it yet; else it runs to its end. */
  run<Output>(
    call: (api: Api) => Promise<Output>,
    signal?: AbortSignal,
    rank?: Rank,
  ): Promise<Output>
}

interface Job<Api> {
  start(api: Api): Promise<void>
  reject(reason: unknown): void
  signal?: AbortSignal
  rank?: Rank
  wasRetried: boolean
}

interface Member<Api> {
  worker: PoolWorker<Api>
  isReady: boolean
  jobs: Job<Api>[]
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
    const [running, ...waiting] = member.jobs
    if (running) retry(running, CRASHED_TWICE)
    queue.push(...waiting)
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
    const member: Member<Api> = {
      worker: spawn(onReady, () => bury(member)),
      isReady: false,
      jobs: [],
    }
    members.add(member)
  }

  const takerOf = (job: Job<Api>): Member<Api> | undefined =>
    [...members]
      .filter(({ isReady, jobs }) => isReady && jobs.length < MOST_AT_A_WORKER)
      .filter(({ jobs }) => jobs.every(({ rank }) => rank === 'quick' && job.rank === 'quick'))
      .sort((a, b) => a.jobs.length - b.jobs.length)[0]

  function hand(member: Member<Api>, job: Job<Api>): void {
    member.jobs.push(job)
    void job.start(member.worker.api).then(() => {
      member.jobs = member.jobs.filter((each) => each !== job)
      dispatch()
    })
  }

  function dispatch(): void {
    for (const job of queue) if (job.signal?.aborted) job.reject(job.signal.reason)
    queue = queue.filter((job) => !job.signal?.aborted)
    queue.sort((a, b) => Number(a.rank === 'background') - Number(b.rank === 'background'))

    for (let member; queue.length > 0 && (member = takerOf(queue[0]));) hand(member, queue.shift()!)
    const jobs = [...members].reduce((sum, member) => sum + member.jobs.length, queue.length)
    while (members.size < Math.min(jobs, size)) recruit()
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

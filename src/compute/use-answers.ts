import { QueryClient, type QueryFunctionContext, useQueries } from '@tanstack/react-query'
import { useState } from 'react'
import { createStore, useStore } from 'zustand'
import { type InputOf, type JobName, type OutputOf, runJob } from './jobs.ts'

const queryClient = new QueryClient({
  defaultOptions: {
    // Nothing here uses the network, and a drag would fill a cache with values seen once.
    queries: {
      networkMode: 'always',
      gcTime: 0,
      retry: false,
      refetchOnWindowFocus: false,
      structuralSharing: false,
      staleTime: Infinity,
    },
  },
})

/** An output or the reason for none, with the input that it answers. */
export interface Answer<Input, Output> {
  input: Input
  output?: Output
  problem?: string
}

export type AnswerOf<Name extends JobName> = Answer<InputOf<Name>, OutputOf<Name>>

/** A channel is one curve on screen: a newer input on it replaces an older one. */
export interface Request<Input> {
  channel: string
  /** Undefined while the input waits for another answer. */
  input: Input | undefined
}

export interface Answers<Name extends JobName> {
  /** The newest answer of each request's channel, which may belong to an earlier input. */
  answers: (AnswerOf<Name> | undefined)[]
  isPending: boolean
}

/** How many copies of the view are at work beside it. */
export const sharingStore = createStore(() => ({ copies: 0 }))

let requestsMade = 0
let objectsNumbered = 0
const numbers = new WeakMap<object, number>()

/** Loaded data is frozen and can be long, so it is told apart by identity. */
const keyOf = (input: unknown): string =>
  JSON.stringify([input], (_, value: unknown) => {
    if (typeof value !== 'object' || value === null || !Object.isFrozen(value)) return value
    if (!numbers.has(value)) numbers.set(value, ++objectsNumbered)
    return `#${numbers.get(value)}`
  })

export function useAnswers<Name extends JobName>(
  job: Name,
  requests: Request<InputOf<Name>>[],
): Answers<Name> {
  type Newest = AnswerOf<Name> & { order: number }
  const [newest, setNewest] = useState<Record<string, Newest | undefined>>({})

  // An answer that was overtaken is still shown if it is the newest so far. Otherwise a curve
  // would stand still for as long as a slider moves faster than the worker.
  async function ask(
    channel: string,
    input: InputOf<Name>,
    { queryKey, signal }: QueryFunctionContext,
  ): Promise<Newest | null> {
    const order = ++requestsMade
    let last: Newest | null = null
    function publish(result: Pick<Newest, 'output' | 'problem'>): void {
      const answer = (last = { order, input, ...result })
      if (!signal.aborted) queryClient.setQueryData(queryKey, answer)
      setNewest((all) => ((all[channel]?.order ?? 0) > order ? all : { ...all, [channel]: answer }))
    }
    try {
      await runJob(job, input, signal, (output) => publish({ output }))
    } catch (error) {
      if (!signal.aborted) publish({ problem: (error as Error).message })
    }
    return last
  }

  // The copies of a view that work out a sweep ask for much the same, and only the first to ask is told.
  const isShared = useStore(sharingStore, ({ copies }) => copies > 0)
  const queries = useQueries(
    {
      queries: requests.map(({ channel, input }) => ({
        queryKey: [job, channel, keyOf(input)],
        queryFn: (context: QueryFunctionContext) => ask(channel, input!, context),
        notifyOnChangeProps: isShared ? ['data' as const] : [],
        enabled: input !== undefined,
      })),
    },
    queryClient,
  )

  const answers = requests.map(({ channel }, i) => queries[i].data ?? newest[channel])
  const told = requests.findIndex(({ channel }, i) => isShared && answers[i] !== newest[channel])
  if (told >= 0) setNewest({ ...newest, [requests[told].channel]: answers[told] })
  const isPending = requests.some(
    ({ input }, i) => input === undefined || keyOf(input) !== keyOf(answers[i]?.input),
  )
  return { answers, isPending }
}

export function useAnswer<Name extends JobName>(
  job: Name,
  input: InputOf<Name> | undefined,
  channel: string = job,
): { answer: AnswerOf<Name> | undefined; isPending: boolean } {
  const { answers, isPending } = useAnswers(job, [{ channel, input }])
  return { answer: answers[0], isPending }
}

import { expect, test } from 'vitest'
import { createPool } from './pool.ts'

const settle = () => new Promise((resolve) => setTimeout(resolve))

function fakePool(size) {
  const workers = []
  const pool = createPool((ready, crash) => {
    const worker = { ready, crash, jobs: [], isTerminated: false }
    workers.push(worker)
    return {
      api: (name) => new Promise((finish, fail) => worker.jobs.push({ name, finish, fail })),
      terminate: () => (worker.isTerminated = true),
    }
  }, size)
  return { workers, run: (name, signal, rank) => pool.run((api) => api(name), signal, rank) }
}

test('a job waits until its worker has loaded', async () => {
  const { workers, run } = fakePool(2)
  const result = run('a')
  expect(workers[0].jobs).toEqual([])
  workers[0].ready()
  workers[0].jobs[0].finish(1)
  expect(await result).toBe(1)
})

test('jobs spread over no more workers than the size', () => {
  const { workers, run } = fakePool(2)
  for (const name of 'abc') void run(name)
  for (const worker of workers) worker.ready()
  expect(workers.map(({ jobs }) => jobs.map(({ name }) => name))).toEqual([['a'], ['b']])
})

test('quick jobs wait at the workers, but never behind or ahead of a slow one', async () => {
  const { workers, run } = fakePool(3)
  const names = () => workers.map(({ jobs }) => jobs.map(({ name }) => name).join(''))
  for (const name of 'Sab') void run(name, undefined, name === 'S' ? undefined : 'quick')
  for (const worker of workers) worker.ready()
  for (const name of 'cde') void run(name, undefined, 'quick')
  void run('T')
  expect(names()).toEqual(['S', 'abe', 'cd'])
  workers[2].jobs[0].finish()
  await settle()
  expect(names()[2]).toBe('cd')
  workers[2].jobs[1].finish()
  await settle()
  expect(names()[2]).toBe('cdT')
})

test('a crash loses no job that was waiting at the worker, and blames only the one that ran', async () => {
  const { workers, run } = fakePool(1)
  const [guilty, innocent] = ['a', 'b'].map((name) => run(name, undefined, 'quick'))
  for (const turn of [0, 1]) {
    workers[turn].ready()
    workers[turn].crash()
  }
  await expect(guilty).rejects.toThrow('crashed its worker twice')
  workers[2].ready()
  workers[2].jobs[0].finish(2)
  expect(await innocent).toBe(2)
})

test('a waiting job that was overtaken never runs', async () => {
  const { workers, run } = fakePool(1)
  const stale = new AbortController()
  void run('running')
  const dropped = expect(run('stale', stale.signal)).rejects.toThrow()
  void run('newest')
  workers[0].ready()
  stale.abort()
  workers[0].jobs[0].finish()
  await settle()
  await dropped
  expect(workers[0].jobs.map(({ name }) => name)).toEqual(['running', 'newest'])
})

test('a crashed worker is replaced and its job retried', async () => {
  const { workers, run } = fakePool(1)
  const result = run('a')
  workers[0].ready()
  workers[0].crash()
  workers[1].ready()
  workers[1].jobs[0].finish(2)
  expect(await result).toBe(2)
  expect(workers[0].isTerminated).toBe(true)
})

test('a job that crashes twice fails, and later jobs still run', async () => {
  const { workers, run } = fakePool(1)
  const result = run('a')
  for (const index of [0, 1]) {
    workers[index].ready()
    workers[index].crash()
  }
  await expect(result).rejects.toThrow('crashed its worker twice')
  const later = run('b')
  workers[2].ready()
  workers[2].jobs[0].finish(3)
  expect(await later).toBe(3)
})

test('workers that cannot load fail the job instead of being replaced for ever', async () => {
  const { workers, run } = fakePool(1)
  const result = run('a')
  workers[0].crash()
  workers[1].crash()
  await expect(result).rejects.toThrow('could not be loaded')
  expect(workers).toHaveLength(2)
})

test('an error in a job is passed on and leaves the worker in service', async () => {
  const { workers, run } = fakePool(1)
  const [first] = [run('a'), run('b')]
  workers[0].ready()
  workers[0].jobs[0].fail(new Error('bad input'))
  await expect(first).rejects.toThrow('bad input')
  await settle()
  expect(workers[0].jobs).toHaveLength(2)
})

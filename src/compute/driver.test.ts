import { beforeEach, expect, test, vi } from 'vitest'
import { complete, createDriver } from './driver.ts'

const { started } = vi.hoisted(() => ({ started: [] }))

vi.mock('./jobs.ts', () => ({
  runJob: (job, input, signal, publish) =>
    new Promise((end) => started.push({ input, signal, publish, end })),
}))

const turn = () => new Promise((resolve) => setTimeout(resolve))

async function answer(input, output = `${input}!`) {
  started.findLast((job) => job.input === input).publish(output)
  await turn()
}

const asking =
  (...inputs) =>
  (ask) =>
    inputs.map((input) => ask('job', input).output)

function driving() {
  const results = []
  return { results, ...createDriver(({ result }) => result && results.push(result)) }
}

beforeEach(() => void started.splice(0))

test('equal requests of two tasks are computed once, and dropped when neither wants them', async () => {
  const [one, other] = [driving(), driving()]
  one.run(asking('a'))
  other.run(asking('a'))
  await answer('a')
  expect([started.length, one.results, other.results]).toEqual([1, [['a!']], [['a!']]])
  one.stop()
  expect(started[0].signal.aborted).toBe(false)
  other.stop()
  expect(started[0].signal.aborted).toBe(true)
})

test('a result has the answers of one task, and a drag skips to its newest', async () => {
  const driver = driving()
  for (const move of [1, 2, 3]) driver.run(asking(`a${move}`, `b${move}`), true)
  await answer('a1')
  expect(driver.results).toEqual([])
  for (const input of ['b1', 'a3', 'b3']) await answer(input)
  expect(driver.results).toEqual([
    ['a1!', 'b1!'],
    ['a3!', 'b3!'],
  ])
  expect(started.map(({ input }) => input)).not.toContain('a2')
  driver.stop()
})

test('an edit does not wait for the task before it', async () => {
  const driver = driving()
  driver.run(asking('slow'), true)
  driver.run(asking('quick'))
  await answer('quick')
  expect([driver.results, started[0].signal.aborted]).toEqual([[['quick!']], true])
  driver.stop()
})

test('a request may depend on an answer, and a completed task has the last of a simulation', async () => {
  const done = complete((ask) => [ask('job', ask.first('job', ['scale'])[0].output).output])
  await answer('scale', 'curve')
  started[0].end()
  await answer('curve', 'rough')
  await answer('curve', 'sharp')
  started[1].end()
  expect(await done).toEqual(['sharp'])
})

// The long jobs that are under way, so that the page can show how far they are and stop them.
import { createStore } from 'zustand/vanilla'

interface Task {
  done: number
  total: number
  stop(): void
}

const tasks = new Set<Task>()
/** Finished work still counts until all has finished, so that the bar never runs backwards. */
let finished = 0

/** `share` is undefined while nothing is under way. */
export const progressStore = createStore<{ share?: number }>(() => ({}))

function report(): void {
  if (tasks.size === 0) finished = 0
  const sum = (part: 'done' | 'total'): number =>
    [...tasks].reduce((all, task) => all + task[part], finished)
  const share = tasks.size > 0 ? Math.floor((50 * sum('done')) / sum('total')) / 50 : undefined
  if (share !== progressStore.getState().share) progressStore.setState({ share })
}

export function trackTask(
  total: number,
  stop: () => void,
): { advance(by?: number): void; end(): void } {
  const task = { done: 0, total, stop }
  tasks.add(task)
  report()
  return {
    advance(by = 1) {
      task.done += by
      report()
    },
    end() {
      if (tasks.delete(task) && task.done === total) finished += total
      report()
    },
  }
}

export function stopTasks(): void {
  for (const task of tasks) task.stop()
}

import { useLayoutEffect, useState } from 'react'
import { createStore, type StoreApi } from 'zustand/vanilla'
import { sharing } from '../figure/equal.ts'
import type { Ask } from '../jobs/ask.ts'
import type { Scene } from '../scene/schema.ts'
import { awaitsData, datasetStore, withData } from '../state/dataset-store.ts'
import { sceneStore } from '../state/store.ts'
import { createDriver } from './driver.ts'

export interface Driven<Result> {
  result?: Result
  /** The scene that the result is of, which lags the store's while the workers are busy. */
  scene?: Scene
  /** A slider was on its way through that scene. */
  isMoving?: boolean
  isPending: boolean
  error?: unknown
}

export type SceneTask<Result> = (scene: Scene, ask: Ask, atRest: Scene) => Result

/** In a drag a short wait is no news, and telling of it would restyle the chart at every move. */
const PATIENCE_MS = 200

function follow<Result>(
  task: SceneTask<Result>,
  store: StoreApi<Driven<Result>>,
  fixed?: Scene,
): () => void {
  let isOver = false
  let timer: ReturnType<typeof setTimeout> | undefined
  const driver = createDriver<{ result: Result; scene: Scene; isMoving: boolean }>(
    ({ result: done, isPending, error }) => {
      if (isOver) return
      clearTimeout(timer)
      const isPatient = isPending && sceneStore.getState().isMoving
      if (isPatient) timer = setTimeout(() => store.setState({ isPending }), PATIENCE_MS)
      store.setState((before) => ({
        // Parts that did not change keep their identity, so they are not drawn again.
        ...(done && { ...done, result: sharing(before.result, done.result) }),
        isPending: isPatient ? before.isPending : isPending,
        error,
      }))
    },
  )

  function run(): void {
    const { scene, settled, isMoving } = fixed
      ? { scene: fixed, settled: fixed, isMoving: false }
      : sceneStore.getState()
    if (awaitsData(scene)) return
    const [now, atRest] = [withData(scene), withData(settled)]
    driver.run((ask) => ({ result: task(now, ask, atRest), scene, isMoving }), isMoving)
  }
  run()
  const ends = [
    sceneStore.subscribe((state, before) => {
      if (!fixed && (state.scene !== before.scene || state.settled !== before.settled)) run()
    }),
    datasetStore.subscribe(run),
    // The next task may want the same answers, so they are kept until it has asked.
    () => ((isOver = true), queueMicrotask(driver.stop)),
    () => clearTimeout(timer),
  ]
  return () => ends.forEach((end) => end())
}

/** Keeps a task's result up with the store's scene, or gives it for a `fixed` one. It is a store, so that React sees only what it selects. */
export function useDriven<Result>(
  task: SceneTask<Result>,
  fixed?: Scene,
): StoreApi<Driven<Result>> {
  const [store] = useState(() => createStore<Driven<Result>>(() => ({ isPending: true })))
  useLayoutEffect(() => follow(task, store, fixed), [task, store, fixed])
  return store
}

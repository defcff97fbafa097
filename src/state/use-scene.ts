import { useState } from 'react'
import { useStore } from 'zustand'
import { useShallow } from 'zustand/shallow'
import type { StoreApi } from 'zustand/vanilla'
import { sharing } from '../figure/equal.ts'
import type { Scene } from '../scene/schema.ts'
import { datasetStore, withData } from './dataset-store.ts'
import { sceneStore } from './store.ts'

/** A component that uses it renders again only when what it selects is no longer equal. */
export function useSelected<State, Part>(
  store: StoreApi<State>,
  select: (state: State) => Part,
): Part {
  const [last] = useState<{ part?: Part }>({})
  return useStore(
    store,
    (state) => Object.assign(last, { part: sharing(last.part, select(state)) }).part,
  )
}

export const useScene = <Part>(select: (scene: Scene) => Part): Part =>
  useSelected(sceneStore, ({ scene }) => select(scene))

/** For lists of declarations, which keep their identity. */
export const useDeclared = <Item>(select: (scene: Scene) => Item[]): Item[] =>
  useStore(
    sceneStore,
    useShallow(({ scene }) => select(scene)),
  )

/** With the content of its data, and following that as it is loaded. */
export function useSceneData<Part>(select: (scene: Scene) => Part): Part {
  useStore(datasetStore)
  return useScene((scene) => select(withData(scene)))
}

import { useStore } from 'zustand'
import { datasetStore } from './dataset-store.ts'
import type { Scene } from './schema.ts'
import { sceneStore } from './store.ts'

export const useScene = (): Scene => useStore(sceneStore, (state) => state.scene)

export const useSettledScene = (): Scene => useStore(sceneStore, (state) => state.settled)

export const useIsMoving = (): boolean => useStore(sceneStore, (state) => state.isMoving)

/** Follows the loaded data, and is false until the stored sets have been read. */
export const useDatasets = (): boolean => useStore(datasetStore).kept !== undefined

import { createContext, use } from 'react'
import { useStore } from 'zustand'
import { datasetStore } from './dataset-store.ts'
import type { Scene } from '../scene/schema.ts'
import { sceneStore } from './store.ts'

/** A view under this draws nothing. It works out its figures for another value of a slider. */
export const VariantScene = createContext<Scene | undefined>(undefined)

export function useScene(): Scene {
  const scene = useStore(sceneStore, (state) => state.scene)
  return use(VariantScene) ?? scene
}

export const useSettledScene = (): Scene => useStore(sceneStore, (state) => state.settled)

export const useIsMoving = (): boolean => useStore(sceneStore, (state) => state.isMoving)

/** Follows the loaded data, and is false until the stored sets have been read. */
export const useDatasets = (): boolean => useStore(datasetStore).kept !== undefined

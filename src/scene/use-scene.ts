import { useStore } from 'zustand'
import type { Scene } from './schema.ts'
import { sceneStore } from './store.ts'

export const useScene = (): Scene => useStore(sceneStore, (state) => state.scene)

export const useSettledScene = (): Scene => useStore(sceneStore, (state) => state.settled)

export const useIsMoving = (): boolean => useStore(sceneStore, (state) => state.isMoving)

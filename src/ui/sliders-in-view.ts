import { type Control, findControl } from '../scene/controls.ts'
import { sceneStore } from '../state/store.ts'

/** Those in the rail now, and those that were chosen for the stage. */
export function slidersInView(): Control[] {
  const { scene } = sceneStore.getState()
  const rows = [...document.querySelectorAll<HTMLElement>('[data-control]')]
  const ids = new Set([...rows.map((row) => row.dataset.control!), ...scene.stage.sliders])
  return [...ids].flatMap((id) => findControl(scene, id) ?? [])
}

// Notes, arrows and readings.
import { createStore } from 'zustand/vanilla'
import { type Chart, measureOf } from '../../../charts/chart.ts'
import type { Series } from '../../../figure/figure.ts'
import { curveKey } from '../../../figure/readings.ts'
import { holds, nearestIn, type Pixel } from '../../../render/marks/geometry.ts'
import type { Placed } from '../../../render/marks/layer.ts'
import { changeChart, stateOf } from '../../../scene/changes.ts'
import { type Change, type ChartState, MOST_MARKS, type Note } from '../../../scene/schema.ts'
import { notify } from '../../../state/notices.ts'
import { edit, sceneStore, slide } from '../../../state/store.ts'
import type { PlotView } from '../painter.ts'
import { sharesAt } from './framing.ts'
import { type Grip, type Hand, roundValuesAt } from './hand.ts'

/** The note that is being typed, in place. A new one has no index until it has text. */
export const writingStore = createStore<{
  writing?: { chart: string; note: Note; index?: number; at: Pixel }
}>(() => ({}))

const stateNow = ({ id }: Chart): ChartState => stateOf(sceneStore.getState().scene, id)

/** With undefined, it removes the item. */
export const changeMark =
  <Kind extends 'notes' | 'readings'>(
    chart: Chart,
    kind: Kind,
    index: number,
    item?: ChartState[Kind][number],
  ): Change =>
  (scene) =>
    changeChart(chart.id, {
      [kind]: (stateOf(scene, chart.id)[kind] as object[]).toSpliced(
        index,
        1,
        ...(item ? [item] : []),
      ),
    })(scene)

export function addMark<Kind extends 'notes' | 'readings'>(
  chart: Chart,
  kind: Kind,
  item: ChartState[Kind][number],
): void {
  const { length } = stateNow(chart)[kind]
  if (length < MOST_MARKS) edit(changeMark(chart, kind, length, item))
  else notify(`A chart holds ${MOST_MARKS} ${kind}. Remove one to make room.`)
}

/** Tied to the values there, or on a 3D plot to the place. */
function placeAt(chart: Chart, view: PlotView, pixel: Pixel): Omit<Note, 'text' | 'tip'> {
  const { panels, whole } = view.geometry
  if (panels.length === 0) {
    const { x, y } = sharesAt(whole, nearestIn(whole, pixel))
    return { x: Number(x.toFixed(3)), y: Number(y.toFixed(3)) }
  }
  const distances = panels.map((panel) =>
    Math.hypot(...nearestIn(panel, pixel).map((at, i) => at - pixel[i])),
  )
  const panel = distances.indexOf(Math.min(...distances))
  const [x, y] = roundValuesAt(view, panel, nearestIn(panels[panel], pixel))
  return { x, y, on: measureOf(chart, sceneStore.getState().scene), panel: panel || undefined }
}

/** At a pixel, or else at a place that the last few notes did not take. */
export function newNote(chart: Chart, view: PlotView, hasArrow = false, pixel?: Pixel): void {
  const { left, top, width, height } = view.geometry.panels[0] ?? view.geometry.whole
  const at = pixel ?? [
    left + 0.62 * width,
    top + (0.15 + 0.16 * (stateNow(chart).notes.length % 4)) * height,
  ]
  const note = { text: '', ...placeAt(chart, view, at) }
  if (!hasArrow) return writingStore.setState({ writing: { chart: chart.id, note, at } })
  addMark(chart, 'notes', {
    ...note,
    tip: roundValuesAt(view, 0, [at[0] - 0.15 * width, at[1] + 0.25 * height]),
  })
}

export function toggleReading(chart: Chart, series: Series, panel: number, x: number): void {
  const reading = {
    curve: curveKey(series),
    x,
    on: measureOf(chart, sceneStore.getState().scene),
    panel: panel || undefined,
  }
  const index = stateNow(chart).readings.findIndex(
    (each) => JSON.stringify(each) === JSON.stringify(reading),
  )
  if (index < 0) addMark(chart, 'readings', reading)
  else edit(changeMark(chart, 'readings', index))
}

export function markGrip(
  { chart }: Hand,
  view: PlotView,
  { label, box, point }: Placed,
  pixel: Pixel,
  reach: number,
): Grip | undefined {
  const { index, panel = 0 } = label
  const isAtPoint = point && Math.hypot(point[0] - pixel[0], point[1] - pixel[1]) < reach
  if (!isAtPoint && !holds(box, pixel, label.text ? 0 : reach)) return undefined
  const valuesAt = (now: Pixel, at = panel): Pixel =>
    roundValuesAt(view, at, nearestIn(view.geometry.panels[at], now))
  const move = (change: Change): void => slide(`mark ${chart.id}`, change, 'aside')
  if (label.reading) {
    const reading = stateNow(chart).readings[index]
    return {
      cursor: 'pointer',
      takesTouch: true,
      click: () => edit(changeMark(chart, 'readings', index)),
      drag: () => ({
        to: (now) =>
          move(changeMark(chart, 'readings', index, { ...reading, x: valuesAt(now)[0] })),
      }),
    }
  }
  const note = stateNow(chart).notes[index]
  const centre: Pixel = [box.left + box.width / 2, box.top + box.height / 2]
  function moved(now: Pixel): Note {
    if (isAtPoint) return { ...note, tip: valuesAt(now) }
    const to = now.map((at, i) => at + centre[i] - pixel[i]) as Pixel
    if (!note.tip) return { text: note.text, ...placeAt(chart, view, to) }
    const [x, y] = valuesAt(to)
    return { ...note, x, y }
  }
  return {
    cursor: 'move',
    takesTouch: true,
    click: () => writingStore.setState({ writing: { chart: chart.id, note, index, at: centre } }),
    drag: () => ({ to: (now) => move(changeMark(chart, 'notes', index, moved(now))) }),
  }
}

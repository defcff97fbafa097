// The mouse, the wheel and fingers on a plot.
import { holds, type Pixel } from '../../../render/marks/geometry.ts'
import { hold, release } from '../../../state/store.ts'
import { BOTH, sharesAt, takeFrame } from './framing.ts'
import { axisAt, gripAt } from './grips.ts'
import type { Grip, Hand } from './hand.ts'
import { newNote } from './marking.ts'

/** In pixels: how near a thing counts as on it, and how far a press may stray and still be a click. */
const REACH = { mouse: 9, touch: 20 }
const STRAY = { mouse: 3, touch: 7 }
/** A notch of a wheel is about 100, and a touchpad's pinch sends many small ones. */
const LARGEST_NOTCH = 22
const ZOOM_PER_UNIT = 0.008

const kindOf = ({ pointerType }: PointerEvent): 'mouse' | 'touch' =>
  pointerType === 'mouse' ? 'mouse' : 'touch'

/** Returns what ends it. */
export function connectPointer(element: HTMLElement, hand: Hand): () => void {
  const { painter } = hand
  const pressed = new Map<number, Pixel>()
  let taken: { grip: Grip; at: Pixel; drag?: ReturnType<Grip['drag']> } | undefined
  let pinch: (() => void) | undefined

  function pixelOf({ clientX, clientY }: MouseEvent): Pixel {
    const { left, top } = element.getBoundingClientRect()
    return [clientX - left, clientY - top]
  }

  function startPinch(): (() => void) | undefined {
    const spread = (): [Pixel, number] => {
      const [a, b] = pressed.values()
      return [
        [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2],
        Math.max(Math.hypot(a[0] - b[0], a[1] - b[1]), 10),
      ]
    }
    const [view, [middle, apart]] = [painter.view()!, spread()]
    const panel =
      view.geometry.panels.find((each) => holds(each, middle)) ?? view.geometry.panels[0]
    if (!panel || hand.isFixed) return undefined
    const [stretch, from] = [takeFrame(hand, view), sharesAt(panel, middle)]
    hold('pointer')
    return () => {
      const [now, distance] = spread()
      const to = sharesAt(panel, now)
      stretch({ x: [from.x, to.x, distance / apart], y: [from.y, to.y, distance / apart] })
    }
  }

  function letGo(): void {
    taken?.drag?.end?.()
    if (taken?.drag || pinch) release()
    taken = pinch = undefined
    delete element.dataset.dragging
  }

  function onDown(event: PointerEvent): void {
    const [view, at] = [painter.view(), pixelOf(event)]
    if (!view || event.button !== 0 || (event.target as Element).closest('button, input')) return
    if (event.isPrimary) pressed.clear()
    pressed.set(event.pointerId, at)
    letGo()
    if (pressed.size === 2) return void (pinch = startPinch())
    const grip = gripAt(hand, view, at, REACH[kindOf(event)])
    taken = grip && { grip, at }
    if (grip) element.setPointerCapture(event.pointerId)
  }

  function onMove(event: PointerEvent): void {
    const [view, at] = [painter.view(), pixelOf(event)]
    if (pressed.has(event.pointerId)) pressed.set(event.pointerId, at)
    if (pinch) return pinch()
    if (taken) {
      if (
        !taken.drag &&
        Math.hypot(at[0] - taken.at[0], at[1] - taken.at[1]) < STRAY[kindOf(event)]
      )
        return
      // One finger on the ground scrolls the page.
      if (kindOf(event) === 'touch' && !taken.grip.takesTouch) return letGo()
      if (!taken.drag) {
        hold('pointer')
        painter.read()
        painter.point()
        element.dataset.dragging = ''
        taken.drag = taken.grip.drag()
      }
      return taken.drag.to(at)
    }
    if (!view || event.buttons) return
    const grip = gripAt(hand, view, at, REACH.mouse)
    element.style.cursor = grip?.cursor ?? ''
    if (grip?.hover) grip.hover()
    else painter.point(undefined, 'hover')
  }

  function onUp(event: PointerEvent): void {
    const click = event.type === 'pointerup' && !taken?.drag && taken?.grip.click
    pressed.delete(event.pointerId)
    letGo()
    if (click) click()
  }

  function onWheel(event: WheelEvent): void {
    const [view, at] = [painter.view(), pixelOf(event)]
    if (!view?.geometry.panels.length || hand.isFixed || !(event.ctrlKey || event.metaKey)) return
    event.preventDefault()
    const { panels } = view.geometry
    const inside = panels.find((each) => holds(each, at))
    const band = inside ? undefined : axisAt(view, at)
    const shares = sharesAt(inside ?? panels[band?.panel ?? 0], at)
    const notch = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 16)
    const factor = Math.exp(
      -ZOOM_PER_UNIT * Math.min(Math.max(notch, -LARGEST_NOTCH), LARGEST_NOTCH),
    )
    const stretches = (band ? [band.axis] : BOTH).map((axis) => [
      axis,
      [shares[axis], shares[axis], factor],
    ])
    takeFrame(hand, view)(Object.fromEntries(stretches))
  }

  function onDoubleClick(event: MouseEvent): void {
    const [view, at] = [painter.view(), pixelOf(event)]
    const grip = view && gripAt(hand, view, at, REACH.mouse)
    if (grip && !grip.click && !grip.hover) newNote(hand.chart, view, false, at)
  }

  const listening = new AbortController()
  const options = { signal: listening.signal, capture: true, passive: false }
  element.addEventListener('pointerdown', onDown, options)
  element.addEventListener('pointermove', onMove, options)
  element.addEventListener('pointerup', onUp, options)
  element.addEventListener('pointercancel', onUp, options)
  element.addEventListener('pointerleave', () => taken || painter.point(undefined, 'hover'), {
    signal: listening.signal,
  })
  element.addEventListener('wheel', onWheel, options)
  element.addEventListener('dblclick', onDoubleClick, options)
  // What is in hand is kept from the browser's scrolling, and from Plotly's turning.
  for (const type of ['touchstart', 'touchmove', 'mousedown']) {
    const keep = (event: Event): void => {
      if (!pinch && !taken?.grip.takesTouch) return
      event.stopPropagation()
      if (event.cancelable) event.preventDefault()
    }
    element.addEventListener(type, keep, options)
  }
  return () => (letGo(), listening.abort())
}

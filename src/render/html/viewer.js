// The script inside an exported page. It is copied as it is, so it can import nothing.

/** @typedef {import('./readings.ts').Track} Track */
/** @typedef {import('./readings.ts').Reading} Reading */

const byId = (/** @type {string} */ id) => /** @type {HTMLElement} */ (document.getElementById(id))

/** @type {{ tracks: Track[], panels: import('../marks/geometry.ts').Rectangle[], values: string[] }} */
const { tracks, panels, values } = JSON.parse(byId('data').textContent ?? '')
const chart = /** @type {SVGSVGElement} */ (document.querySelector('svg'))
const slider = document.querySelector('input')
const [tip, dot] = [byId('tip'), byId('dot')]

const isChosen = (/** @type {number | undefined} */ step) =>
  !slider || step === undefined || step === slider.valueAsNumber

function showStep() {
  if (!slider) return
  byId('value').textContent = values[slider.valueAsNumber]
  slider.setAttribute('aria-valuetext', values[slider.valueAsNumber])
  for (const part of chart.querySelectorAll('[data-step]')) {
    part.classList.toggle('faint', !isChosen(Number(part.getAttribute('data-step'))))
  }
}

/**
 * @param {Track[]} among
 * @param {DOMPoint} point
 */
function nearest(among, { x, y }) {
  let [found, least] = [/** @type {[Track, Reading] | undefined} */ (undefined), Infinity]
  for (const track of among) {
    for (const reading of track.readings) {
      // A curve is read above or below the pointer, however far that is.
      const distance = Math.hypot(reading[0] - x, (reading[1] - y) * (track.isCurve ? 0.1 : 1))
      if (distance < least) [found, least] = [[track, reading], distance]
    }
  }
  return found
}

function addLine(/** @type {string} */ text, colour = 'transparent') {
  const line = tip.appendChild(document.createElement('div'))
  line.textContent = text
  line.style.borderColor = colour
}

function showReading(/** @type {PointerEvent} */ { clientX, clientY }) {
  const toScreen = /** @type {DOMMatrix} */ (chart.getScreenCTM())
  const point = new DOMPoint(clientX, clientY).matrixTransform(toScreen.inverse())
  const panel = panels.findIndex(
    ({ left, top, width, height }) =>
      point.x >= left && point.x <= left + width && point.y >= top && point.y <= top + height,
  )
  const shown = tracks.filter((track) => track.panel === panel && isChosen(track.step))
  const found = nearest(shown, point)
  tip.hidden = dot.hidden = !found
  if (!found) return

  const [track, [left, top, place]] = found
  tip.replaceChildren()
  addLine(place)
  for (const each of track.isCurve ? shown.filter(({ isCurve }) => isCurve) : [track]) {
    const reading = each === track ? found[1] : each.readings.find((other) => other[0] === left)
    if (reading) addLine(`${each.name}: ${reading[3]}`, each.colour)
  }
  const { x, y } = new DOMPoint(left, top).matrixTransform(toScreen)
  const tipLeft = x + 16 + tip.offsetWidth < innerWidth ? x + 16 : x - 16 - tip.offsetWidth
  const tipTop = Math.min(y + 12, innerHeight - tip.offsetHeight)
  dot.style.translate = `${x}px ${y}px`
  tip.style.translate = `${Math.max(tipLeft, 0)}px ${Math.max(tipTop, 0)}px`
}

chart.addEventListener('pointermove', showReading)
chart.addEventListener('pointerdown', showReading)
chart.addEventListener('mouseleave', () => (tip.hidden = dot.hidden = true))
slider?.addEventListener('input', showStep)
showStep()

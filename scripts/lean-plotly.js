// Leaves out the parts of Plotly's core that no chart uses, which would take the first script past its
// budget. The build fails if one of these no longer finds what it looks for.
import { parseAst, Visitor } from 'vite'

/** Plotly treats a part that is not registered as absent. */
const UNREGISTERED = [
  'native-promise-only',
  ...['images', 'updatemenus', 'sliders', 'rangeslider', 'rangeselector'].map(
    (name) => `./components/${name}`,
  ),
  './fonts/ploticon',
  './snapshot',
  'maplibre-gl/dist/maplibre-gl.css',
]

/** Selecting, shapes and the mode bar are off. Plotly still reads their defaults, so only their drawing goes. */
const EMPTIED = [
  'components/selections/select.js',
  'components/selections/draw.js',
  'components/shapes/draw.js',
  'components/shapes/calc_autorange.js',
  'components/modebar/manage.js',
  'components/modebar/buttons.js',
  'snapshot/download.js',
  'traces/bar/cross_trace_calc.js',
]
const DOES_NOTHING = 'module.exports = new Proxy(function () {}, { get: () => function () {} });'
const DESCRIPTIONS = 'the descriptions of attributes'

/**
 * They are Plotly's manual, and a tenth of its size.
 * @param {string} code
 * @returns {string}
 */
function withoutDescriptions(code) {
  /** @type {string[]} */
  const parts = []
  let end = 0
  new Visitor({
    Property({ key, value, shorthand }) {
      if (shorthand || !('name' in key) || key.name !== 'description' || value.start < end) return
      parts.push(code.slice(end, value.start), "''")
      end = value.end
    },
  }).visit(parseAst(code))
  return [...parts, code.slice(end)].join('')
}

/** @returns {import('vite').Plugin} */
export function leanPlotly() {
  const unmatched = new Set([...UNREGISTERED, ...EMPTIED, DESCRIPTIONS])
  return {
    name: 'lean-plotly',
    apply: 'build',
    transform: {
      filter: { id: /plotly\.js\/src\// },
      handler(code, id) {
        const [, file] = id.split('plotly.js/src/')
        if (EMPTIED.includes(file)) return (unmatched.delete(file), DOES_NOTHING)
        if (file === 'core.js' || file === 'registry.js') {
          /** @param {string} line */
          const isKept = (line) =>
            !UNREGISTERED.some(
              (part) => line.includes(`require('${part}')`) && unmatched.delete(part),
            )
          return code.split('\n').filter(isKept).join('\n')
        }
        const lean = code.includes('description:') ? withoutDescriptions(code) : code
        return lean === code ? undefined : (unmatched.delete(DESCRIPTIONS), lean)
      },
    },
    buildEnd(error) {
      if (!error && unmatched.size > 0)
        this.error(
          `Plotly no longer has ${[...unmatched].join(', ')}. Mend scripts/lean-plotly.js.`,
        )
    },
  }
}

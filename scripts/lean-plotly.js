// Leaves out the parts of Plotly's core that no chart uses, which would take the first script past its
// budget. Plotly treats a part that is not registered as absent.
const UNREGISTERED =
  /^.*require\('\.\/(components\/(selections|shapes|images|updatemenus|sliders|rangeslider|rangeselector|modebar)|fonts\/ploticon)'\).*$/gm

/** These are also required by name, for selecting, drawing and the mode bar, all of which are off. */
const UNUSED_FUNCTIONS = {
  'components/selections/index.js': ['prepSelect', 'clearOutline', 'selectOnClick'],
  'components/shapes/draw.js': ['eraseActiveShape'],
  'components/modebar/index.js': ['manage'],
}

/** @type {import('vite').Plugin} */
export const leanPlotly = {
  name: 'lean-plotly',
  apply: 'build',
  transform: {
    filter: { id: /plotly\.js\/src\// },
    handler(code, id) {
      if (id.endsWith('plotly.js/src/core.js')) return code.replace(UNREGISTERED, '')
      const [, names] = Object.entries(UNUSED_FUNCTIONS).find(([path]) => id.endsWith(path)) ?? []
      return names?.map((name) => `exports.${name} = function () {};`).join('\n')
    },
  },
}

// Leaves out the parts of Plotly's core that no chart uses, which would take the first script past its
// budget. Plotly treats a part that is not registered as absent.
const UNREGISTERED =
  /^.*require\('\.\/(components\/(images|updatemenus|sliders|rangeslider|rangeselector)|fonts\/ploticon)'\).*$/gm

/** Selecting, shapes and the mode bar are off. Plotly still reads their defaults, so only their drawing goes. */
const EMPTIED = /components\/(selections\/(select|draw)|shapes\/draw|modebar\/manage)\.js$/
const DOES_NOTHING = 'module.exports = new Proxy(function () {}, { get: () => function () {} });'

/** @type {import('vite').Plugin} */
export const leanPlotly = {
  name: 'lean-plotly',
  apply: 'build',
  transform: {
    filter: { id: /plotly\.js\/src\// },
    handler(code, id) {
      if (id.endsWith('plotly.js/src/core.js')) return code.replace(UNREGISTERED, '')
      return EMPTIED.test(id) ? DOES_NOTHING : undefined
    },
  },
}

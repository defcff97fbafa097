import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { leanPlotly } from '../../../scripts/lean-plotly.js'

test('the build fails, and names the part, if Plotly has moved one that is trimmed', () => {
  const { transform, buildEnd } = leanPlotly()
  const core = 'node_modules/plotly.js/src/core.js'
  transform.handler(readFileSync(core, 'utf8').replace('/sliders', '/moved'), core)
  let message
  buildEnd.call({ error: (text) => (message = text) })
  expect(message).toContain('./components/sliders')
  expect(message).not.toContain('./components/images')
})

#!/usr/bin/env node
import { parseArgs } from 'node:util'
import { exportChart, listCharts } from './charts.js'
import { DEFAULT_PORT, serve } from './serve.js'

const USAGE = `Usage: smile-lab [--port N]
       smile-lab charts
       smile-lab export [link or file] [--chart ID] [--output FILE]

With no command, it serves Smile Lab on 127.0.0.1. The default port is ${DEFAULT_PORT}, or a free one if that is taken.
charts  lists the charts' ids.
export  draws a chart from a link, a scene file or an exported PNG or SVG. The output is .csv, .tex
        (pgfplots) or .json (Plotly). Without --output it prints CSV.`

/** @returns {Promise<void>} */
async function main() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      port: { type: 'string', short: 'p' },
      chart: { type: 'string', short: 'c' },
      output: { type: 'string', short: 'o' },
      help: { type: 'boolean', short: 'h' },
    },
  })
  if (values.help) return console.log(USAGE)
  const [command, ...sources] = positionals
  if (command === undefined) return serve(values.port)
  if (command === 'charts' && sources.length === 0) return listCharts()
  if (command === 'export' && sources.length <= 1) return exportChart(sources[0], values)
  throw new Error(`"${positionals.join(' ')}" is no command.\n\n${USAGE}`)
}

main().catch((error) => {
  console.error(
    `smile-lab: ${error.message}${/^ERR_PARSE_ARGS/.test(error.code) ? `\n\n${USAGE}` : ''}`,
  )
  process.exitCode = 1
})

// The large sweep of every model and method. It takes the draws for each, and optionally a pattern.
import { build } from 'vite'

const outDir = 'node_modules/.cache/sweep'
await build({
  configFile: false,
  publicDir: false,
  logLevel: 'error',
  build: { ssr: 'src/quant/reference/sweep.ts', outDir },
})
const { SWEPT, sweep } = await import(`../${outDir}/sweep.js`)

const [draws = 30, pattern = ''] = process.argv.slice(2)
/** @type {Record<string, Record<string, number>>} */
const table = {}
for (const [model, method] of SWEPT) {
  if (!`${model.id} ${method.id}`.match(pattern)) continue
  const { misses, ...counts } = sweep(model, method, Number(draws), 2)
  for (const miss of misses) console.log(model.id, method.id, miss)
  const row = (table[method.id] ??= {})
  for (const [name, count] of Object.entries({ ...counts, misses: misses.length }))
    row[name] = (row[name] ?? 0) + Number(count)
  if (misses.length > 0) process.exitCode = 1
}
console.table(table)

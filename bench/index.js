import { cpus } from 'node:os'
import { measureBrowser } from './browser.js'

console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.versions.node}\n`)
for (const { what, measured, budget, isMet } of await measureBrowser()) {
  console.log(`${isMet ? 'met   ' : 'MISSED'}  ${what}: ${measured}; budget ${budget}`)
}

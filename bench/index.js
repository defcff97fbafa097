import { cpus } from 'node:os'
import { measureBrowser } from './browser.js'
import { measureDrags } from './drags.js'
import { measureGrowth } from './growth.js'
import { measureModels } from './models.js'
import { measureFits, measurePeer } from './peer.js'
import { measureAgainstRelease } from './release.js'

const PARTS = {
  peer: measurePeer,
  fits: measureFits,
  growth: measureGrowth,
  browser: measureBrowser,
  drags: measureDrags,
  release: measureAgainstRelease,
  models: measureModels,
}

const asked = process.argv.slice(2)
const stranger = asked.find((name) => !Object.hasOwn(PARTS, name))
if (stranger) {
  console.error(
    `${stranger} is no part of the benchmark, which has: ${Object.keys(PARTS).join(', ')}.`,
  )
  process.exit(1)
}

console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.versions.node}`)
for (const [name, measure] of Object.entries(PARTS)) {
  if (asked.length > 0 && !asked.includes(name)) continue
  console.log()
  for await (const { what, measured, budget, isMet } of measure()) {
    const verdict = isMet === undefined ? '' : isMet ? 'met' : 'MISSED'
    console.log(`${verdict.padEnd(7)} ${what}: ${measured}${budget && `; budget ${budget}`}`)
  }
}

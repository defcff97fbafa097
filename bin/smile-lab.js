#!/usr/bin/env node
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { serveSite, SITE_FOLDER } from './site.js'

const DEFAULT_PORT = 4173
const USAGE = `Usage: smile-lab [--port N]

Serves Smile Lab on 127.0.0.1. The default port is ${DEFAULT_PORT}, or a free one if that is taken.`

/**
 * @param {string | undefined} requested
 * @returns {ReturnType<typeof serveSite>}
 */
async function listen(requested) {
  if (requested !== undefined && !(/^\d+$/.test(requested) && Number(requested) <= 65535)) {
    throw new Error(`--port must be a whole number from 0 to 65535; got "${requested}".`)
  }
  try {
    return await serveSite(Number(requested ?? DEFAULT_PORT))
  } catch (error) {
    if (/** @type {NodeJS.ErrnoException} */ (error).code !== 'EADDRINUSE') throw error
    if (requested === undefined) return serveSite(0)
    throw new Error(`Port ${requested} is in use. Choose another with --port.`, { cause: error })
  }
}

/** @returns {Promise<void>} */
async function main() {
  const { values } = parseArgs({
    options: { port: { type: 'string', short: 'p' }, help: { type: 'boolean', short: 'h' } },
  })
  if (values.help) return console.log(USAGE)
  if (!existsSync(join(SITE_FOLDER, 'index.html'))) {
    throw new Error('The site has not been built. Run "npm run build" in its folder.')
  }
  const { url } = await listen(values.port)
  console.log(`Smile Lab is at ${url} (Ctrl+C stops it)`)
}

main().catch((error) => {
  console.error(`smile-lab: ${error.message}\n\n${USAGE}`)
  process.exitCode = 1
})

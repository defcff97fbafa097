import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { serveSite, SITE_FOLDER } from './site.js'

export const DEFAULT_PORT = 4173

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

/** @param {string | undefined} port */
export async function serve(port) {
  if (!existsSync(join(SITE_FOLDER, 'index.html'))) {
    throw new Error('The site has not been built. Run "npm run build" in its folder.')
  }
  const { url } = await listen(port)
  console.log(`Smile Lab is at ${url} (Ctrl+C stops it)`)
}

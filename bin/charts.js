import { existsSync } from 'node:fs'
import { readFile, stat, writeFile } from 'node:fs/promises'
import { extname } from 'node:path'

const LARGEST_FILE = 100e6

/** @param {string} name A module of the library, which a clone has only once it is built. */
function built(name) {
  const url = new URL(`../lib/library/${name}.js`, import.meta.url)
  if (!existsSync(url))
    throw new Error('The library has not been built. Run "npm run build" in its folder.')
  return import(url.href)
}

export async function listCharts() {
  /** @type {typeof import('../src/library/figures.ts')} */
  const { charts } = await built('figures')
  const width = Math.max(...charts.map(({ id }) => id.length))
  for (const { id, title, summary } of charts)
    console.log(`${id.padEnd(width)}  ${title}. ${summary}`)
}

/** @param {string} given A link, or a file's path. */
async function sourceOf(given) {
  if (/^https?:|#\//.test(given) && !existsSync(given)) return { name: 'The link', content: given }
  try {
    if ((await stat(given)).size > LARGEST_FILE)
      throw new Error('It is larger than the limit of 100 MB.')
    return { name: given, content: await readFile(given) }
  } catch (error) {
    const { code, message } = /** @type {NodeJS.ErrnoException} */ (error)
    const reason = code === 'ENOENT' ? 'There is no such file.' : message
    throw new Error(`${given} cannot be read. ${reason}`, { cause: error })
  }
}

/**
 * @param {string | undefined} given
 * @param {{ chart?: string, output?: string }} options
 */
export async function exportChart(given, { chart, output }) {
  /** @type {typeof import('../src/library/export-file.ts')} */
  const { exportFile } = await built('export-file')
  const source = given === undefined ? undefined : await sourceOf(given)
  const format = output === undefined ? 'csv' : extname(output).slice(1).toLowerCase()
  const { text, notes } = await exportFile({ source, chart, format })
  for (const note of notes) console.error(`Note: ${note}`)
  if (output === undefined) process.stdout.write(text)
  else await writeFile(output, text)
}

// Writes notices.txt: whose code, fonts and data the built site holds, and on what terms.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

const DATA = `The S&P 500's daily prices of January 2000 to April 2020 are from the vega-datasets package,
whose source is Yahoo Finance. They come with no stated licence. They are here as an example for
teaching; ask their owners before any other use.

The S&P 500 implied vols of 9 March 2004 are figures from the text The Volatility Problem.
The other sample quotes and prices are made up.`

/** The service worker is built apart, from these. */
const UNSEEN = ['workbox-core', 'workbox-precaching', 'workbox-routing', 'workbox-strategies']

/** Fonts whose packages state only the licence of their code. */
const FONTS = `Arimo, which exports are set in, is under the SIL Open Font License 1.1. Its text is below, with
@expo-google-fonts/arimo. KaTeX's fonts are by Design Science and Khan Academy, under the same licence.
The outlines in MathJax's TeX font are from Donald Knuth's Computer Modern.`

/**
 * @param {string} folder
 * @returns {{ title: string, body: string }}
 */
function noticeOf(folder) {
  const { name, version, license, licenses, author } = JSON.parse(
    readFileSync(join(folder, 'package.json'), 'utf8'),
  )
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((file) => file.isFile() && /^(licen[cs]e|copying|notice)/i.test(file.name))
    .map((file) => readFileSync(join(folder, file.name), 'utf8').trim())
  const terms = license?.type ?? license ?? licenses?.[0]?.type
  if (!terms && texts.length === 0)
    throw new Error(`${name} states no licence, so the site may not hold it.`)
  const by = author && `By ${author.name ?? author}.`
  const body =
    texts.join('\n\n') || [by, 'Its package has no text of its licence.'].filter(Boolean).join(' ')
  return { title: `${name} ${version}${terms ? ` (${terms})` : ''}`, body }
}

/** @type {import('vite').Plugin} */
export const notices = {
  name: 'notices',
  apply: 'build',
  generateBundle(_, bundle) {
    const paths = Object.values(bundle).flatMap((file) =>
      file.type === 'chunk' ? file.moduleIds : file.originalFileNames,
    )
    const folders = [...paths, ...UNSEEN.map((name) => `node_modules/${name}/`)].flatMap(
      (path) => path.match(/node_modules\/(.*node_modules\/)?(@[^/]+\/)?[^/]+/)?.[0] ?? [],
    )
    /** Many packages have one text, which stands once. @type {Map<string, Set<string>>} */
    const titles = new Map()
    for (const { title, body } of [...new Set(folders)].sort().map(noticeOf))
      titles.set(body, (titles.get(body) ?? new Set()).add(title))
    const parts = [
      `Smile Lab: sources and licences\n\n${readFileSync('LICENSE', 'utf8').trim()}`,
      `Data\n\n${DATA}`,
      `Fonts\n\n${FONTS}`,
      ...[...titles].map(([body, sharing]) => `${[...sharing].join('\n')}\n\n${body}`),
    ]
    // The mark tells a browser the encoding, which a host may not.
    const source = `\ufeff${parts.join(`\n\n${'='.repeat(80)}\n\n`)}\n`
    this.emitFile({ type: 'asset', fileName: 'notices.txt', source })
  },
}

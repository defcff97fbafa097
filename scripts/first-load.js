// What makes the first chart come sooner, in the built site.
const WORKER = '?worker&url'
/** The modules that the first chart needs. Without help, each would be asked for only once the one before had come. */
const NEEDED = ['/src/app/start.tsx', '/src/main.ts', '/plotly.js/lib/core.js']

/**
 * Vite would build a worker apart, with its own copy of every model. As one more entry, it shares the page's.
 * @type {import('vite').Plugin}
 */
export const sharedWorker = {
  name: 'shared-worker',
  apply: 'build',
  enforce: 'pre',
  // Vite's own preloading needs a document, which a worker lacks.
  config: () => ({ build: { modulePreload: false } }),
  load(id) {
    if (!id.endsWith(WORKER)) return undefined
    const file = this.emitFile({ type: 'chunk', id: id.slice(0, -WORKER.length), name: 'quant' })
    return `export default import.meta.ROLLUP_FILE_URL_${file}`
  },
}

/** @type {import('vite').Plugin} */
export const preloads = {
  name: 'preloads',
  apply: 'build',
  transformIndexHtml(html, { bundle = {} }) {
    const chunks = Object.values(bundle).filter((each) => each.type === 'chunk')
    const files = new Set(
      NEEDED.map((path) => {
        const chunk = chunks.find(({ moduleIds }) => moduleIds.some((id) => id.endsWith(path)))
        if (!chunk) throw new Error(`${path} is in no chunk, so it cannot be preloaded.`)
        return chunk.fileName
      }),
    )
    // A set's loop also visits what is added to it.
    for (const file of files)
      for (const each of chunks.find(({ fileName }) => fileName === file)?.imports ?? [])
        files.add(each)
    const [start, ...others] = [...files]
      .filter((file) => !html.includes(file))
      .map((file) => `./${file}`)
    return [
      // As a script, it has run by the time that the page counts as loaded, and hears a file that is dropped then.
      { tag: 'script', attrs: { type: 'module', crossorigin: true, src: start }, injectTo: 'head' },
      ...others.map((href) => ({
        tag: 'link',
        attrs: { rel: 'modulepreload', crossorigin: true, href },
        injectTo: /** @type {const} */ ('head'),
      })),
    ]
  },
}

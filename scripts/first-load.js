// What makes the first chart come sooner, in the built site.
const WORKER = '?worker&url'
/** The modules that the first curve needs. Without help, each would be asked for only once the one before had come. */
const NEEDED = ['/src/main.ts', '/src/app/start.tsx']
const BUSIEST = /plotly\.js\/src\/(core|plots\/cartesian\/(axes|index))\.js$/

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

/**
 * Chromium then compiles these on another thread as they arrive, and not bit by bit on the page's.
 * @type {import('vite').Plugin}
 */
export const compileHints = {
  name: 'compile-hints',
  apply: 'build',
  generateBundle: {
    order: 'post',
    handler(_, bundle) {
      for (const chunk of Object.values(bundle)) {
        if (chunk.type === 'chunk' && chunk.moduleIds.some((id) => BUSIEST.test(id)))
          chunk.code = `//# allFunctionsCalledOnLoad\n${chunk.code}`
      }
    },
  },
}

/** @type {import('vite').Plugin} */
export const preloads = {
  name: 'preloads',
  apply: 'build',
  transformIndexHtml(html, { bundle = {} }) {
    const chunks = Object.values(bundle).filter((each) => each.type === 'chunk')
    const [main, start] = NEEDED.map((path) => {
      const chunk = chunks.find(({ moduleIds }) => moduleIds.some((id) => id.endsWith(path)))
      if (!chunk) throw new Error(`${path} is in no chunk, so it cannot be preloaded.`)
      return chunk.fileName
    })
    /** @type {(file: string) => string[]} */
    const withImports = (file) => [
      file,
      ...(chunks.find(({ fileName }) => fileName === file)?.imports ?? []).flatMap(withImports),
    ]
    /** @type {import('vite').HtmlTagDescriptor[]} */
    const tags = [...new Set([main, start].flatMap(withImports))]
      .filter((file) => !html.includes(file))
      .map((file) => ({
        injectTo: 'head',
        // As a script, it has run by the time that the page counts as loaded, and hears a file that is dropped then.
        ...(file === start
          ? { tag: 'script', attrs: { type: 'module', crossorigin: true, src: `./${file}` } }
          : { tag: 'link', attrs: { rel: 'modulepreload', crossorigin: true, href: `./${file}` } }),
      }))
    // The workers must be asked for before the page's script takes its thread for a long time.
    return { html: html.replace('<script async ', '<script async blocking="render" '), tags }
  },
}

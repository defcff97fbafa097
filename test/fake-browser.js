// A browser whose tabs each run their own copy of the state, on one shared storage.
import { createContext, Script } from 'node:vm'
import { build } from 'vite'

const MODULES = ['address', 'autosave', 'backup', 'dataset-store', 'datasets', 'documents']
const SOURCES = {
  entry: [...MODULES, 'notices', 'shelf', 'store']
    .map((name) => `export * from '${import.meta.dirname}/../src/state/${name}.ts'`)
    .join('\n'),
  'idb-keyval': 'export const { createStore, values, set, del } = database',
}

const sourceOf = (id) => Object.keys(SOURCES).find((name) => id.split('/').pop() === name)

const [{ output }] = await build({
  configFile: false,
  logLevel: 'silent',
  plugins: [
    {
      name: 'sources',
      enforce: 'pre',
      resolveId: (id) => sourceOf(id) && `\0${sourceOf(id)}`,
      load: (id) => SOURCES[id.slice(1)],
    },
  ],
  build: { write: false, lib: { entry: 'entry', formats: ['iife'], name: 'app' } },
})
const script = new Script(output[0].code)

export const settle = () => new Promise((resolve) => setImmediate(resolve))

export function fakeBrowser(texts = {}) {
  const browser = { texts, sets: new Map(), fault: undefined, now: 1e12, persistAsked: 0, open }
  function refuseIf(...faults) {
    if (faults.includes(browser.fault)) throw new Error('Refused')
  }
  const storage = Object.create({
    getItem: (key) => texts[key] ?? null,
    setItem(key, text) {
      refuseIf('full')
      storage[key] = texts[key] = text
    },
    removeItem: (key) => delete storage[key] && delete texts[key],
  })
  Object.assign(storage, texts)
  const database = {
    createStore: () => refuseIf('blocked'),
    values: async () => structuredClone([...browser.sets.values()]),
    set: async (id, value) => (refuseIf('full'), browser.sets.set(id, structuredClone(value))),
    del: async (id) => browser.sets.delete(id),
  }

  /** The tab's `app` holds the exports of the state's modules, and is new after a reload. */
  async function open(address) {
    const entries = [{ href: address, state: null }]
    let listeners, timers
    const fire = (type) => listeners.filter(([each]) => each === type).forEach(([, run]) => run())
    const location = {
      get href() {
        return entries.at(-1).href
      },
      get hash() {
        return new URL(location.href).hash
      },
      set hash(hash) {
        entries.push({ href: new URL(hash, location.href).href, state: null })
        queueMicrotask(() => fire('hashchange'))
      },
    }
    const history = {
      get state() {
        return entries.at(-1).state
      },
      pushState: (state, _, href) => entries.push({ href, state: structuredClone(state) }),
      replaceState: (state, _, href) => entries.pop() && history.pushState(state, _, href),
    }
    async function load() {
      ;[listeners, timers] = [[], new Set()]
      const page = createContext({
        ...{ URL, URLSearchParams, TextEncoder, TextDecoder, atob, btoa, crypto },
        ...{ location, history, database, clock: () => ++browser.now },
        navigator: { storage: { persist: async () => browser.persistAsked++ } },
        addEventListener: (...listener) => listeners.push(listener),
        setTimeout: (run) => (timers.add((run = run.bind())), run),
        clearTimeout: (run) => timers.delete(run),
        storageNow: () => (browser.fault === 'blocked' ? undefined : storage),
      })
      new Script(
        "Date.now = clock; Object.defineProperty(globalThis, 'localStorage', { get: () => storageNow() ?? null.refused })",
      ).runInContext(page)
      script.runInContext(page)
      tab.app = page.app
      page.app.noticeStore.subscribe(({ notices }) => tab.told.push(notices.at(-1)?.text))
      page.app.connectAddress()
      await page.app.connectDatasets()
    }
    const tab = {
      location,
      told: [],
      scene: () => tab.app.sceneStore.getState().scene,
      go: (hash) => ((location.hash = hash), settle()),
      back: () => entries.length > 1 && entries.pop() && fire('hashchange'),
      wait: () => timers.forEach((run) => timers.delete(run) && run()),
      close: () => fire('pagehide'),
      reload: () => (tab.close(), load()),
    }
    await load()
    return tab
  }
  return browser
}

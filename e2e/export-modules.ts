// The export code with no app around it, for figures that a test makes up.
import { build } from 'vite'
import { downloaded } from './export-files.ts'

const input = {
  formats: 'src/panels/export/formats.ts',
  gif: 'src/panels/export/save-gif.ts',
  settings: 'src/panels/export/settings-store.ts',
  frame: 'src/figure/frame.ts',
  scene: 'src/scene/read-scene.ts',
  progress: 'src/compute/progress.ts',
}

let building

/** Opens a blank page, in which `window.modules` has all that those files export. */
export async function openModules(page, site) {
  building ??= build({
    configFile: false,
    logLevel: 'silent',
    base: './',
    define: { global: 'globalThis' },
    build: {
      write: false,
      minify: false,
      rolldownOptions: {
        input,
        preserveEntrySignatures: 'strict',
        output: { entryFileNames: '[name].js' },
      },
    },
  })
  const { output } = await building
  const folder = `${site}modules/`
  await page.route(`${folder}**`, (route) => {
    const file = output.find(({ fileName }) => route.request().url() === folder + fileName)
    return file
      ? route.fulfill({
          contentType: 'text/javascript',
          body: file.code ?? Buffer.from(file.source),
        })
      : route.fulfill({
          contentType: 'text/html',
          body: '<!doctype html><link rel=icon href=data:,>',
        })
  })
  await page.goto(folder)
  await page.evaluate(async (names) => {
    const loaded = await Promise.all(names.map((name) => import(`./${name}.js`)))
    window.modules = Object.assign({}, ...loaded)
  }, Object.keys(input))
}

export const exported = (page, format, figure) =>
  downloaded(page, () =>
    page.evaluate(
      ([format, figure]) => {
        const { saveAs, frameFor, openingScene } = window.modules
        return saveAs(format, {
          figure,
          frame: frameFor(figure, undefined, 'still'),
          scene: openingScene(),
        })
      },
      [format, figure],
    ),
  )

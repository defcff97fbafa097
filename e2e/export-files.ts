// Reading exported files back.
import { readFileSync, writeFileSync } from 'node:fs'
import { pathToFileURL } from 'node:url'
import { inflateSync } from 'node:zlib'
import { test } from './lab.ts'

/** The bytes of the file that an action downloads. */
export async function downloaded(page, action) {
  const [file] = await Promise.all([page.waitForEvent('download'), action()])
  return readFileSync(await file.path())
}

/** Returns the list that collects every request that the file makes. */
export async function openOffline(page, html) {
  const path = test.info().outputPath('chart.html')
  const url = pathToFileURL(path).href
  const requests = []
  writeFileSync(path, html)
  await page.context().setOffline(true)
  page.on('request', (request) => request.url() !== url && requests.push(request.url()))
  await page.goto(url)
  return requests
}

/** Enough of a reader for the PDFs of jsPDF: each font maps its glyphs back to Unicode. */
export function readPdf(bytes) {
  const source = bytes.toString('latin1')
  const objectOf = (id) => source.slice(source.indexOf(`\n${id} 0 obj`)).split('endobj')[0]
  function streamOf(id) {
    const [, head, data] = /^([^]*?)stream\n([^]*)\nendstream/.exec(objectOf(id))
    return head.includes('FlateDecode') ? inflateSync(Buffer.from(data, 'latin1')).toString() : data
  }
  function charactersOf(font) {
    const [, id] = new RegExp(`/${font} (\\d+) 0 R`).exec(source)
    const pairs = streamOf(/ToUnicode (\d+)/.exec(objectOf(id))[1]).matchAll(/<(\w{4})><(\w{4})>/g)
    return new Map([...pairs].map(([, glyph, code]) => [glyph, String.fromCharCode(`0x${code}`)]))
  }
  const content = streamOf(/\/Contents (\d+)/.exec(source)[1])
  const pieces = [...content.matchAll(/\/(F\d+) [\d.]+ Tf[^<]*?<(\w+)> Tj/g)].map(
    ([, font, hex]) => {
      const characters = charactersOf(font)
      return hex.replace(/.{4}/g, (glyph) => characters.get(glyph))
    },
  )
  return {
    text: pieces.join('\n'),
    size: /MediaBox \[0 0 (\S+) (\S+)\]/.exec(source).slice(1).map(Number),
    hasImage: source.includes('/Subtype /Image'),
  }
}

// Maths as outlines, which every export can hold. KaTeX, which sets the cards' equations, makes only HTML.
import { liteAdaptor } from '@mathjax/src/js/adaptors/liteAdaptor.js'
import { RegisterHTMLHandler } from '@mathjax/src/js/handlers/html.js'
import { TeX } from '@mathjax/src/js/input/tex.js'
import '@mathjax/src/js/input/tex/ams/AmsConfiguration.js'
import { mathjax } from '@mathjax/src/js/mathjax.js'
import { SVG } from '@mathjax/src/js/output/svg.js'

/** Lengths are in thousandths of the font size, from the left end of the baseline. */
export interface Outlines {
  svg: string
  width: number
  ascent: number
  descent: number
}

const adaptor = liteAdaptor()
RegisterHTMLHandler(adaptor)
const page = mathjax.document('', {
  InputJax: new TeX({
    packages: ['base', 'ams'],
    formatError: (_: unknown, error: Error) => {
      throw error
    },
  }),
  OutputJax: new SVG({ fontCache: 'none', linebreaks: { inline: false } }),
})

/** Undefined if it is not well formed. */
export function outlinesOf(tex: string): Outlines | undefined {
  // This command would let a text set any attribute.
  if (tex.includes('mmlToken')) return undefined
  try {
    const [root] = adaptor.tags(page.convert(tex, { display: false }), 'svg')
    const [, top, width, height] = adaptor.getAttribute(root, 'viewBox').split(' ').map(Number)
    const svg = adaptor.innerHTML(root).replace(/ data-[\w-]+="[^"]*"/g, '')
    return { svg, width, ascent: -top, descent: height + top }
  } catch {
    return undefined
  }
}

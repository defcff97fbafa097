import { jsPDF } from 'jspdf'
import { svg2pdf } from 'svg2pdf.js'
import type { Figure } from '../figure/figure.ts'
import type { Rectangle } from './marks/geometry.ts'
import { drawSvg, type Svg } from './page/page.ts'
import { loadTypeface, TYPEFACE } from './page/typeface.ts'
import type { Picture } from './plotly/drawing.ts'
import { POINTS_PER_PIXEL, type Settings } from './settings.ts'

const REPLACEMENT = '\uFFFD'

/** svg2pdf drops the exponents of an axis, whose sizes and offsets are relative. */
function resolveRelativeLengths(svg: Element): void {
  const fontSizeOf = (element: SVGElement): number =>
    parseFloat(element.style.fontSize) || fontSizeOf(element.parentNode as SVGElement)
  for (const span of svg.querySelectorAll('tspan')) {
    if (span.style.fontSize.endsWith('%')) {
      const inherited = fontSizeOf(span.parentNode as SVGElement)
      span.style.fontSize = `${(parseFloat(span.style.fontSize) / 100) * inherited}px`
    }
    const offset = span.getAttribute('dy')
    if (offset?.endsWith('em')) span.setAttribute('dy', `${parseFloat(offset) * fontSizeOf(span)}`)
  }
}

/** jsPDF cuts a line short at a character that the font lacks. Returns those that were replaced. */
function replaceMissingGlyphs(svg: Element, pdf: jsPDF): string[] {
  const font = pdf.setFont(TYPEFACE, 'normal').getFont().metadata
  const missing = new Set<string>()
  const texts = document.createTreeWalker(svg, NodeFilter.SHOW_TEXT)
  while (texts.nextNode()) {
    const text = texts.currentNode as Text
    text.data = text.data.replace(/[^\s -~]/gu, (character) => {
      if (character.length === 1 && font.characterToGlyph(character.charCodeAt(0))) return character
      missing.add(character)
      return REPLACEMENT
    })
  }
  return [...missing]
}

export interface PdfPage extends Svg {
  links?: (Rectangle & { url: string })[]
}

export async function toPdf(
  picture: Picture<Figure>,
  settings: Settings,
  warn: (text: string) => void,
): Promise<Blob> {
  await loadTypeface()
  return pagesToPdf([await drawSvg(picture, settings, TYPEFACE)], picture.figure.title, warn)
}

/** The pages are of one size. */
export async function pagesToPdf(
  pages: PdfPage[],
  title: string,
  warn: (text: string) => void,
): Promise<Blob> {
  // The fonts that every PDF reader has lack Greek, subscripts and the minus sign.
  const fontFiles = await loadTypeface()
  const [width, height] = [pages[0].width * POINTS_PER_PIXEL, pages[0].height * POINTS_PER_PIXEL]
  const pdf = new jsPDF({
    unit: 'pt',
    format: [width, height],
    orientation: width > height ? 'landscape' : 'portrait',
    compress: true,
    // Journals refuse a file that names a font without embedding it.
    putOnlyUsedFonts: true,
    floatPrecision: 'smart',
  })
  pdf.setDocumentProperties({ title, creator: 'Smile Lab' })
  for (const [weight, file] of fontFiles) {
    pdf.addFileToVFS(`${weight}.ttf`, file)
    pdf.addFont(`${weight}.ttf`, TYPEFACE, weight)
  }

  const missing: string[] = []
  for (const [number, page] of pages.entries()) {
    if (number > 0) pdf.addPage()
    const svg = new DOMParser().parseFromString(page.svg, 'image/svg+xml').documentElement
    resolveRelativeLengths(svg)
    missing.push(...replaceMissingGlyphs(svg, pdf))
    await svg2pdf(svg, pdf, { width, height })
    for (const { url, left, top, width: across, height: down } of page.links ?? []) {
      const [x, y, w, h] = [left, top, across, down].map((length) => length * POINTS_PER_PIXEL)
      pdf.link(x, y, w, h, { url })
    }
  }
  if (missing.length > 0) {
    const examples = [...new Set(missing)].slice(0, 8).join(' ')
    warn(`The PDF's font lacks ${examples}, so it shows ${REPLACEMENT}. PNG and SVG keep them.`)
  }
  return pdf.output('blob')
}

import boldUrl from 'dejavu-fonts-ttf/ttf/DejaVuSans-Bold.ttf?url'
import normalUrl from 'dejavu-fonts-ttf/ttf/DejaVuSans.ttf?url'
import { strFromU8 } from 'fflate'
import { jsPDF } from 'jspdf'
import { svg2pdf } from 'svg2pdf.js'
import type { Figure } from '../figure/figure.ts'
import { drawSvg } from './page/page.ts'
import type { Picture } from './plotly/drawing.ts'
import { POINTS_PER_PIXEL, type Settings } from './settings.ts'

/** The fonts that every PDF reader has lack Greek, subscripts and the minus sign. */
const FAMILY = 'DejaVuSans'
const FONT_URLS = { normal: normalUrl, bold: boldUrl }
const REPLACEMENT = '\uFFFD'

type Weight = keyof typeof FONT_URLS

const fontFiles = new Map<Weight, string>()

/** The page gets the font too, so that text is laid out with the widths that the PDF will have. */
async function loadFont(weight: Weight): Promise<void> {
  if (fontFiles.has(weight)) return
  const response = await fetch(FONT_URLS[weight]).catch(() => undefined)
  if (!response?.ok) throw new Error('its font did not load. Check the connection and try again.')
  const bytes = await response.arrayBuffer()
  document.fonts.add(await new FontFace(FAMILY, bytes, { weight }).load())
  fontFiles.set(weight, strFromU8(new Uint8Array(bytes), true))
}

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
  const font = pdf.setFont(FAMILY, 'normal').getFont().metadata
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

export async function toPdf(
  picture: Picture<Figure>,
  settings: Settings,
  warn: (text: string) => void,
): Promise<Blob> {
  await Promise.all([loadFont('normal'), loadFont('bold')])
  const page = await drawSvg(picture, settings, FAMILY)
  const [width, height] = [page.width * POINTS_PER_PIXEL, page.height * POINTS_PER_PIXEL]
  const pdf = new jsPDF({
    unit: 'pt',
    format: [width, height],
    orientation: width > height ? 'landscape' : 'portrait',
    compress: true,
    // Journals refuse a file that names a font without embedding it.
    putOnlyUsedFonts: true,
    floatPrecision: 'smart',
  })
  pdf.setDocumentProperties({ title: picture.figure.title, creator: 'Smile Lab' })
  for (const [weight, file] of fontFiles) {
    pdf.addFileToVFS(`${weight}.ttf`, file)
    pdf.addFont(`${weight}.ttf`, FAMILY, weight)
  }

  const svg = new DOMParser().parseFromString(page.svg, 'image/svg+xml').documentElement
  resolveRelativeLengths(svg)
  const missing = replaceMissingGlyphs(svg, pdf)
  await svg2pdf(svg, pdf, { width, height })
  if (missing.length > 0) {
    const examples = missing.slice(0, 8).join(' ')
    warn(`The PDF's font lacks ${examples}, so it shows ${REPLACEMENT}. PNG and SVG keep them.`)
  }
  return pdf.output('blob')
}

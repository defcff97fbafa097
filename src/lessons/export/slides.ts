// A lesson as PowerPoint slides. Lengths are in inches.
import { strFromU8 } from 'fflate'
import PptxGenJS from 'pptxgenjs'
import { descriptionOf } from '../../figure/description.ts'
import { PALETTES } from '../../figure/palette.ts'
import { pngOf } from '../../render/page/image.ts'
import { withoutUnwritable, wrap } from '../../render/page/text.ts'
import { TYPEFACE } from '../../render/page/typeface.ts'
import { notify } from '../../state/notices.ts'
import type { Lesson, Step } from '../lesson.ts'
import { blocksOf, type ProseBlock, spansIn } from '../prose.ts'
import { plainText, type TextRun, textRuns } from '../tex-runs.ts'
import { asPlainBlocks } from './prose-svg.ts'
import { captionsOf, type DrawnStep, panelsSvg } from './step-figure.ts'

const SLIDE = { width: 13.333, height: 7.5, margin: 0.45, body: 1.15, foot: 6.95 }
const TEXT_WIDTH = 4.5
const PIXELS_PER_INCH = 96
const SIZES = [20, 18, 17, 16, 15, 14, 13, 12, 11, 10, 9, 8]
const [INK, ACCENT] = [PALETTES.light.text, PALETTES.light.pens[0]].map((colour) => colour.slice(1))

type Paragraph = ProseBlock & { colour?: string; isLettered?: boolean }

function paragraphsOf({ text, predict, question }: Step): Paragraph[] {
  const options = question?.kind === 'choice' ? question.options : []
  return [
    ...blocksOf(text),
    ...(predict || question
      ? [{ ...asPlainBlocks('Predict first', true)[0], colour: ACCENT }]
      : []),
    ...blocksOf(predict),
    ...options.map((option, i) => ({ spans: spansIn(option), marker: i + 1, isLettered: true })),
  ]
}

function runsOf({ spans, marker, colour = INK, isLettered }: Paragraph): PptxGenJS.TextProps[] {
  const runs = textRuns(spans)
  const sign =
    marker === undefined
      ? ''
      : isLettered
        ? `${'ABCDEFGH'[Number(marker) - 1]}.  `
        : marker === '•'
          ? '•  '
          : `${marker}.  `
  return [{ text: sign } as TextRun, ...runs]
    .filter(({ text }) => text)
    .map(({ text, isBold, isItalic, script }, i, all) => ({
      text: withoutUnwritable(text),
      options: {
        color: colour,
        bold: isBold,
        italic: isItalic,
        subscript: script === 'sub',
        superscript: script === 'super',
        breakLine: i === all.length - 1,
      },
    }))
}

/** The largest type in which the text fits its box. */
function sizeFor(paragraphs: Paragraph[]): number {
  const texts = paragraphs.map((each) =>
    runsOf(each)
      .map(({ text }) => text)
      .join(''),
  )
  const heightAt = (size: number): number =>
    texts.reduce(
      (sum, text) =>
        sum +
        size * (1.2 * wrap(text, { family: TYPEFACE, size }, 72 * (TEXT_WIDTH - 0.3)).length + 0.5),
      0,
    )
  return (
    SIZES.find((size) => heightAt(size) < 72 * (SLIDE.foot - SLIDE.body - 0.2)) ?? SIZES.at(-1)!
  )
}

function notesOf(drawn: DrawnStep): string {
  const { step, solution } = drawn
  const parts = [
    solution && `Answer: ${plainText(solution)}`,
    plainText(step.answer),
    ...captionsOf(drawn),
  ]
  return withoutUnwritable(parts.filter(Boolean).join('\n\n'))
}

async function addSlide(deck: PptxGenJS, drawn: DrawnStep): Promise<void> {
  const { step, link, figures } = drawn
  const { width, margin, body, foot } = SLIDE
  const slide = deck.addSlide({ masterName: 'Step' })
  slide.addText(withoutUnwritable(step.title), {
    placeholder: 'title',
    fontSize: step.title.length > 60 ? 18 : 28,
  })

  const paragraphs = paragraphsOf(step)
  if (paragraphs.length > 0) {
    const fontSize = sizeFor(paragraphs)
    slide.addText(paragraphs.flatMap(runsOf), {
      x: margin,
      y: body,
      w: TEXT_WIDTH,
      h: foot - body,
      fontSize,
      valign: 'top',
      paraSpaceAfter: fontSize / 2,
    })
  }
  const left = margin + (paragraphs.length > 0 ? TEXT_WIDTH + 0.1 : 0)
  const box = { x: left, y: body, w: width - margin - left, h: foot - body }
  const page = await panelsSvg(drawn, {
    width: Math.round(box.w * PIXELS_PER_INCH),
    height: Math.round(box.h * PIXELS_PER_INCH),
    fontSize: 17,
  })
  const png = btoa(strFromU8(await pngOf(page, 2.5), true))
  slide.addImage({
    ...box,
    data: `image/png;base64,${png}`,
    altText: withoutUnwritable(figures.map(descriptionOf).join(' ')),
  })

  if (link)
    slide.addText([{ text: 'Open this step live', options: { hyperlink: { url: link } } }], {
      x: margin,
      y: foot,
      w: 3,
      h: 0.35,
      fontSize: 12,
    })
  else
    notify(`Step ${drawn.index + 1} holds too much for a link in a slide, so its slide has none.`)
  slide.addNotes(notesOf(drawn))
}

export async function toSlides({ title }: Lesson, steps: AsyncIterable<DrawnStep>): Promise<Blob> {
  const deck = new PptxGenJS()
  const { width, margin, foot } = SLIDE
  Object.assign(deck, {
    layout: 'LAYOUT_WIDE',
    title: withoutUnwritable(title),
    subject: '',
    author: 'Smile Lab',
    company: '',
    theme: { headFontFace: 'Arial', bodyFontFace: 'Arial' },
  })
  const heading = {
    x: margin,
    y: 0.3,
    w: width - 2 * margin,
    h: 0.75,
    bold: true,
    color: INK,
    align: 'left',
    valign: 'middle',
  } as const
  deck.defineSlideMaster({
    title: 'Step',
    objects: [{ placeholder: { options: { name: 'title', type: 'title', ...heading }, text: '' } }],
    slideNumber: { x: width - margin - 0.5, y: foot, fontSize: 12, color: INK },
  })
  for await (const drawn of steps) await addSlide(deck, drawn)
  const bytes = (await deck.write({ outputType: 'arraybuffer', compression: true })) as ArrayBuffer
  return new Blob([bytes], {
    type: 'application/vnd.openxmlformats-officedocument.presentationml.presentation',
  })
}

// A lesson on A4 pages, in vectors. Lengths are in CSS pixels.
import { PALETTES } from '../../figure/palette.ts'
import { loadMaths } from '../../render/marks/rich-text.ts'
import { pagesToPdf, type PdfPage } from '../../render/pdf.ts'
import { notify } from '../../state/notices.ts'
import { hasAnswer, type Lesson } from '../lesson.ts'
import { blocksOf, spansIn } from '../prose.ts'
import { asPlainBlocks, placed, proseLines, type ProseRow, svgOf } from './prose-svg.ts'
import { captionsOf, type DrawnStep, panelsSvg, rowsOf } from './step-figure.ts'

const PAGE = { width: 794, height: 1123, margin: 64 }
const WIDTH = PAGE.width - 2 * PAGE.margin
const SIZE = 13.5
const {
  muted,
  reference,
  pens: [accent],
} = PALETTES.light

interface Part extends ProseRow {
  link?: string
}

const gap = (height: number): Part => ({ svg: '', height })
const prose = (text: string): Part[] => proseLines(blocksOf(text), SIZE, WIDTH)
const heading = (text: string, size: number, colour?: string): Part[] =>
  proseLines(asPlainBlocks(text, true), size, WIDTH, colour)
const small = (text: string, colour = muted): Part[] =>
  proseLines(asPlainBlocks(text), 0.75 * SIZE, WIDTH, colour)

function optionParts(options: string[], correct?: number): Part[] {
  return options.flatMap((text, index) =>
    proseLines([{ spans: spansIn(text) }], SIZE, WIDTH - 24).map(({ svg, height }, line) => {
      const box = `<rect x="3" y="4" width="10" height="10" fill="${index === correct ? accent : 'none'}" stroke="${reference}"/>`
      return { svg: (line === 0 ? box : '') + placed(svg, 22, 0), height: height + 1 }
    }),
  )
}

const ruled = (count: number): Part[] =>
  Array.from({ length: count }, () => ({
    svg: `<path d="M0 24H${WIDTH}" stroke="${reference}" stroke-width="0.5"/>`,
    height: 26,
  }))

async function partsOf(drawn: DrawnStep, withAnswers: boolean): Promise<Part[]> {
  const { step, index, solution, link } = drawn
  const { question } = step
  const figure = await panelsSvg(drawn, {
    width: WIDTH,
    height: rowsOf(step).length > 1 ? 480 : 340,
    fontSize: 11.5,
  })
  const asked = (step.predict || question) && [
    gap(8),
    ...heading('Predict first', SIZE, accent),
    ...prose(step.predict),
    ...(question?.kind === 'choice'
      ? optionParts(question.options, withAnswers ? question.correct : undefined)
      : []),
    ...(withAnswers || question?.kind === 'choice' || question?.kind === 'sketch'
      ? []
      : ruled(question ? 1 : 2)),
  ]
  const answered = withAnswers &&
    hasAnswer(step) && [
      gap(6),
      ...heading('Answer', SIZE, accent),
      ...(question?.kind === 'choice' ? [] : prose(solution)),
      ...prose(step.answer),
    ]
  return [
    ...heading(`${index + 1}. ${step.title}`, 1.25 * SIZE),
    gap(4),
    ...prose(step.text),
    gap(4),
    { svg: placed(figure.svg, 0, 0), height: figure.height },
    ...captionsOf(drawn).flatMap((line) => small(line)),
    ...(asked || []),
    ...(answered || []),
    ...(link ? [gap(4), { ...small('Open this step live', accent)[0], link }] : []),
  ]
}

const heightOf = (parts: Part[]): number => parts.reduce((sum, { height }) => sum + height, 0)

/** A step starts a new page unless it fits, or would not fit a page of its own either. */
function paginate(title: Part[], steps: Part[][]): Part[][] {
  const [pages, room] = [[[...title]], PAGE.height - 2 * PAGE.margin]
  steps.forEach((parts, index) => {
    const left = room - heightOf(pages.at(-1)!) - 22
    if (index > 0 && heightOf(parts) > left && (heightOf(parts) <= room || left < room / 4))
      pages.push([])
    else pages.at(-1)!.push(gap(index > 0 ? 22 : 12))
    for (const part of parts) {
      if (heightOf(pages.at(-1)!) + part.height > room) pages.push([])
      pages.at(-1)!.push(part)
    }
  })
  return pages
}

export async function toHandout(
  lesson: Lesson,
  drawn: AsyncIterable<DrawnStep>,
  withAnswers: boolean,
): Promise<Blob> {
  await loadMaths()
  const steps: Part[][] = []
  for await (const each of drawn) steps.push(await partsOf(each, withAnswers))
  const all = paginate(heading(lesson.title, 1.8 * SIZE), steps)
  const pages = all.map((parts, number): PdfPage => {
    const tops = parts.map((_, i) => PAGE.margin + heightOf(parts.slice(0, i)))
    const [foot] = small(
      `${number + 1} of ${all.length}${withAnswers ? ' · with answers' : ''} · ${lesson.title}`,
    )
    const body =
      parts.map(({ svg }, i) => svg && placed(svg, PAGE.margin, tops[i])).join('') +
      placed(foot.svg, PAGE.margin, PAGE.height - 48)
    const links = parts.flatMap(({ link: url, height }, i) =>
      url ? { url, left: PAGE.margin, top: tops[i], width: 100, height } : [],
    )
    return { ...svgOf(body, PAGE.width, PAGE.height), links }
  })
  return pagesToPdf(pages, lesson.title, notify)
}

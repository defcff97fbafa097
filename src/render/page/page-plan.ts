// Where the title, legend, plot and caption go. Several figures can share one plan, so that
// nothing jumps between the frames of an animation.
import { type Figure, footerOf } from '../../figure/figure.ts'
import { legendOf, legendText } from '../../figure/legend.ts'
import type { Size } from '../settings.ts'
import { type Font, widthOf, wrap } from './text.ts'

export const LINE_HEIGHT = 1.3
/** The room for a legend's sample and the gap after it, in font sizes. */
export const SAMPLE_ROOM = 3.1
const ENTRY_GAP = 1.2
/** On a slide the text around the plot shrinks until the plot has this share of the height. */
const LEAST_PLOT_SHARE = 0.55
const SHRINKINGS = [1, 0.9, 0.8, 0.7, 0.6, 0.5, 0.4]

/** A place for text, which wraps at its width. */
export interface Box {
  left: number
  top: number
  width: number
  font: Font
}

export const TEXTS = {
  title: (figure: Figure): string[] => [figure.title],
  subtitle: (figure: Figure): string[] => [figure.subtitle ?? ''],
  footer: footerOf,
}

export interface Plan extends Record<keyof typeof TEXTS, Box> {
  width: number
  height: number
  font: Font
  edge: number
  /** The text of each entry. Its sample lies to the left. */
  legend: Box[]
  inset: { top: number; bottom: number }
}

export const linesIn = ({ font, width }: Box, texts: string[]): string[] =>
  texts.flatMap((text) => wrap(text, font, width))

const heightOf = (box: Box, alternatives: string[][]): number =>
  LINE_HEIGHT * box.font.size * Math.max(...alternatives.map((texts) => linesIn(box, texts).length))

function planLegend(figures: Figure[], area: Box): { boxes: Box[]; bottom: number } {
  const em = area.font.size
  const lists = figures.map((figure) => legendOf(figure).map(legendText))
  const count = Math.max(...lists.map((list) => list.length))
  const entries = Array.from({ length: count }, (_, i) => lists.map((list) => list[i] ?? ''))
  const widths = entries.map((texts) =>
    Math.min(
      Math.max(...texts.map((text) => widthOf(text, area.font))) + 1,
      area.width - SAMPLE_ROOM * em,
    ),
  )

  function flow(cells: number[]): { boxes: Box[]; bottom: number } {
    let [used, top, bottom] = [0, area.top, area.top]
    const boxes = cells.map((width, i) => {
      if (used > 0 && used + SAMPLE_ROOM * em + width > area.width) [used, top] = [0, bottom]
      const box = { ...area, left: area.left + used + SAMPLE_ROOM * em, top, width }
      const alternatives = entries[i].map((text) => [text])
      used += width + (SAMPLE_ROOM + ENTRY_GAP) * em
      bottom = Math.max(bottom, top + heightOf(box, alternatives) + 0.1 * em)
      return box
    })
    return { boxes, bottom }
  }

  // Columns read better than ragged rows, where they cost no height.
  const ragged = flow(widths)
  const aligned = flow(widths.map(() => Math.max(...widths)))
  const isOneRow = ragged.boxes.every(({ top }) => top === area.top)
  return !isOneRow && aligned.bottom <= ragged.bottom ? aligned : ragged
}

/** In font sizes, with its axes. */
function naturalPlotHeight(figure: Figure): number {
  if (figure.kind === 'table') return 1.6 * (figure.rows.length + 2)
  if (figure.kind === 'surface') return figure.sheets.length > 1 ? 16 : 24
  const panels = (figure.kind === 'lines' ? figure.panels : figure.sheets)?.length ?? 1
  return Math.max(19, 5 + 8.5 * Math.ceil(panels / 2))
}

function planAt(figures: Figure[], size: Size, family: string, shrinking: number): Plan {
  const em = size.fontSize
  const isSlide = size.height !== undefined
  const edge = (isSlide ? 1.3 : 0.3) * em
  const boxAt = (top: number, share: number, isBold = false): Box => ({
    left: edge,
    top,
    width: size.width - 2 * edge,
    font: { family, size: share * shrinking * em, isBold },
  })
  const bottomOf = (box: Box, part: keyof typeof TEXTS): number =>
    box.top + heightOf(box, figures.map(TEXTS[part]))

  const title = boxAt(0.6 * edge, isSlide ? 1.4 : 1.15, true)
  const subtitle = boxAt(bottomOf(title, 'title'), 0.9)
  const legend = planLegend(
    figures,
    boxAt(bottomOf(subtitle, 'subtitle') + 0.4 * em, isSlide ? 1 : 0.9),
  )
  const footer = boxAt(0, isSlide ? 0.74 : 0.82)
  const inset = {
    top: Math.ceil(legend.bottom + 0.2 * em),
    bottom: Math.ceil(bottomOf(footer, 'footer') + 0.3 * em + 0.6 * edge),
  }
  const height =
    size.height ?? inset.top + Math.round(naturalPlotHeight(figures[0]) * em) + inset.bottom
  return {
    width: size.width,
    height,
    font: { family, size: em },
    edge,
    inset,
    title,
    subtitle,
    legend: legend.boxes,
    footer: { ...footer, top: height - inset.bottom + 0.3 * em },
  }
}

export function planPage(figures: Figure[], size: Size, family: string): Plan {
  const leavesRoom = ({ height, inset }: Plan): boolean =>
    size.height === undefined || inset.top + inset.bottom <= (1 - LEAST_PLOT_SHARE) * height
  const shrinking = SHRINKINGS.find((each) => leavesRoom(planAt(figures, size, family, each)))
  return planAt(figures, size, family, shrinking ?? SHRINKINGS.at(-1)!)
}

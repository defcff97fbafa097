// A step's charts as one figure with lettered panels.
import { complete } from '../../compute/driver.ts'
import type { Figure } from '../../figure/figure.ts'
import { frameFor } from '../../figure/frame.ts'
import { PALETTES } from '../../figure/palette.ts'
import { currentSettings } from '../../panels/export/settings-store.ts'
import { planPage } from '../../render/page/page-plan.ts'
import { drawPlanned, type Svg } from '../../render/page/page.ts'
import { drawTablePage } from '../../render/page/table-page.ts'
import { TYPEFACE } from '../../render/page/typeface.ts'
import { FONT_FAMILY } from '../../render/plotly/look.ts'
import { toPrint } from '../../render/print.ts'
import { asAnswered, layoutOf, type Lesson, type Step } from '../lesson.ts'
import { addressOf } from '../place.ts'
import { dressed } from '../questions/dress.ts'
import { solutionOf, stepFigure } from '../questions/truth.ts'
import { asPlainBlocks, placed, proseLines, svgOf } from './prose-svg.ts'

export interface DrawnStep {
  step: Step
  index: number
  figures: Figure[]
  /** The right answer, in prose. */
  solution: string
  /** To the live step, unless no program would take so long a link. */
  link?: string
}

/** PowerPoint's limit. */
const LONGEST_LINK = 2080

/** To the step in its lesson, or to the step alone if that is too long. */
function linkTo(lesson: Lesson, index: number): string | undefined {
  const alone = { ...lesson, steps: [lesson.steps[index]] }
  return [addressOf({ lesson }, index), addressOf({ lesson: alone })]
    .map((hash) => new URL(hash, location.href).href)
    .find(({ length }) => length <= LONGEST_LINK)
}

/** With its simulations run to their end. */
export async function drawStep(
  lesson: Lesson,
  index: number,
  isRevealed: boolean,
  signal: AbortSignal,
): Promise<DrawnStep> {
  signal.throwIfAborted()
  const step = lesson.steps[index]
  const scene = isRevealed ? asAnswered(step)(step.scene) : step.scene
  const drawn = await complete(
    (ask) => ({
      figures: step.charts.map((_, place) =>
        dressed(step, place, { isRevealed }, stepFigure(step, place, scene, ask), ask, scene),
      ),
      solution: solutionOf(step, ask),
    }),
    signal,
  )
  return { step, index, link: linkTo(lesson, index), ...drawn }
}

const letterOf = ({ figures }: DrawnStep, place: number): string =>
  figures.length > 1 ? `(${'abcde'[place]}) ` : ''

/** The parameter values, which small panels have no room for. Panels that share a line say it once. */
export function captionsOf(drawn: DrawnStep): string[] {
  const { figures } = drawn
  return [...new Set(figures.flatMap(({ caption }) => caption))].map((line) => {
    const places = [...figures.keys()].filter((place) => figures[place].caption.includes(line))
    return (
      (places.length < figures.length
        ? places.map((place) => letterOf(drawn, place)).join('')
        : '') + line
    )
  })
}

/** The indices of the charts in each row. */
export function rowsOf(step: Step): number[][] {
  const [places, layout] = [[...step.charts.keys()], layoutOf(step)]
  if (layout === 'row') return [places]
  if (layout === 'column' || layout === 'over-table') return places.map((place) => [place])
  const first = layout === 'main-first' ? 1 : Math.ceil(places.length / 2)
  return [places.slice(0, first), places.slice(first)]
}

type Area = Record<'width' | 'height' | 'fontSize', number>

function panelSvg(figure: Figure, area: Area): Promise<Svg> | Svg {
  const size = { ...area, density: 1 }
  const family = `${TYPEFACE}, ${FONT_FAMILY}`
  if (figure.kind === 'table') return drawTablePage(figure, size, family)
  const print = toPrint({ figure, frame: frameFor(figure) }, currentSettings())
  return drawPlanned(print, planPage([print.figure], size, family))
}

export async function panelsSvg(
  drawn: DrawnStep,
  { width, height, fontSize }: Area,
  hasCaptions = false,
): Promise<Svg> {
  const rows = rowsOf(drawn.step)
  const shares = rows.map((row): number =>
    row.every((place) => drawn.figures[place].kind === 'table') ? 0.55 : 1,
  )
  const total = shares.reduce((sum, share) => sum + share)
  const across = Math.max(...rows.map(({ length }) => length))
  const type = fontSize * (across > 2 ? 0.62 : drawn.figures.length > 1 ? 0.78 : 1)
  let [body, top] = ['', 0]
  for (const [at, row] of rows.entries()) {
    const area = {
      width: Math.floor(width / row.length),
      height: Math.floor((height * shares[at]) / total),
      fontSize: type,
    }
    for (const [column, place] of row.entries()) {
      const figure = drawn.figures[place]
      const { svg } = await panelSvg(
        { ...figure, title: letterOf(drawn, place) + figure.title, caption: [] },
        area,
      )
      body += placed(svg, column * area.width, top)
    }
    top += area.height
  }
  const lines = (hasCaptions ? captionsOf(drawn) : []).flatMap((text) =>
    proseLines(asPlainBlocks(text), 0.7 * fontSize, width - 2 * fontSize, PALETTES.light.muted),
  )
  for (const line of lines) {
    body += placed(line.svg, fontSize, top)
    top += line.height
  }
  return svgOf(body, width, Math.ceil(top + (lines.length > 0 ? fontSize / 2 : 0)))
}

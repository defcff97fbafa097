// Curves for several values of a slider: in one panel by colour, or in a panel each.
import { areEqual } from './equal.ts'
import { curveId, inPanel, isCurve, type LineFigure, type Series } from './figure.ts'
import { legendText } from './legend.ts'
import { gradedPen, type Pen } from './palette.ts'
import type { Sweep } from './sweep.ts'

/** The figure for one value. */
interface Member {
  figure: LineFigure
  /** Such as "T = 3 months". */
  label: string
  swept: Record<string, number>
  step: number
}

/** A curve with its likes in the other members, where they have one. */
interface Family {
  first: Series
  curves: [Series, Member][]
  moves: boolean
}

function familiesOf(members: Member[], seriesIn: (figure: LineFigure) => Series[]): Family[] {
  const all = new Map<string, [Series, Member][]>()
  for (const member of members) {
    const seen: string[] = []
    for (const series of seriesIn(member.figure)) {
      const kind = JSON.stringify([curveId(series), series.panel, series.mark, series.swept])
      const key = kind + seen.filter((each) => each === kind).length
      seen.push(kind)
      all.set(key, [...(all.get(key) ?? []), [series, member]])
    }
  }
  return [...all.values()].map((curves) => ({
    first: curves[0][0],
    curves,
    moves: curves.length < members.length || !areEqual(curves.map(([{ x, y }]) => [x, y])),
  }))
}

const labelled = (series: Series, { label, swept }: Member): Series => ({
  ...series,
  id: series.card === undefined ? curveId(series) : series.id,
  name: series.name === label ? label : `${series.name}, ${label}`,
  swept: { ...series.swept, ...swept },
})

/** Those that every member has. */
const shared = <Part>(
  members: Member[],
  partsIn: (figure: LineFigure) => Part[] | undefined,
): Part[] =>
  (partsIn(members[0].figure) ?? []).filter((part) =>
    members.every(({ figure }) => partsIn(figure)?.some((other) => areEqual([part, other]))),
  )

/** A detail that differs between the members would be false of the others. */
const still = ({ first, curves }: Family): Series =>
  areEqual(curves.map(([{ detail }]) => detail)) ? first : { ...first, detail: undefined }

/** Undefined where colours could not tell the curves apart. */
function byColour(members: Member[], { symbol, texts }: Sweep): LineFigure | undefined {
  const [{ figure }] = members
  const families = familiesOf(members, ({ series }) => series)
  const moving = families.filter(({ moves }) => moves)
  if (!moving.every(({ first }) => isCurve(first))) return undefined
  // What is there only for comparison gives way, or each value would bring several curves.
  const listed = moving.filter(({ first }) => !first.isUnlisted)
  const own = listed.filter(({ first }) => first.pen !== 'reference')
  const main = own.length > 0 ? own : listed
  const countIn = (some: Family[], panel: number): number =>
    some.filter(({ first }) => (first.panel ?? panel) === panel).length
  const isMuddled = figure.panels?.some(
    (_, panel) => countIn(main, panel) !== Math.min(countIn(moving, panel), 1),
  )
  if (main.length === 0 || isMuddled) return undefined

  const isSplit = main.length > 1 && !figure.panels
  // The legend has the values alone, under a heading that says whose they are, unless other cards stay.
  const isOfCard = main.length === 1 && main[0].first.card !== undefined && !figure.panels
  const hasCompany =
    isOfCard && families.some(({ first, moves }) => !moves && first.card !== undefined)
  const hasHeadings = isSplit || (isOfCard && !hasCompany)
  const penOf = ({ step }: Member): Pen => gradedPen(step / (texts.length - 1 || 1))
  const swept = main.flatMap(({ curves }, panel) =>
    curves.map(([series, member]) => ({
      ...labelled(series, member),
      label: hasCompany ? undefined : member.label,
      pen: penOf(member),
      sweepStep: member.step,
      // The heading has what holds for the whole family.
      detail: hasHeadings && still(main[panel]).detail ? undefined : series.detail,
      panel: isSplit ? panel : series.panel,
    })),
  )
  const common = shared(members, ({ shades }) => shades)
  const shades = members.flatMap((member) =>
    (member.figure.shades ?? [])
      .filter((shade) => !common.some((other) => areEqual([shade, other])))
      .map((shade) => {
        const panel = main.findIndex(({ first }) => first.pen === shade.pen)
        const name = `${shade.name}, ${member.label}`
        return { ...shade, name, pen: penOf(member), ...(isSplit && panel >= 0 && { panel }) }
      }),
  )
  const headings = main.map((family) => legendText(still(family)))
  return {
    ...figure,
    panels: hasHeadings ? headings : figure.panels,
    showsContext: false,
    series: [
      ...swept,
      ...families.filter((each) => !each.moves && !each.first.givesWay).map(still),
    ],
    guides: shared(members, ({ guides }) => guides),
    shades: [...common, ...shades],
    sweep: { name: symbol, values: texts },
  }
}

type Panel = Required<Pick<LineFigure, 'series' | 'guides' | 'shades'>> & { name: string }

/** One of a figure's panels becomes one for each member, unless the slider leaves it alone. */
function panelsFrom(members: Member[], index: number): Panel[] {
  const inside = <Part extends { panel?: number }>(parts?: Part[]): Part[] => inPanel(parts, index)
  const present = members.filter(({ figure }) => index < (figure.panels?.length || 1))
  const families = familiesOf(present, ({ series }) => inside(series))
  if (present.length === members.length && !families.some(({ moves }) => moves)) {
    const guides = inside(shared(members, (each) => each.guides))
    const shades = inside(shared(members, (each) => each.shades))
    const name = members[0].figure.panels?.[index] ?? ''
    return [{ name, series: families.map(still), guides, shades }]
  }
  const moving = new Set(
    families.flatMap((each) => (each.moves ? each.curves.map(([one]) => one) : [])),
  )
  return present.map((member) => {
    const { panels, series, guides, shades } = member.figure
    const named = (each: Series): Series =>
      moving.has(each) ? { ...labelled(each, member), label: each.label ?? each.name } : each
    return {
      name: [panels?.[index], member.label].filter(Boolean).join(', '),
      series: inside(series).map(named),
      guides: inside(guides),
      shades: inside(shades),
    }
  })
}

function byPanel(members: Member[]): LineFigure {
  const count = Math.max(...members.map(({ figure }) => figure.panels?.length || 1))
  const panels = Array.from({ length: count }, (_, index) => panelsFrom(members, index)).flat()
  const placed = <Part>(partsIn: (panel: Panel) => Part[]): Part[] =>
    panels.flatMap((each, panel) => partsIn(each).map((part) => ({ ...part, panel })))
  return {
    ...members[0].figure,
    panels: panels.map(({ name }) => name),
    columns: count > 1 && panels.length === count * members.length ? members.length : undefined,
    showsContext: false,
    series: placed(({ series }) => series),
    guides: placed(({ guides }) => guides),
    shades: placed(({ shades }) => shades),
  }
}

/** Without `by`, the slider moves none of the curves. */
export function sweptLines(members: Member[], sweep: Sweep, by?: 'colour' | 'panel'): LineFigure {
  if (by) return (by === 'colour' && byColour(members, sweep)) || byPanel(members)
  return {
    ...members[0].figure,
    series: familiesOf(members, ({ series }) => series).map(still),
    guides: shared(members, ({ guides }) => guides),
    shades: shared(members, ({ shades }) => shades),
  }
}

import { formatNumber } from '../text/numbers.ts'
import { gradedPen } from './palette.ts'
import type { Figure, LineFigure, Series } from './figure.ts'

export interface Sweep {
  /** Such as "ρ", and the same in full. */
  symbol: string
  name: string
  values: number[]
  /** One for each value. */
  figures: (Figure | undefined)[]
}

const MOST_NOTES = 3

const isSame = (a: unknown[], b: unknown[]): boolean =>
  a.length === b.length && a.every((value, i) => value === b[i])

/** A curve that is named in the legend, and is no mere comparison. */
const isMainCurve = ({ mark = 'line', pen, name }: Series, all: Series[]): boolean =>
  (mark === 'line' || mark === 'hairline') &&
  pen !== 'reference' &&
  all.some((each) => each.name === name && !each.isUnlisted)

/** Each curve that the slider moves becomes a family. Several families get a panel each. */
export function withSweep(figure: Figure, { symbol, name, values, figures }: Sweep): Figure {
  if (figure.kind !== 'lines')
    return {
      ...figure,
      notes: [...figure.notes, `The sweep of ${symbol} shows on curves, and not on a surface.`],
    }
  const others = figures as (LineFigure | undefined)[]
  const families = figure.series.flatMap((own, index) => {
    const matches = (each?: Series): boolean =>
      each?.name === own.name &&
      each.pen === own.pen &&
      each.mark === own.mark &&
      each.panel === own.panel
    const members = others.map((other) =>
      [other?.series[index], ...(other?.series ?? [])].find(matches),
    )
    const moves = members.some(
      (member) => member && !(isSame(member.x, own.x) && isSame(member.y, own.y)),
    )
    return moves && isMainCurve(own, figure.series) ? { own, members } : []
  })
  if (families.length === 0) return figure

  const texts = values.map((value) => formatNumber(value, 4))
  const isSplit = families.length > 1 && !figure.panels
  const swept = families.flatMap(({ own, members }, family) =>
    members.map((member, step): Series => ({
      ...(member ?? { ...own, x: [], y: [], band: undefined }),
      name: `${families.length > 1 && !isSplit ? `${own.name}, ` : ''}${symbol} = ${texts[step]}`,
      detail: undefined,
      pen: gradedPen(step / (values.length - 1 || 1)),
      sweepStep: step,
      isUnlisted: isSplit ? family > 0 : own.isUnlisted,
      panel: isSplit ? family : own.panel,
    })),
  )
  // The curve at the slider's own value stays, thinly, so that dragging still shows.
  const kept = figure.series.map((each): Series => {
    const family = families.findIndex(({ own }) => own === each)
    return family < 0
      ? each
      : {
          ...each,
          mark: 'hairline',
          isUnlisted: isSplit || each.isUnlisted,
          band: undefined,
          panel: isSplit ? family : each.panel,
        }
  })
  const notes = others.flatMap((other, step) =>
    (other?.notes ?? [])
      .filter((note) => !figure.notes.includes(note))
      .map((note) => `At ${symbol} = ${texts[step]}, ${note}`),
  )
  return {
    ...figure,
    ...(isSplit && { panels: families.map(({ own }) => own.name) }),
    series: [...kept, ...swept],
    sweep: { name: symbol, values: texts },
    caption: [...figure.caption, `Swept: ${name} = ${texts.join(', ')}`],
    notes: [
      ...figure.notes,
      ...notes.slice(0, MOST_NOTES),
      ...(notes.length > MOST_NOTES ? ['Other values of the sweep have such notes too.'] : []),
    ],
  }
}

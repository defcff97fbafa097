import type { GridFigure, Sheet } from '../../figure/figure.ts'
import type { SurfaceRequest, VolSurface } from '../../jobs/curves.ts'
import { FALLING_VARIANCE, NEGATIVE_DENSITY } from '../../quant/models/surfaces/source.ts'
import type { Scene } from '../../scene/schema.ts'
import { formatNumber } from '../../text/numbers.ts'
import { marketCaption, SEPARATOR, warningNotes } from '../captions.ts'
import { CONFIDENCE, valuesOf } from '../readings.ts'
import { type CardAnswer, cardCaption, NO_MODEL, problemNotes } from '../card-curves.ts'
import { STRIKE_AXIS, VOL_AXIS } from '../strike-axes.ts'

type Answer = CardAnswer<SurfaceRequest, VolSurface>

function sheetOf({ card, input, output }: Answer): Sheet {
  const x = input.volGrid.values
  const z = input.expiries.map((_, row) =>
    output ? valuesOf(output.vols[row], 100) : x.map(() => null),
  )
  const name = output?.approximation ? `${card.name} (${output.approximation})` : card.name
  return { name, x, y: input.expiries, z }
}

function difference(first: Sheet, second: Sheet): Sheet {
  const z = first.z.map((values, row) =>
    values.map((value, column) => {
      const other = second.z[row]?.[column] ?? null
      return value === null || other === null ? null : value - other
    }),
  )
  return { ...first, name: `${first.name} minus ${second.name}`, z }
}

/** A surface has no room for a band, so the typical and the widest are stated. */
function samplingError(answers: Answer[]): string[] {
  const errors = answers
    .flatMap(({ output }) => output?.vols.flat() ?? [])
    .flatMap(({ standardError }) => standardError ?? [])
    .sort((a, b) => a - b)
  if (errors.length === 0) return []
  const [typical, widest] = [errors[errors.length >> 1], errors[errors.length - 1]].map((error) =>
    formatNumber(100 * CONFIDENCE * error, 2),
  )
  return [`95% band ±${typical} vol points, at most ±${widest}`]
}

/** Marks, at a vol of zero, where arbitrage makes the local variance negative. */
function negativeVariances(answers: Answer[]): GridFigure['clouds'] {
  const places = (answers.length === 1 ? answers : []).flatMap(({ input, output }) =>
    (output?.vols ?? []).flatMap((row, index) =>
      row.flatMap(({ warning }, i) =>
        warning === FALLING_VARIANCE || warning === NEGATIVE_DENSITY
          ? [[input.volGrid.values[i], input.expiries[index]]]
          : [],
      ),
    ),
  )
  if (places.length === 0) return undefined
  const [x, y] = [0, 1].map((part) => places.map((place) => place[part]))
  return [{ name: 'Negative variance', pen: '#e0242f', shape: 'diamond', x, y, z: x.map(() => 0) }]
}

export function surfaceFigure(answers: Answer[], scene: Scene): GridFigure {
  const { drawing, comparison, axis, topic } = scene.surface
  const vol = topic === 'local' ? 'Local volatility' : 'Implied volatility'
  const isDifference = comparison === 'difference' && answers.length === 2
  const each = answers.map(sheetOf)
  const sheets = isDifference ? [difference(each[0], each[1])] : each

  const notes = [
    ...problemNotes(answers),
    ...answers.flatMap(({ card, output }) => warningNotes(card.name, output?.vols.flat() ?? [])),
  ]
  if (answers.length === 0) notes.push(NO_MODEL)
  if (
    answers.length === 1 &&
    comparison !== 'single' &&
    !(topic === 'local' && scene.surface.from === 'quotes')
  )
    notes.push('Add a second model to compare.')

  return {
    kind: drawing,
    title: `${vol} ${isDifference ? 'difference' : 'surface'}`,
    subtitle: [sheets.map((sheet) => sheet.name).join(' and '), ...samplingError(answers)].join(
      SEPARATOR,
    ),
    x: STRIKE_AXIS[answers[0]?.input.volGrid.axis ?? axis],
    y: { title: 'Expiry (years)' },
    z: isDifference
      ? { title: 'Difference (vol points)', leastSpan: 1 }
      : { ...VOL_AXIS, title: `${vol} (%)` },
    diverging: isDifference,
    sheets,
    clouds: negativeVariances(answers),
    caption: [marketCaption(answers[0]?.input.market ?? scene.market), ...answers.map(cardCaption)],
    notes,
  }
}

/** While the grid is changing, one card's answer can arrive before the other's. */
export const shareAGrid = (answers: Answer[]): boolean =>
  new Set(answers.map(({ input }) => JSON.stringify([input.expiries, input.volGrid, input.market])))
    .size <= 1

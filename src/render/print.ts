// A picture as it goes on white paper: in colour, or in greys that can be told apart.
import type { Figure, Plot, Series } from '../figure/figure.ts'
import { type Palette, PALETTES, type Pen } from '../figure/palette.ts'
import type { Picture } from './plotly/drawing.ts'
import type { Settings } from './settings.ts'

export interface Print<Kind extends Figure = Plot> extends Picture<Kind> {
  palette: Palette
}

/** A lighter line does not survive a photocopier. */
const LIGHTEST_LINE = 165
/** Numbered pens have dashes and shapes. Those from here on are free, and this one is solid. */
const FIRST_SPARE_PEN = 18

const greyOf = (level: number): string =>
  `#${Math.round(level).toString(16).padStart(2, '0').repeat(3)}`

const GREYS: Omit<Palette, 'pens'> = {
  reference: '#8c8c8c',
  ground: '#ffffff',
  text: '#000000',
  muted: '#444444',
  grid: '#e8e8e8',
  // One way even for a difference: a scale that ran both ways would lose the sign.
  scale: ['#e2e2e2', '#ababab', '#6e6e6e'],
}

const pensOf = (figure: Plot): Pen[] =>
  (figure.kind === 'lines'
    ? [...figure.series, ...(figure.shades ?? [])]
    : (figure.clouds ?? [])
  ).map(({ pen }) => pen)

/** Spreads the pens in use from black to light grey, and gives a dash to those that had none. */
function inGreys(figure: Plot): Pick<Print, 'figure' | 'palette'> {
  const used = [...new Set(pensOf(figure))]
  const coloured = used.filter((pen) => pen !== 'reference' && pen !== 'ink')
  const undashed: Pen[] = coloured.filter((pen) => typeof pen === 'string')
  const numbered = (pen: Pen): Pen =>
    undashed.includes(pen) ? FIRST_SPARE_PEN + undashed.indexOf(pen) : pen

  const darkest = used.includes('ink') ? 0.7 * LIGHTEST_LINE : 0
  const step = (LIGHTEST_LINE - darkest) / Math.max(coloured.length - 1, 1.2)
  const pens = Array<string>(FIRST_SPARE_PEN + undashed.length).fill(GREYS.text)
  coloured.forEach((pen, i) => (pens[numbered(pen) as number] = greyOf(darkest + i * step)))
  const palette = { ...GREYS, pens }

  const repen = <Part extends { pen: Pen }>(part: Part): Part => ({
    ...part,
    pen: numbered(part.pen),
  })
  if (figure.kind !== 'lines') {
    return { palette, figure: { ...figure, clouds: figure.clouds?.map(repen) } }
  }
  const dotPens = new Set(figure.series.filter(({ mark }) => mark === 'dots').map(({ pen }) => pen))
  const shaped = (series: Series): Series =>
    series.mark === 'dots' && dotPens.size > 1 ? { ...series, mark: 'points' } : series
  const series = figure.series.map(shaped).map(repen)
  const labels = figure.labels?.map((each) => ({
    ...each,
    reading: each.reading && repen(each.reading),
  }))
  return { palette, figure: { ...figure, series, labels, shades: figure.shades?.map(repen) } }
}

export function toPrint(picture: Picture, { isGrey, surface }: Settings): Print {
  const figure =
    picture.figure.kind === 'surface' ? { ...picture.figure, kind: surface } : picture.figure
  return { ...picture, ...(isGrey ? inGreys(figure) : { figure, palette: PALETTES.light }) }
}

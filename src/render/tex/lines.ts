import {
  doubtfulPart,
  type Guide,
  inPanel,
  isCurve,
  isMarker,
  type LineFigure,
  type Series,
  type Shade,
} from '../../figure/figure.ts'
import { onScale } from '../../figure/frame.ts'
import { colourOf, type Palette } from '../../figure/palette.ts'
import {
  coordinateOf,
  endsOf,
  isInside,
  plotOf,
  type Point,
  sampled,
  type Scale,
  thinned,
} from './coordinates.ts'
import { colourName, styleOf } from './pens.ts'
import { texOf } from './text.ts'

/** What a figure may cost, in points of a line. TeX's usual memory holds about twice as many. */
const BUDGET = 20_000

const isIn = (series: Series, panel: number): boolean => (series.panel ?? panel) === panel

const drawnIn = (figure: LineFigure, panel: number): Series[] =>
  figure.series.filter((series) => figure.showsContext || isIn(series, panel))

const costPerPoint = (series: Series): number =>
  (series.mark === 'histogram' || series.mark === 'bars' || isMarker(series) ? 3 : 1) +
  (series.band ? 3 : 0)

/** The most points that a series may keep. Short series stay whole while long ones are thinned. */
function longestSeries(figure: LineFigure): number {
  const drawn = (figure.panels ?? ['']).flatMap((_, panel) => drawnIn(figure, panel))
  const costAt = (most: number): number =>
    drawn.reduce((sum, each) => sum + Math.min(each.x.length, most) * costPerPoint(each), 0)
  let most = BUDGET
  while (most > 8 && costAt(most) > BUDGET) most = Math.floor(0.9 * most)
  return most
}

function pointsOf({ mark, x, y }: Series, kept: number[], ground: number): Point[] {
  const half = (x[1] - x[0]) / 2
  return kept.flatMap((i): Point[] => {
    if (mark === 'bars') return [y[i], ground, null].map((height) => [x[i], height])
    if (mark !== 'histogram') return [[x[i], y[i]]]
    const top = Math.max(y[i] ?? ground, ground)
    return [ground, top, top, ground].map((height, j) => [x[i] + (j < 2 ? -half : half), height])
  })
}

function bandOf(series: Series, kept: number[], scales: Scale[], palette: Palette): string[] {
  const { x, y, pen } = series
  const [floor] = endsOf(scales[1])
  // On a logarithmic axis a band that reaches zero runs off the bottom.
  const [low, high] = [series.band!.low, series.band!.high].map((edge) =>
    edge.map((value) => (scales[1].axis.log && value !== null && value <= 0 ? floor : value)),
  )
  if (isMarker(series)) {
    const bars = kept.flatMap((i) =>
      [low[i] ?? y[i], high[i] ?? y[i], null].map((at) => [x[i], at]),
    )
    return plotOf(styleOf({ pen, mark: 'hairline' }, palette), scales, bars)
  }
  const stretches: number[][] = [[]]
  for (const i of kept) {
    if (low[i] === null || high[i] === null) stretches.push([])
    else stretches.at(-1)!.push(i)
  }
  return stretches.flatMap((stretch) =>
    plotOf(styleOf({ pen, mark: 'none' }, palette), scales, [
      ...stretch.map((i) => [x[i], high[i]]),
      ...stretch.toReversed().map((i) => [x[i], low[i]]),
    ]),
  )
}

function labelsOf({ x, y, labels = [] }: Series, kept: number[], scales: Scale[]): string[] {
  return kept
    .filter(
      (i) => labels[i] && y[i] !== null && isInside(scales[0], x[i]) && isInside(scales[1], y[i]),
    )
    .map((i) => {
      const text = labels[i].map((line) => `{${texOf(line)}}`).join('\\\\')
      const place = coordinateOf(scales, [x[i], y[i]])
      return `\\node[above, align=center, scale=0.75] at (axis cs:${place}) {${text}};`
    })
}

function shadeOf({ pen, stretches }: Shade, scales: Scale[], palette: Palette): string[] {
  const [bottom, top] = endsOf(scales[1])
  return stretches.flatMap(([from, to]) =>
    plotOf(
      styleOf({ pen, mark: 'none' }, palette),
      scales,
      [bottom, top, top, bottom].map((height, corner) => [corner < 2 ? from : to, height]),
    ),
  )
}

function guideOf({ axis, value, label }: Guide, scales: Scale[], palette: Palette): string[] {
  const [own, other] = axis === 'x' ? scales : scales.toReversed()
  if (!isInside(own, value)) return []
  const ends = other.axis.reversed ? endsOf(other).reverse() : endsOf(other)
  const points = ends.map((end) => (axis === 'x' ? [value, end] : [end, value]))
  const share = (onScale(own.axis, value) - own.range[0]) / (own.range[1] - own.range[0])
  const isNearEnd = (own.axis.reversed ? 1 - share : share) > 0.8
  const sides = axis === 'x' ? ['below right', 'below left'] : ['above left', 'below left']
  const style = `${sides[Number(isNearEnd)]}, scale=0.85, text=${colourName(palette.muted)}`
  return [
    ...plotOf(`${colourName(colourOf('reference', palette))}, thin`, scales, points),
    `\\node[${style}] at (axis cs:${coordinateOf(scales, points[1])}) {${texOf(label)}};`,
  ]
}

export function linePlots(
  figure: LineFigure,
  panel: number,
  scales: Scale[],
  palette: Palette,
): string[] {
  const most = longestSeries(figure)
  const ground = figure.y.log ? endsOf(scales[1])[0] : 0
  const curves = drawnIn(figure, panel).flatMap((series) => {
    const kept = isMarker(series) ? sampled(series.y.length, most) : thinned(series.y, most)
    const isOwn = isIn(series, panel)
    const style = styleOf(series, palette) + (isOwn ? '' : ', opacity=0.35, line width=0.6pt')
    const count = series.x.length
    return [
      `% ${texOf(series.name)}${kept.length < count ? `: ${kept.length} of ${count} points` : ''}`,
      ...(series.band && isOwn ? bandOf(series, kept, scales, palette) : []),
      ...(series.mark === 'none' ? [] : plotOf(style, scales, pointsOf(series, kept, ground))),
      ...(series.doubts && isCurve(series)
        ? plotOf(
            'white, opacity=0.62, line width=1.5pt',
            scales,
            pointsOf({ ...series, y: doubtfulPart(series) }, kept, ground),
          )
        : []),
      ...labelsOf(series, kept, scales),
    ]
  })
  return [
    ...inPanel(figure.shades, panel).flatMap((shade) => shadeOf(shade, scales, palette)),
    ...curves,
    ...inPanel(figure.guides, panel).flatMap((guide) => guideOf(guide, scales, palette)),
  ]
}

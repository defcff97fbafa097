import type { ReactElement } from 'react'
import { Chart } from '../../panels/chart/chart.tsx'
import type { LineFigure, Range } from '../../figure/figure.ts'
import { type AnswerOf, useAnswer } from '../../compute/use-answers.ts'
import { roundGrid } from '../../quant/math/grid.ts'
import { brief } from '../../quant/models/readouts.ts'
import { CONTOUR } from '../../scene/settings.ts'
import { formatNumber } from '../../text/numbers.ts'
import { captionOf, describeOption, subjectOf, type TopicProps } from './subject.ts'

type Answer = AnswerOf<'fourierContour'>

const { min, max } = CONTOUR.slider
const LINES = roundGrid(min, max, 240)

function integrandFigure({ card }: TopicProps, { input, output, problem }: Answer): LineFigure {
  const line = typeof output?.line === 'object' ? output.line : undefined
  const { u = [], values = [], envelope = [] } = line ?? {}
  const [integral, residue, price] = line
    ? [line.integral, line.residue, line.integral + line.residue].map((value) =>
        formatNumber(value, 7),
      )
    : []
  return {
    kind: 'lines',
    title: 'The integrand',
    subtitle:
      line &&
      `c = ${brief(input.c)}: area ${integral} + residues ${residue} = ${input.option.type} ${price}`,
    x: { title: 'Frequency u' },
    y: { title: 'Integrand (currency per unit of u)', includesZero: true },
    series: [
      {
        name: 'Real part',
        pen: card.slot,
        x: u,
        y: values,
        band: { name: 'area', low: u.map(() => 0), high: values },
      },
      { name: 'Modulus', pen: 'reference', x: u, y: envelope },
    ],
    caption: [describeOption(input.option), ...captionOf(card, input)],
    notes: [problem ?? (typeof output?.line === 'string' ? output.line : [])].flat(),
  }
}

function stripFigure({ card }: TopicProps, { input, output, problem }: Answer): LineFigure {
  const [low, high] = output?.strip ?? []
  const outside: Range[] = [
    [min, low ?? min],
    [high ?? max, max],
  ]
  const stretches = outside.filter(([from, to]) => from < to)
  const ends = [low ?? '−∞', high ?? '∞'].map((end) => (typeof end === 'number' ? brief(end) : end))
  return {
    kind: 'lines',
    title: 'Where the contour can lie',
    subtitle: output && `the strip runs from ${ends.join(' to ')}`,
    x: { title: 'Contour c: the put is left of 0, the call right of 1', range: [min, max] },
    y: { title: 'Integrand at u = 0 (currency)', log: true, limits: [0, 100 * input.market.spot] },
    series: [
      {
        name: 'Height of the integrand',
        pen: card.slot,
        x: LINES,
        y: output?.peaks ?? LINES.map(() => null),
      },
    ],
    shades: stretches.length > 0 ? [{ name: 'No transform', pen: 'reference', stretches }] : [],
    guides: [{ axis: 'x', value: input.c, label: 'c' }],
    caption: [describeOption(input.option), ...captionOf(card, input)],
    notes: problem ? [problem] : [],
  }
}

export function FourierTopic(props: TopicProps): ReactElement[] {
  const subject = subjectOf(props)
  const option = { ...subject.option, exercise: 'european' as const }
  const input = { ...subject, option, c: props.scene.methods.contour, lines: LINES }
  const { answer = { input }, isPending } = useAnswer('fourierContour', input)
  return [integrandFigure, stripFigure].map((figureOf, i) => (
    <Chart key={i} figure={figureOf(props, answer)} isPending={isPending} />
  ))
}

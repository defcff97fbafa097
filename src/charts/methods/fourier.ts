import type { Range } from '../../figure/figure.ts'
import { penOf } from '../../figure/palette.ts'
import type { Ask } from '../../jobs/ask.ts'
import { brief } from '../../quant/models/readouts.ts'
import type { Scene } from '../../scene/schema.ts'
import { slider } from '../../scene/settings.ts'
import { formatNumber } from '../../text/numbers.ts'
import type { Chart } from '../chart.ts'
import { lines } from '../common/figures.ts'
import { gridAcross } from '../common/grids.ts'
import { OPTION_READS, OPTION_TYPE, subjectOf } from './subject.ts'

const LINES: Range = [-12, 12]

const CONTOUR = slider('methods.contour', {
  symbol: 'c',
  label: 'Contour',
  meaning: 'The line Re w = c along which the transform is integrated.',
  domain: { min: -1000, max: 1000 },
  slider: { min: LINES[0], max: LINES[1] },
  default: -1.5,
})

function contourOf(
  scene: Scene,
  ask: Ask,
  { span = LINES, frequencies }: { span?: Range; frequencies?: number[] },
) {
  const [{ card, request, caption }, c] = [subjectOf(scene, 'european'), CONTOUR.of(scene)]
  // The poles must be among the lines, or the curve would be joined across them.
  const poles = [0, 1].filter((pole) => pole > span[0] && pole < span[1])
  const x = [...new Set([...gridAcross(span, 240), ...poles])].sort((a, b) => a - b)
  return {
    pen: penOf(card),
    c,
    x,
    caption,
    ...ask('fourierContour', { ...request, c, lines: x, frequencies }),
  }
}

export const integrand: Chart = {
  id: 'integrand',
  title: 'The integrand',
  summary: "Lewis's Fourier integral for one option, as an area.",
  reads: [...OPTION_READS, CONTOUR],
  figure(scene, ask, { x }) {
    const { pen, c, caption, output, problem } = contourOf(scene, ask, {
      frequencies: x && gridAcross(x, 400),
    })
    const line = typeof output?.line === 'object' ? output.line : undefined
    const { u = [], values = [], envelope = [], integral = 0, residue = 0 } = line ?? {}
    const [area, residues, price] = [integral, residue, integral + residue].map((value) =>
      formatNumber(value, 7),
    )
    return lines(
      {
        subtitle:
          line &&
          `c = ${brief(c)}: area ${area} + residues ${residues} = ${OPTION_TYPE.of(scene)} ${price}`,
        x: { title: 'Frequency u' },
        y: { title: 'Integrand', includesZero: true },
        caption,
        notes: [problem, typeof output?.line === 'string' && output.line],
      },
      [
        {
          name: 'Real part',
          pen,
          x: u,
          y: values,
          band: { name: 'area', low: u.map(() => 0), high: values },
        },
        { name: 'Modulus', pen: 'reference', x: u, y: envelope },
      ],
    )
  },
}

export const strip: Chart = {
  id: 'strip',
  title: 'Where the contour can lie',
  summary: 'The strip in which the transform exists, and how high the integrand is along it.',
  reads: integrand.reads,
  figure(scene, ask, { x: span = LINES }) {
    const { pen, c, x, caption, output, problem } = contourOf(scene, ask, { span })
    const [[min, max], [low, high] = []] = [span, output?.strip]
    const outside: Range[] = [
      [min, low ?? min],
      [high ?? max, max],
    ]
    const stretches = outside.filter(([from, to]) => from < to)
    const ends = [low ?? '−∞', high ?? '∞'].map((end) =>
      typeof end === 'number' ? brief(end) : end,
    )
    return lines(
      {
        subtitle: output && `the strip runs from ${ends.join(' to ')}`,
        x: { title: 'Contour c: the put is left of 0, the call right of 1', range: span },
        y: {
          title: 'Integrand at u = 0',
          log: true,
          limits: [0, 100 * scene.market.spot],
        },
        shades: stretches.length > 0 ? [{ name: 'No transform', pen: 'reference', stretches }] : [],
        guides: [{ axis: 'x', value: c, label: 'c' }],
        caption,
        notes: [problem],
      },
      output && [{ name: 'Height of the integrand', pen, x, y: output.peaks }],
    )
  },
}

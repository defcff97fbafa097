// The topics whose example is a model of forward variance.
import type { ReactElement } from 'react'
import type { LineFigure } from '../../figure/figure.ts'
import { Chart } from '../../panels/chart/chart.tsx'
import { scaled } from '../../quant/analytics/smile.ts'
import { priceGrid } from '../../quant/analytics/strike-axis.ts'
import { geometricGrid, linearGrid } from '../../quant/math/grid.ts'
import { tradingDays } from '../../quant/models/garch-family.ts'
import { asDuration, TRADING_DAYS } from '../../quant/models/readouts.ts'
import { formatNumber } from '../../text/numbers.ts'
import { cardCurves, useCardAnswers } from '../card-curves.ts'
import { exampleCard } from '../examples.tsx'
import { EXPIRY_AXIS, STRIKE_AXIS, VOL_AXIS } from '../strike-axes.ts'
import { candidates, type TopicProps } from './subject.ts'

const EXPIRIES = geometricGrid(1 / TRADING_DAYS, 4, 11).map(
  (expiry) => tradingDays(expiry) / TRADING_DAYS,
)

export function RoughTopic({ scene, card }: TopicProps): ReactElement {
  const rough = exampleCard(scene, 'rough-bergomi')
  const { answers, isPending } = useCardAnswers('termCurves', [rough, card], { expiries: EXPIRIES })
  const curves = cardCurves(answers, ({ skews }) => ({
    x: EXPIRIES,
    readings: skews.map((skew) =>
      skew.value !== null && Math.abs(skew.value) <= 2 * (skew.standardError ?? 1e-9)
        ? { value: null, warning: 'the skew cannot be told from zero' }
        : scaled(skew, Math.sign(skew.value ?? 1)),
    ),
  }))
  const [anchor, power] = [
    answers[0]?.card.model === rough.model && curves.series[0].y[3],
    (answers[0]?.input.choice.params?.hurst ?? 0) - 0.5,
  ]
  if (anchor) {
    curves.series.push({
      name: 'Power law',
      detail: `T to the H − ½ = ${formatNumber(power, 3)}`,
      pen: 'reference',
      x: EXPIRIES,
      y: EXPIRIES.map((expiry) => anchor * (expiry / EXPIRIES[3]) ** power),
    })
  }
  const figure: LineFigure = {
    kind: 'lines',
    title: 'Skew against expiry',
    subtitle: 'on log axes',
    x: EXPIRY_AXIS,
    y: { title: 'At-the-money |∂σ/∂ln K|', log: true },
    ...curves,
  }
  return <Chart figure={figure} isPending={isPending} />
}

const DATES = linearGrid(0, 1, 13)
const VIX_MONEYNESS = linearGrid(0.7, 2, 27).map((value) => Number(value.toFixed(2)))

export function VixTopic({ scene }: TopicProps): ReactElement[] {
  const expiry = scene.dynamics.tenor
  const cards = [
    exampleCard(scene, 'bergomi'),
    ...candidates(scene, (model) => model.forwardVariance),
  ]
  const vix = useCardAnswers('vixCurves', cards, { dates: DATES, expiry, moneyness: VIX_MONEYNESS })
  const index = useCardAnswers('volSurface', cards, {
    expiries: [expiry],
    volGrid: priceGrid('moneyness', 1, 0.36 * Math.sqrt(expiry), 24),
  })
  const subtitle = `expiry ${asDuration(vix.answers[0]?.input.expiry ?? expiry)}`
  const figures: LineFigure[] = [
    {
      kind: 'lines',
      title: 'VIX smile',
      subtitle,
      x: { title: 'Strike over the VIX future (ratio)' },
      y: { ...VOL_AXIS, title: 'Implied volatility of the VIX (%)' },
      ...cardCurves(vix.answers, ({ vols }) => ({ x: VIX_MONEYNESS, readings: vols, factor: 100 })),
    },
    {
      kind: 'lines',
      title: 'VIX futures',
      x: { title: 'Expiry (years)' },
      y: { title: 'Future (vol points)', leastSpan: 4 },
      ...cardCurves(vix.answers, ({ futures }) => ({ x: DATES, readings: futures, factor: 100 })),
    },
    {
      kind: 'lines',
      title: 'Index smile',
      subtitle,
      x: STRIKE_AXIS.moneyness,
      y: VOL_AXIS,
      ...cardCurves(index.answers, ({ vols }, { volGrid }) => ({
        x: volGrid.values,
        readings: vols[0],
        factor: 100,
      })),
    },
  ]
  return figures.map((figure, i) => (
    <Chart key={i} figure={figure} isPending={(i < 2 ? vix : index).isPending} />
  ))
}

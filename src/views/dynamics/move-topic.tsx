import type { ReactElement } from 'react'
import { Chart } from '../../panels/chart/chart.tsx'
import { useAnswers } from '../../compute/use-answers.ts'
import type { Rule } from '../../quant/dynamics/spot-move.ts'
import { forwardPrice } from '../../quant/market.ts'
import { linearGrid } from '../../quant/math/grid.ts'
import { findModel } from '../../quant/models/index.ts'
import { asDuration, asPercent } from '../../quant/models/readouts.ts'
import { choiceOf } from '../../scene/changes.ts'
import type { Pen } from '../../figure/palette.ts'
import { lineFigure } from '../answer-figure.ts'
import { SEPARATOR } from '../captions.ts'
import { STRIKE_AXIS, VOL_AXIS } from '../strike-axes.ts'
import { useStrikes } from './use-strikes.ts'
import { captionOf, penAfter, type TopicProps } from './subject.ts'

const LEVELS = linearGrid(0.9, 1.1, 11)

export function MoveTopic({ scene, card }: TopicProps): ReactElement[] {
  const { market, expiry } = scene
  const model = findModel(card.model)
  const rules: { rule: Rule; name: string; detail?: string; pen: Pen }[] = [
    { rule: 'sticky-strike', name: 'Sticky strike', detail: "today's smile", pen: 'ink' },
    {
      rule: 'sticky-delta',
      name: 'Sticky delta',
      detail: model.moved ? undefined : `and ${card.name} at the same vol`,
      pen: penAfter(card, 2),
    },
    { rule: 'local-vol', name: 'Local vol', pen: penAfter(card, 1) },
    ...(model.moved
      ? [
          {
            rule: 'vol-unchanged' as const,
            name: card.name,
            detail: 'at the same vol',
            pen: penAfter(card, 3),
          },
        ]
      : []),
    ...(model.responded
      ? [
          {
            rule: 'vol-responds' as const,
            name: card.name,
            detail: 'vol moves as ρ says',
            pen: card.slot,
          },
        ]
      : []),
  ]
  const shared = { choice: choiceOf(card, scene), market, expiry }
  const strikes = useStrikes(card, 1.5, 30)
  const level = 1 + scene.dynamics.move
  const forward = forwardPrice(market, expiry)
  const smiles = useAnswers(
    'movedSmiles',
    rules.map(({ rule }) => ({
      channel: rule,
      input: strikes && { ...shared, rule, moves: [{ level, strikes }] },
    })),
  )
  const moves = LEVELS.map((each) => ({ level: each, strikes: [each * forward] }))
  const backbones = useAnswers(
    'movedSmiles',
    rules.map(({ rule }) => ({ channel: rule, input: { ...shared, rule, moves } })),
  )
  const about = {
    caption: captionOf(card, smiles.answers[0]?.input ?? shared),
    notes: smiles.answers.map((answer) => answer?.problem),
  }
  const named = (i: number) => ({ ...rules[i], factor: 100 })
  const after = lineFigure(
    {
      ...about,
      title: 'The smile after the spot moves',
      subtitle: `by ${asPercent(scene.dynamics.move)}${SEPARATOR}expiry ${asDuration(expiry)}`,
      x: STRIKE_AXIS.strike,
      y: VOL_AXIS,
      guides: [{ axis: 'x', value: level * market.spot, label: 'new spot' }],
    },
    smiles.answers.flatMap((answer, i) =>
      answer?.output
        ? { ...named(i), x: answer.input.moves[0].strikes, readings: answer.output.vols[0] }
        : [],
    ),
  )
  const backbone = lineFigure(
    {
      ...about,
      title: 'At-the-money vol against the spot',
      subtitle: `expiry ${asDuration(expiry)}`,
      x: { title: 'Spot (currency)' },
      y: VOL_AXIS,
      guides: [{ axis: 'x', value: market.spot, label: 'today' }],
    },
    backbones.answers.flatMap((answer, i) =>
      answer?.output
        ? {
            ...named(i),
            x: LEVELS.map((each) => each * answer.input.market.spot),
            readings: answer.output.vols.flat(),
          }
        : [],
    ),
  )
  return [
    <Chart key="after" figure={after} isPending={smiles.isPending} />,
    <Chart key="backbone" figure={backbone} isPending={backbones.isPending} />,
  ]
}

// The workings of the models that are built on a surface.
import { resolveChoice, type StudyInput } from '../quant/analytics/choice.ts'
import { forwardPrice, logMoneyness } from '../quant/market.ts'
import { linearGrid } from '../quant/math/grid.ts'
import { sectionOf } from '../quant/models/surfaces/source.ts'

export interface ImpliedNode {
  time: number
  spot: number
  /** Today's value of 1, paid if the spot gets here. */
  arrowDebreu: number
  isOverridden: boolean
}

export interface ImpliedTreePicture {
  nodes: ImpliedNode[][]
  /** Per unit of currency, at the last nodes but the outermost, and the source's between them. */
  density: { spots: number[]; values: number[] }
  source: { spots: number[]; values: number[] }
}

export function impliedTreePicture({
  choice,
  market,
  expiry,
  steps,
  prices,
}: StudyInput & { expiry: number; steps: number; prices?: number[] }): ImpliedTreePicture {
  const { model, params } = resolveChoice(choice, market)
  const tree = model.tree!(params, expiry, steps)
  const nodes = tree.map(({ levels, chances, overridden }, step) => {
    const time = (expiry * step) / steps
    return levels.map((level, i) => ({
      time,
      spot: level * forwardPrice(market, time),
      arrowDebreu: Math.exp(-market.rate * time) * chances[i],
      isOverridden: overridden[i],
    }))
  })
  const [last, { chances }] = [nodes[steps].map(({ spot }) => spot), tree[steps]]
  const section = sectionOf(model.surface!(params), expiry)
  const reach = 3.5 * Math.sqrt(section.at(0))
  const inner = [...last.keys()]
    .slice(1, -1)
    .filter((i) => Math.abs(logMoneyness(market, expiry, last[i])) < reach)
  const ks =
    prices?.map((price) => logMoneyness(market, expiry, price)) ??
    linearGrid(-reach, 0.7 * reach, 120)
  const spots = ks.map((k) => forwardPrice(market, expiry) * Math.exp(k))
  return {
    nodes,
    density: {
      spots: inner.map((i) => last[i]),
      values: inner.map((i) => (2 * chances[i]) / (last[i + 1] - last[i - 1])),
    },
    source: { spots, values: ks.map((k, i) => section.density(k) / spots[i]) },
  }
}

export interface LeverageRequest extends StudyInput {
  times: number[]
  spots: number[]
}

/** A row for each time. It has a value as far out as particles get, about three deviations. */
export function leverageRows({
  choice,
  market,
  times,
  spots,
}: LeverageRequest): (number | null)[][] {
  const { model, params } = resolveChoice(choice, market)
  return times.map((time) => {
    const [leverage, { at }] = [
      model.leverage!(params, time),
      sectionOf(model.surface!(params), time),
    ]
    return spots.map((spot) => {
      const k = logMoneyness(market, time, spot)
      return k * k < 7 * at(k) ? leverage(k) : null
    })
  })
}

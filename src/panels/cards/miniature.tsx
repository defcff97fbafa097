// A model's smile at its defaults, small enough for a list.
import { type ReactElement, useEffect, useState } from 'react'
import { callJob } from '../../compute/jobs.ts'
import { linearGrid } from '../../quant/math/grid.ts'
import type { Model } from '../../quant/models/model.ts'

const GRID = { axis: 'log-moneyness' as const, values: linearGrid(-0.3, 0.25, 12) }
const [WIDTH, HEIGHT] = [56, 34]
/** In vol. All are on this scale unless they need more, so a flat smile looks flat. */
const LEAST_SPAN = 0.12

const paths = new Map<Model, Promise<string>>()

async function pathOf({ id, withSource }: Model): Promise<string> {
  const choice = { model: withSource ? 'heston' : id, seed: 1 }
  const market = { spot: 100, rate: 0.03, dividend: 0.01 }
  const request = { choice, market, expiries: [0.5], volGrid: GRID }
  const { vols } = await callJob('volSurface', request, undefined, 'background')
  const points = vols[0].flatMap(({ value }, i) => (value === null ? [] : [[i, value]]))
  const [low, high] = [Math.min, Math.max].map((end) => end(...points.map(([, vol]) => vol)))
  const scale = (HEIGHT - 6) / Math.max(high - low, LEAST_SPAN)
  const pixels = points.map(([i, vol]) => [
    3 + (i * (WIDTH - 6)) / 11,
    HEIGHT / 2 - scale * (vol - (low + high) / 2),
  ])
  return pixels.length > 0 ? `M${pixels.join('L')}` : ''
}

export function Miniature({ model }: { model: Model }): ReactElement {
  const [path, setPath] = useState('')
  useEffect(() => {
    // The list is whole without it.
    if (!paths.has(model))
      paths.set(
        model,
        pathOf(model).catch(() => ''),
      )
    void paths.get(model)!.then(setPath)
  }, [model])
  return (
    <svg className="miniature" viewBox={`0 0 ${WIDTH} ${HEIGHT}`} aria-hidden="true">
      {path && <path d={path} />}
    </svg>
  )
}

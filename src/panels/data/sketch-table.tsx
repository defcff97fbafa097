import { Plus, X } from 'lucide-react'
import type { ReactElement } from 'react'
import type { Parameter } from '../../quant/models/model.ts'
import { DURATIONS } from '../../text/numbers.ts'
import { EXPIRY, MARKET } from '../../scene/market.ts'
import {
  changeSketch,
  MOST_SKETCH_POINTS,
  pointsOf,
  type SketchPoint,
  sketchOf,
} from '../../scene/sketch.ts'
import { edit } from '../../state/store.ts'
import { useScene } from '../../state/use-scene.ts'
import { Button } from '../../ui/button.tsx'
import { IconButton } from '../../ui/icon-button.tsx'
import { NumberField } from '../../ui/number-field.tsx'

const columnOf = (column: number, row: number): Parameter =>
  column === 0
    ? { ...MARKET.spot, label: `Strike ${row + 1}`, symbol: '' }
    : { ...MARKET.spot, label: `Vol ${row + 1}`, symbol: '', domain: { min: 1e-4, max: 10 } }

/** One step on from the last. */
function withAnother(points: SketchPoint[]): SketchPoint[] {
  const [strike, vol] = points.at(-1)!
  const step = strike - (points.at(-2)?.[0] ?? 0.9 * strike)
  return [...points, [Number((strike + step).toPrecision(6)), vol]]
}

export function SketchTable(): ReactElement | null {
  const sketch = useScene(sketchOf)
  if (!sketch) return null
  const points = pointsOf(sketch)
  return (
    <>
      <ul className="sketch-points" aria-label="Strike and vol of each point">
        <li className="remarks" aria-hidden="true">
          <span>Strike</span>
          <span>Implied vol</span>
        </li>
        {points.map((point, row) => (
          <li key={row}>
            {point.map((value, column) => (
              <NumberField
                key={column}
                parameter={columnOf(column, row)}
                value={value}
                showsPercent={column === 1}
                onChange={(typed) =>
                  edit(
                    changeSketch((all) => all.with(row, point.with(column, typed) as SketchPoint)),
                  )
                }
              />
            ))}
            <IconButton
              icon={X}
              label={`Remove point ${row + 1}`}
              disabled={points.length < 2}
              onClick={() => edit(changeSketch((all) => all.toSpliced(row, 1)))}
            />
          </li>
        ))}
      </ul>
      <div className="controls">
        <label className="field">
          Expiry
          <NumberField
            parameter={{ ...EXPIRY, label: "The sketch's expiry" }}
            value={sketch.slices[0].expiry}
            units={DURATIONS}
            onChange={(expiry) => edit(changeSketch((all) => all, expiry))}
          />
        </label>
        <Button
          icon={Plus}
          disabled={points.length >= MOST_SKETCH_POINTS}
          onClick={() => edit(changeSketch(withAnother))}
        >
          Add a point
        </Button>
      </div>
    </>
  )
}

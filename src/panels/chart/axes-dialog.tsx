import type { ReactElement } from 'react'
import { useStore } from 'zustand'
import type { Axis, Range } from '../../figure/figure.ts'
import { frameFor, offScale } from '../../figure/frame.ts'
import { InputError } from '../../quant/input-error.ts'
import { changeChart, NO_FRAME, stateOf } from '../../scene/changes.ts'
import type { ChartState } from '../../scene/schema.ts'
import { edit } from '../../state/store.ts'
import { useScene } from '../../state/use-scene.ts'
import { Button } from '../../ui/button.tsx'
import { Checkbox } from '../../ui/choice.tsx'
import { closeDialog } from '../../ui/dialog-store.ts'
import { Dialog } from '../../ui/dialog.tsx'
import { AxisField } from './axis-field.tsx'
import type { Painter } from './painter.ts'
import type { PlotProps } from './plot.tsx'

const LOGS = { x: 'logX', y: 'logY', z: undefined } as const

export function AxesDialog({
  chart,
  driven,
  painter,
}: Pick<PlotProps, 'chart' | 'driven'> & { painter: Painter }): ReactElement {
  const figure = useStore(driven, ({ result }) => result!)
  const state = useScene((scene) => stateOf(scene, chart.id))
  const change = (patch: Partial<ChartState>): void => edit(changeChart(chart.id, patch))
  const frame = frameFor(figure, { before: painter.frame(), isMoving: true })

  function fieldsOf(name: keyof typeof LOGS, axis: Axis): ReactElement {
    const range =
      state[name] ??
      (frame[name]!.map((end) =>
        Number(offScale(axis, end).toPrecision(axis.isDate ? 13 : 4)),
      ) as Range)
    const logKey = figure.kind === 'lines' && !axis.isDate && LOGS[name]
    function setEnd(end: number, value: number): void {
      if (axis.log && value <= 0) throw new InputError('A log axis stays above zero.')
      // An end that passes the other takes it along.
      const other = axis.log
        ? (value * range[1 - end]) / range[end]
        : value + range[1 - end] - range[end]
      const next = range.with(end, value)
      change({ [name]: next[0] < next[1] ? next : next.with(1 - end, other) })
    }
    return (
      <fieldset className="controls axis-fields" key={name}>
        <legend>{axis.title}</legend>
        {['from', 'to'].map((word, end) => (
          <AxisField
            key={word}
            axis={axis}
            word={word}
            label={`${name} ${word}`}
            value={range[end]}
            onChange={(value) => setEnd(end, value)}
          />
        ))}
        {logKey && (
          <Checkbox
            label={`Log ${name}`}
            isChecked={state[logKey] ?? axis.log ?? false}
            onChange={(isLog) =>
              change({ [logKey]: isLog, [name]: isLog && range[0] <= 0 ? undefined : state[name] })
            }
          />
        )}
      </fieldset>
    )
  }

  const actions = (
    <>
      <Button onClick={() => change(NO_FRAME)}>Reset</Button>
      <Button isPrimary onClick={closeDialog}>
        Done
      </Button>
    </>
  )
  return (
    <Dialog title="Axes" actions={actions}>
      {fieldsOf('x', figure.x)}
      {fieldsOf('y', figure.y)}
      {'z' in figure && fieldsOf('z', figure.z)}
      <p className="remarks">
        On a flat chart, drag an axis or the ground, pinch, or turn the wheel with Ctrl held.
      </p>
    </Dialog>
  )
}

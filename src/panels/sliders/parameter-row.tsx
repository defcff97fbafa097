import { type CSSProperties, type ReactElement, type ReactNode, useId } from 'react'
import type { Parameter } from '../../quant/models/model.ts'
import { asDuration } from '../../quant/models/readouts.ts'
import { findControl, setControl } from '../../scene/controls.ts'
import { type Change, edit, hold, release, slide } from '../../state/store.ts'
import { useScene } from '../../state/use-scene.ts'
import { NumberField } from '../../ui/number-field.tsx'
import { formatNumber, DURATIONS } from '../../text/numbers.ts'
import { SliderButtons, SweepRange } from './slider-buttons.tsx'
import { trackOf } from './slider-track.ts'

interface ParameterRowProps {
  control: string
  parameter: Parameter
  value: number
  /** Small buttons after the slider. */
  children?: ReactNode
}

const SLIDER_KEYS = /^(Arrow|Page|Home|End)/

// A touch that becomes a drag can cancel its pointer and go on as a touch.
const LIFTS = { pointer: ['pointerup', 'touchend', 'touchcancel', 'blur'], key: ['keyup', 'blur'] }

/** Listens on the window, since the pointer or the focus may have left the slider by then. */
function holdUntilLifted(by: keyof typeof LIFTS): void {
  hold(by)
  const listening = new AbortController()
  const lift = (): void => {
    listening.abort()
    release()
  }
  for (const type of LIFTS[by]) addEventListener(type, lift, { signal: listening.signal })
}

export function ParameterRow({
  control,
  parameter,
  value,
  children,
}: ParameterRowProps): ReactElement {
  const id = useId()
  const change = (next: number): Change => setControl(control, next)
  const units = parameter.readout === asDuration ? DURATIONS : undefined
  const track = trackOf(parameter)
  const position = track.positionOf(value)
  const readout = parameter.readout?.(value)
  const filled = { '--filled': (position - track.min) / (track.max - track.min) } as CSSProperties

  return (
    <div className="parameter" data-control={control}>
      <label htmlFor={id}>
        <span className="symbol">{parameter.symbol}</span>
        {parameter.label}
      </label>
      <span className="readout">{readout}</span>
      <NumberField
        parameter={parameter}
        value={value}
        units={units}
        onChange={(typed) => edit(change(typed))}
      />
      <div className="track">
        <input
          id={id}
          type="range"
          style={filled}
          min={track.min}
          max={track.max}
          step={track.step}
          value={position}
          aria-label={`${parameter.label} ${parameter.symbol}`.trim()}
          aria-valuetext={formatNumber(value) + (readout ? `, ${readout}` : '')}
          aria-describedby={`${id}-meaning`}
          onChange={(event) => slide(id, change(track.valueAt(event.target.valueAsNumber)))}
          onPointerDown={(event) => event.button === 0 && holdUntilLifted('pointer')}
          onKeyDown={(event) =>
            SLIDER_KEYS.test(event.key) && !event.repeat && holdUntilLifted('key')
          }
        />
        <SliderButtons control={control} name={parameter.symbol || parameter.label} />
        {children}
      </div>
      <p className="meaning" id={`${id}-meaning`}>
        {parameter.meaning}
      </p>
      <SweepRange control={control} parameter={parameter} units={units} />
    </div>
  )
}

/** The row of any slider, by its id. */
export function SettingRow({ control }: { control: string }): ReactElement | null {
  const found = findControl(useScene(), control)
  return found ? (
    <ParameterRow control={control} parameter={found.parameter} value={found.value} />
  ) : null
}

import { type CSSProperties, type ReactElement, type ReactNode, useId } from 'react'
import type { Parameter } from '../quant/models/model.ts'
import { changeSection, type Section } from '../scene/changes.ts'
import type { Scene } from '../scene/schema.ts'
import { type Change, edit, hold, release, slide } from '../scene/store.ts'
import { useScene } from '../scene/use-scene.ts'
import { NumberField } from './number-field.tsx'
import { formatNumber, type Units } from './number-text.ts'
import { trackOf } from './slider-track.ts'

interface ParameterRowProps {
  parameter: Parameter
  value: number
  change(value: number): Change
  units?: Units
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
  parameter,
  value,
  change,
  units,
  children,
}: ParameterRowProps): ReactElement {
  const id = useId()
  const track = trackOf(parameter)
  const position = track.positionOf(value)
  const readout = parameter.readout?.(value)
  const filled = { '--filled': (position - track.min) / (track.max - track.min) } as CSSProperties

  return (
    <div className="parameter">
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
        {children}
      </div>
      <p className="meaning" id={`${id}-meaning`}>
        {parameter.meaning}
      </p>
    </div>
  )
}

interface SettingRowProps<Key extends Section> extends Pick<
  ParameterRowProps,
  'parameter' | 'units'
> {
  section: Key
  name: keyof Scene[Key] & string
}

/** The row of a number in one of the scene's sections. */
export function SettingRow<Key extends Section>({
  section,
  name,
  ...row
}: SettingRowProps<Key>): ReactElement {
  return (
    <ParameterRow
      {...row}
      value={useScene()[section][name] as number}
      change={(value) => changeSection(section, { [name]: value } as Partial<Scene[Key]>)}
    />
  )
}

/** The rows of some of a section's numbers. */
export function SettingRows<Key extends Section, Name extends keyof Scene[Key] & string>(props: {
  section: Key
  from: Record<Name, Parameter>
  names: Name[]
}): ReactElement[] {
  return props.names.map((name) => (
    <SettingRow key={name} section={props.section} name={name} parameter={props.from[name]} />
  ))
}

import { MoveHorizontal } from 'lucide-react'
import {
  createContext,
  type CSSProperties,
  type ReactElement,
  type ReactNode,
  use,
  useId,
  useMemo,
  useState,
} from 'react'
import { useStore } from 'zustand'
import { type Control, setControl, symbolOf, valueOf, withEnds } from '../../scene/controls.ts'
import { unitsOf } from '../../scene/sweeps.ts'
import { edit, hold, release, sceneStore, slide } from '../../state/store.ts'
import { useScene } from '../../state/use-scene.ts'
import { formatNumber } from '../../text/numbers.ts'
import { IconButton } from '../../ui/icon-button.tsx'
import { NumberField } from '../../ui/number-field.tsx'
import { EndsFields } from './ends-fields.tsx'
import { SliderButtons, SweepField } from './slider-buttons.tsx'
import { trackOf } from './slider-track.ts'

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

/** What a slider does would give away the answer to a question about it, and later cover that answer. */
export const HidesHints = createContext(false)

/** The part of a row that a move changes. */
function Value({ control, id }: { control: Control; id: string }): ReactElement {
  const { parameter } = control
  const value = useStore(sceneStore, ({ scene }) => valueOf(scene, control))
  const slider = useScene((scene) => withEnds(scene, control).slider)
  const track = useMemo(() => trackOf({ ...parameter, slider }), [parameter, slider])
  const hidesHint = use(HidesHints)
  const position = track.positionOf(value)
  const readout = parameter.readout?.(value)
  const filled = { '--filled': (position - track.min) / (track.max - track.min) } as CSSProperties
  return (
    <>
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
        aria-describedby={hidesHint ? undefined : `${id}-meaning`}
        onChange={(event) =>
          slide(id, setControl(control, track.valueAt(event.target.valueAsNumber)))
        }
        onPointerDown={(event) => event.button === 0 && holdUntilLifted('pointer')}
        onKeyDown={(event) =>
          SLIDER_KEYS.test(event.key) && !event.repeat && holdUntilLifted('key')
        }
      />
      <NumberField
        parameter={parameter}
        value={value}
        units={unitsOf(parameter)}
        onChange={(typed) => edit(setControl(control, typed))}
      />
      {!hidesHint && (
        <p className="meaning" id={`${id}-meaning`}>
          <b>
            {parameter.label}
            {readout && `, ${readout}`}.
          </b>{' '}
          {parameter.meaning}
        </p>
      )}
    </>
  )
}

/** `children` are more small buttons, which stay in sight alone while they are pressed. */
export function ParameterRow({
  control,
  children,
}: {
  control: Control
  children?: ReactNode
}): ReactElement {
  const id = useId()
  const { parameter } = control
  const [showsEnds, setShowsEnds] = useState(false)
  return (
    <div className="parameter" data-control={control.id}>
      <Value control={control} id={id} />
      <div className="parameter-name">
        {/* A touch screen does not focus a slider by its label. */}
        <label htmlFor={id} onClick={() => document.getElementById(id)!.focus()}>
          <span className="symbol">{parameter.symbol}</span>
          {parameter.label}
        </label>
        <span className="row-buttons">
          <IconButton
            icon={MoveHorizontal}
            label={`Ends of ${symbolOf(control)}`}
            aria-expanded={showsEnds}
            onClick={() => setShowsEnds(!showsEnds)}
          />
          <SliderButtons control={control} />
          {children && <span className="lasting">{children}</span>}
        </span>
      </div>
      {showsEnds && <EndsFields control={control} />}
      <SweepField control={control} />
    </div>
  )
}

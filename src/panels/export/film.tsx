import { type ReactElement, useState } from 'react'
import { type Chart, controlsOf } from '../../charts/chart.ts'
import { joined } from '../../charts/common/captions.ts'
import { draw } from '../../charts/draw.ts'
import { complete } from '../../compute/driver.ts'
import { isBlank, type Plot } from '../../figure/figure.ts'
import { frameFor } from '../../figure/frame.ts'
import type { Picture } from '../../render/plotly/drawing.ts'
import {
  type Control,
  MARKET_CONTROLS,
  nameOf,
  setControl,
  symbolOf,
  valueTexts,
  withEnds,
} from '../../scene/controls.ts'
import { valuesAlong } from '../../scene/sweeps.ts'
import { withData } from '../../state/dataset-store.ts'
import { notify } from '../../state/notices.ts'
import { playStore, stopPlaying } from '../../state/play.ts'
import { sceneStore } from '../../state/store.ts'
import { useScene } from '../../state/use-scene.ts'
import { Button } from '../../ui/button.tsx'
import { Select } from '../../ui/choice.tsx'
import { closeDialog, showDialog } from '../../ui/dialog-store.ts'
import { Dialog } from '../../ui/dialog.tsx'
import type { Shown } from './export-menu.tsx'
import { saveGif } from './save-gif.ts'

const FRAMES = 25

function record(chart: Chart, { figure: { kind } }: Shown, control: Control): Promise<void> {
  const atRest = withData(sceneStore.getState().scene)
  const swept = atRest.sweeps.find((sweep) => sweep.control === control.id)?.values
  const unswept = {
    ...atRest,
    sweeps: atRest.sweeps.filter((sweep) => sweep.control !== control.id),
  }
  const { min, max } = withEnds(atRest, control).slider
  const ends = swept && swept.length > 1 ? [Math.min(...swept), Math.max(...swept)] : [min, max]
  const values = valuesAlong(control.parameter, ends, FRAMES)
  const texts = valueTexts(control, values)

  async function pictureAt(index: number, signal: AbortSignal): Promise<Picture | undefined> {
    const scene = setControl(control, values[index])(unswept)
    const drawn = await complete((ask) => draw(chart, scene, ask, { atRest }), signal)
    if (drawn.kind === 'table' || (drawn.kind === 'lines') !== (kind === 'lines') || isBlank(drawn))
      return undefined
    const subtitle = joined(`${symbolOf(control)} = ${texts[index]}`, drawn.subtitle)
    const figure = { ...drawn, kind, subtitle } as Plot
    return { figure, frame: frameFor(figure) }
  }
  return saveGif(values.length, pictureAt)
}

function FilmDialog({
  sliders,
  start,
}: {
  sliders: Control[]
  start(control: Control): void
}): ReactElement {
  const swept = useScene(({ sweeps }) =>
    sweeps.map(({ control }) => sliders.findIndex(({ id }) => id === control)),
  )
  const [index, setIndex] = useState(swept.find((place) => place >= 0) ?? 0)
  return (
    <Dialog
      title="Which slider should move?"
      actions={
        <Button isPrimary onClick={() => (closeDialog(), start(sliders[index]))}>
          Make the GIF
        </Button>
      }
    >
      <Select<number>
        label="Slider"
        options={sliders.map((each, i): [number, string] => [i, nameOf(each)])}
        value={index}
        onChange={setIndex}
      />
      <p className="remarks">
        It runs from end to end, or over the range of its sweep if it has one.
      </p>
    </Dialog>
  )
}

export function film(chart: Chart, shown: Shown): void {
  const playing = playStore.getState().control
  const { scene } = sceneStore.getState()
  const isSwept = ({ id }: Control): boolean => scene.sweeps.some(({ control }) => control === id)
  const sliders = controlsOf([chart], scene).filter(
    (each) => !MARKET_CONTROLS.includes(each) || isSwept(each),
  )
  const start = (control: Control): void => void record(chart, shown, control)
  stopPlaying()
  if (playing && sliders.some(({ id }) => id === playing.id)) start(playing)
  else if (sliders.length === 0) notify('No slider moves this chart.')
  else showDialog(Promise.resolve(<FilmDialog sliders={sliders} start={start} />))
}

import { type ReactElement, useState } from 'react'
import {
  type Control,
  findControl,
  nameOf,
  setControl,
  symbolOf,
  valuesAlong,
} from '../../scene/controls.ts'
import { notify } from '../../state/notices.ts'
import { playStore, stopPlaying } from '../../state/play.ts'
import type { Scene } from '../../scene/schema.ts'
import { sceneStore } from '../../state/store.ts'
import { Button } from '../../ui/button.tsx'
import { Select } from '../../ui/choice.tsx'
import { closeDialog, showDialog } from '../../ui/dialog-store.ts'
import { Dialog } from '../../ui/dialog.tsx'
import { formatNumber } from '../../text/numbers.ts'
import { slidersInView } from '../../ui/sliders-in-view.ts'
import { saveGif } from '../../render/gif.ts'
import type { Figure } from '../../figure/figure.ts'
import { frameFor } from '../../figure/frame.ts'
import { chartKey, marksOf, withMarks } from '../../figure/marks.ts'
import type { Picture } from '../../render/plotly/drawing.ts'
import { filmStore, reportStore } from '../chart/variants.ts'

const FRAMES = 25

/** It fails if the chart goes, as with a change of view or topic. */
function figureFor(title: string, scene: Scene): Promise<Figure> {
  return new Promise((resolve, reject) => {
    const unsubscribe = reportStore.subscribe((all, before) => {
      const latest = all[title]?.film
      const isDone = latest?.scene === scene && !latest.isPending
      if (isDone) resolve(latest.figure)
      else if (!latest && before[title]?.film) reject(new Error('its chart was closed.'))
      else return
      unsubscribe()
    })
    filmStore.setState({ scene })
  })
}

async function record(
  title: string,
  { camera, figure: { kind } }: Picture,
  control: Control,
): Promise<void> {
  if (filmStore.getState().scene)
    return notify('A GIF is being made already. Wait for it, or stop it.')
  const [{ scene }, marks] = [sceneStore.getState(), marksOf(chartKey(title))]
  const { sweep } = scene
  const { min, max } =
    sweep?.control === control.id ? { min: sweep.from, max: sweep.to } : control.parameter.slider
  const values = valuesAlong(control.parameter, min, max, FRAMES)
  async function* frames(): AsyncGenerator<Picture> {
    for (const value of values) {
      const drawn = withMarks(await figureFor(title, setControl(control.id, value)(scene)), marks)
      const subtitle = [`${symbolOf(control)} = ${formatNumber(value, 3)}`, drawn.subtitle]
        .filter(Boolean)
        .join(' · ')
      const figure = { ...drawn, kind, subtitle } as Figure
      yield { figure, frame: frameFor(figure, undefined, 'still'), camera }
    }
  }
  await saveGif(frames(), values.length)
  filmStore.setState({ scene: undefined })
}

function FilmDialog({
  title,
  picture,
  sliders,
}: {
  title: string
  picture: Picture
  sliders: Control[]
}): ReactElement {
  const [id, setId] = useState(sliders[0].id)
  function start(): void {
    closeDialog()
    void record(
      title,
      picture,
      sliders.find((each) => each.id === id)!,
    )
  }
  return (
    <Dialog
      title="Which slider should move?"
      actions={
        <Button isPrimary onClick={start}>
          Make the GIF
        </Button>
      }
    >
      <Select
        label="Slider"
        options={Object.fromEntries(sliders.map((each) => [each.id, nameOf(each)]))}
        value={id}
        onChange={setId}
      />
      <p className="remarks">
        It runs from end to end, or over the range of its sweep if it has one.
      </p>
    </Dialog>
  )
}

export function film(title: string, picture: Picture): void {
  const playing = findControl(sceneStore.getState().scene, playStore.getState().control ?? '')
  const sliders = slidersInView()
  stopPlaying()
  if (playing) void record(title, picture, playing)
  else if (sliders.length === 0) notify('There is no slider on show to animate.')
  else showDialog(Promise.resolve(<FilmDialog title={title} picture={picture} sliders={sliders} />))
}

// A student's or a presenter's way through one step's question.
import { useState } from 'react'
import { findControls } from '../../charts/chart.ts'
import { CHARTS } from '../../charts/index.ts'
import { complete } from '../../compute/driver.ts'
import { createSketchpad, type Sketchpad } from '../../panels/chart/gestures/drawing.ts'
import { isInDomain } from '../../quant/validation.ts'
import { setControl, valueOf } from '../../scene/controls.ts'
import type { Scene } from '../../scene/schema.ts'
import { notify } from '../../state/notices.ts'
import { edit, sceneStore } from '../../state/store.ts'
import { asAnswered, type Lesson, type Step } from '../lesson.ts'
import { keepAnswer, readAnswer, type StudentAnswer } from './answers.ts'
import { type Given, judge } from './truth.ts'

export interface Attempt {
  isRevealed: boolean
  isBusy: boolean
  given?: StudentAnswer['given']
  pad: Sketchpad
  commit(given: Given): void
  /** With no answer given. */
  reveal(): void
  reset(): void
}

/** With the sliders where the answer left them. */
export function sceneAfter(step: Step, given: StudentAnswer['given']): Scene {
  if (given?.sketch) return asAnswered(step)(step.scene)
  const { values = {} } = given ?? {}
  const valid = findControls(Object.keys(values), step.scene, CHARTS).filter(({ id, parameter }) =>
    isInDomain(values[id], parameter.domain),
  )
  return valid.reduce(
    (scene, control) => setControl(control, values[control.id])(scene),
    step.scene,
  )
}

/** A presentation starts with every question open, and keeps no answers. */
export function useAttempt(lesson: Lesson, index: number, isPresenting: boolean): Attempt {
  const step = lesson.steps[index]
  const [answer, setAnswer] = useState<StudentAnswer>(() =>
    isPresenting ? { tries: 0 } : readAnswer(lesson, index),
  )
  const [[isShown, setShown], [isBusy, setBusy]] = [useState(false), useState(false)]
  const [pad] = useState(createSketchpad)

  function record(next: StudentAnswer): void {
    setAnswer(next)
    if (!isPresenting) keepAnswer(lesson, index, next)
  }
  const isOnShow = (): boolean => sceneStore.getState().within === step

  async function commit(given: Given): Promise<void> {
    setBusy(true)
    try {
      const { words, isRight, remark } = await complete((ask) => judge(step, given, ask))
      const values = (scene: Scene) =>
        Object.fromEntries(
          findControls(step.sliders, scene, CHARTS).map((each) => [each.id, valueOf(scene, each)]),
        )
      const kept = Array.isArray(given)
        ? { sketch: given }
        : typeof given === 'object'
          ? { values: values(given) }
          : step.question!.kind === 'choice' && { option: given }
      record({ tries: answer.tries + 1, given: { words, isRight, remark, ...kept } })
      if (Array.isArray(given) && isOnShow()) edit(() => asAnswered(step)(step.scene))
    } catch (error) {
      notify(`The answer could not be checked. ${(error as Error).message}`)
    }
    setBusy(false)
  }

  return {
    isRevealed: isShown || answer.given !== undefined,
    ...{ isBusy, pad, given: answer.given },
    commit: (given) => void commit(given),
    reveal() {
      setShown(true)
      if (isPresenting) edit(asAnswered(step))
    },
    reset() {
      setShown(false)
      pad.setState({ points: [] })
      if (answer.given) record({ tries: answer.tries })
      edit(() => step.scene)
    },
  }
}

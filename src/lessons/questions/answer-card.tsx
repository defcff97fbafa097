import { Eye, Play, RotateCcw } from 'lucide-react'
import { type ReactElement, useCallback, useState } from 'react'
import { useStore } from 'zustand'
import { useDriven } from '../../compute/use-driven.ts'
import { areEqual } from '../../figure/equal.ts'
import { edit } from '../../state/store.ts'
import { useScene } from '../../state/use-scene.ts'
import { Button } from '../../ui/button.tsx'
import { asAnswered, type Step } from '../lesson.ts'
import { Prose, ProseLine } from '../prose-view.tsx'
import { verdictWord } from './answers.ts'
import { solutionOf } from './truth.ts'
import type { Attempt } from './use-attempt.ts'
function Solution({ step }: { step: Step }): ReactElement | false {
  const driven = useDriven(
    useCallback((_, ask) => ({ text: solutionOf(step, ask) }), [step]),
    step.scene,
  )
  const text = useStore(driven, ({ result }) => result?.text)
  return Boolean(text) && <ProseLine text={` ${text}`} />
}

const bringIntoSight = (card: HTMLElement | null): void =>
  card?.scrollIntoView({ block: 'nearest' })

/** It has nothing of the answer until that is revealed. */
export function AnswerCard({
  step,
  attempt,
  isPresenting,
}: {
  step: Step
  attempt: Attempt
  isPresenting: boolean
}): ReactElement {
  const [{ question }, { isRevealed, given }] = [step, attempt]
  const [startedHidden] = useState(!isRevealed)
  const isAtAnswer = useScene((scene) => areEqual([asAnswered(step)(scene), scene]))
  return (
    <section
      className="card lesson answer"
      aria-label="Answer"
      aria-live="polite"
      hidden={!isRevealed && question && true}
      data-right={given?.isRight}
    >
      {!isRevealed && !question && (
        <Button icon={Eye} onClick={attempt.reveal}>
          What happens
        </Button>
      )}
      {isRevealed && (
        <div ref={startedHidden && !isPresenting ? bringIntoSight : undefined}>
          <p className="verdict">
            <b>{verdictWord(given?.isRight) || 'What happens'}</b> {given?.remark}
            {question?.kind !== 'choice' && <Solution step={step} />}
          </p>
          <Prose text={step.answer} />
          {!isPresenting && (question || !isAtAnswer) && (
            <div className="controls">
              {!isAtAnswer && (
                <Button icon={Play} onClick={() => edit(asAnswered(step))}>
                  Show me
                </Button>
              )}
              {question && (
                <Button icon={RotateCcw} onClick={attempt.reset}>
                  Try again
                </Button>
              )}
            </div>
          )}
        </div>
      )}
    </section>
  )
}

// From the cards to the workers, and from the workers' answers to curves.
import type { LineFigure, Series } from '../charts/figure.ts'
import type { InputOf, JobName, OutputOf } from '../compute/jobs.ts'
import { type Answer, useAnswer, useAnswers } from '../compute/use-answers.ts'
import type { ModelChoice, Reading } from '../quant/analytics/smile.ts'
import { choiceOf } from '../scene/changes.ts'
import type { Card } from '../scene/schema.ts'
import { modelCaption, valuesOf, warningNotes } from './captions.ts'

export type CardAnswer<Input, Output> = Answer<Input, Output> & { card: Card }

export type CardAnswerOf<Name extends JobName> = CardAnswer<InputOf<Name>, OutputOf<Name>>

/** Runs a job for each card. `shared` is the rest of its input, or undefined while that is awaited. */
export function useCardAnswers<Name extends JobName>(
  job: Name,
  cards: Card[],
  shared: Omit<InputOf<Name>, 'choice'> | undefined,
): { answers: CardAnswerOf<Name>[]; isPending: boolean } {
  const { answers, isPending } = useAnswers(
    job,
    cards.map((card) => ({
      channel: `${card.slot} ${card.model}`,
      input: shared && ({ ...shared, choice: choiceOf(card) } as InputOf<Name>),
    })),
  )
  const answered = answers.flatMap((answer, i) => (answer ? { ...answer, card: cards[i] } : []))
  return { answers: answered, isPending }
}

/** The scale for a strike axis that suits these models; undefined while it is being found. */
export function useTypicalDeviation(choices: ModelChoice[], expiry: number): number | undefined {
  const { answer, isPending } = useAnswer('typicalDeviation', {
    choices,
    expiry,
  })
  // If that failed, the curves will fail too and say why, on whatever axis.
  return isPending ? undefined : (answer?.output ?? 1)
}

type AnyAnswer = CardAnswer<{ choice: ModelChoice }, { approximation?: string }>

/** It describes the input that was answered, so it is true of the curve even while that lags. */
export function cardCaption({ card, input: { choice }, output }: AnyAnswer): string {
  const caption = modelCaption(card.name, choice.model, choice.params)
  return output?.approximation ? `${caption} (${output.approximation})` : caption
}

export const problemNotes = (answers: AnyAnswer[]): string[] =>
  answers.flatMap(({ card, problem }) => (problem ? `${card.name}: ${problem}` : []))

interface Curve {
  x: number[]
  readings: Reading[]
  /** Turns a reading into the axis's unit. */
  factor?: number
  detail?: string
}

/** A series for each card, with its caption and with notes on whatever is missing. */
export function cardCurves<Each extends AnyAnswer>(
  answers: Each[],
  curveOf: (output: NonNullable<Each['output']>, input: Each['input']) => Curve,
): Pick<LineFigure, 'series' | 'caption' | 'notes'> {
  const notes = problemNotes(answers)
  const series = answers.map(({ card, input, output }): Series => {
    const named = { name: card.name, pen: card.slot }
    if (!output) return { ...named, x: [], y: [] }
    const { x, readings, factor, detail = output.approximation } = curveOf(output, input)
    notes.push(...warningNotes(card.name, readings, x))
    return { ...named, x, y: valuesOf(readings, factor), detail }
  })
  if (answers.length === 0) notes.push('No model is showing. Add one, or show a hidden one.')
  return { series, caption: answers.map(cardCaption), notes }
}

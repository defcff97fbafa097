// From the cards to the workers, and from the workers' answers to curves.
import type { InputOf, JobName, OutputOf } from '../compute/jobs.ts'
import { type Answer, useAnswer, useAnswers } from '../compute/use-answers.ts'
import type { LineFigure, Series } from '../figure/figure.ts'
import type { ModelChoice } from '../quant/analytics/choice.ts'
import type { Labelled } from '../quant/analytics/labels.ts'
import type { Reading } from '../quant/analytics/smile.ts'
import type { Market } from '../quant/market.ts'
import { choiceOf } from '../scene/changes.ts'
import type { Card, Scene } from '../scene/schema.ts'
import { useScene } from '../state/use-scene.ts'
import { modelCaption, warningNotes } from './captions.ts'
import { plotted } from './readings.ts'

export type CardAnswer<Input, Output> = Answer<Input, Output> & { card: Card }

export type CardAnswerOf<Name extends JobName> = CardAnswer<InputOf<Name>, OutputOf<Name>>

/** Runs a job for each card. `shared` is the rest of its input, or undefined while that is awaited. */
export function useCardAnswers<Name extends JobName>(
  job: Name,
  cards: Card[],
  shared: (Omit<InputOf<Name>, 'choice' | 'market'> & { market?: Market }) | undefined,
  overrides?: Pick<Card, 'method'>,
): { answers: CardAnswerOf<Name>[]; isPending: boolean } {
  const scene = useScene()
  const { market } = scene
  const { answers, isPending } = useAnswers(
    job,
    cards.map((card) => ({
      channel: `${card.slot} ${card.model}`,
      input:
        shared &&
        ({
          market,
          ...shared,
          choice: choiceOf({ ...card, ...overrides }, scene),
        } as InputOf<Name>),
    })),
  )
  const answered = answers.flatMap((answer, i) => (answer ? { ...answer, card: cards[i] } : []))
  return { answers: answered, isPending }
}

/** The scale for a strike axis that suits these models; undefined while it is being found. */
export function useTypicalDeviation(
  choices: ModelChoice[],
  market: Market,
  expiry: number,
): number | undefined {
  const { answer, isPending } = useAnswer('typicalDeviation', { choices, market, expiry })
  // If that failed, the curves will fail too and say why, on whatever axis.
  return isPending ? undefined : (answer?.output ?? 1)
}

/** The same for cards. `settled` is the scene at rest, so that the axis holds during a drag. */
export const useCardDeviation = (
  cards: Card[],
  settled: Scene,
  expiry = settled.expiry,
): number | undefined =>
  useTypicalDeviation(
    cards.map((card) => choiceOf(card, settled)),
    settled.market,
    expiry,
  )

type AnyAnswer = CardAnswer<{ choice: ModelChoice }, Labelled>

/** It describes the input that was answered, so it is true of the curve even while that lags. */
export function cardCaption({ card, input: { choice }, output }: AnyAnswer): string {
  const caption = modelCaption(card.name, choice)
  const sampling = output?.isSimulated
    ? [choice.steps && `${choice.steps} steps`, `seed ${choice.seed}`]
    : []
  const how = [output?.approximation, ...sampling].filter(Boolean).join(', ')
  return how ? `${caption} (${how})` : caption
}

export const NO_MODEL = 'No model is showing. Add one, or show a hidden one.'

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
    // A card may be named after its method.
    const rest = detail
      ?.split(', ')
      .filter((part) => part.toLowerCase() !== card.name.toLowerCase())
    return { ...named, x, ...plotted(readings, factor), detail: rest?.join(', ') || undefined }
  })
  if (answers.length === 0) notes.push(NO_MODEL)
  const banded = series.some(({ band }) => band)
    ? ['Shading is the 95% band of a simulated curve.']
    : []
  return { series, caption: [...answers.map(cardCaption), ...banded], notes }
}

// From the cards to jobs, and from the jobs' answers to curves.
import type { LineFigure, Series } from '../../figure/figure.ts'
import { penOf } from '../../figure/palette.ts'
import type { Answer, Ask } from '../../jobs/ask.ts'
import type { InputOf, JobName, OutputOf } from '../../jobs/index.ts'
import type { ModelChoice } from '../../quant/analytics/choice.ts'
import type { Labelled } from '../../quant/analytics/labels.ts'
import { InputError } from '../../quant/input-error.ts'
import type { Market } from '../../quant/market.ts'
import { findModel } from '../../quant/models/index.ts'
import type { Card } from '../../scene/card-schema.ts'
import { choiceOf, visibleCards } from '../../scene/changes.ts'
import type { Scene } from '../../scene/schema.ts'
import { example, type Example } from '../../scene/settings.ts'
import { joined, modelCaption } from './captions.ts'
import { type Curve, type Description, lines, type ReadSeries } from './figures.ts'

export const NO_MODEL = 'No model is showing. Add one, or show a hidden one.'

export function requireCard(card: Card | undefined): Card {
  if (!card) throw new InputError(NO_MODEL)
  return card
}

export interface CardAnswer<Output> extends Answer<Output> {
  card: Card
  choice: ModelChoice
  /** What makes a series this card's. */
  identity: Pick<Series, 'name' | 'pen' | 'card' | 'id'>
}

/** An example is no card of the scene, and its slot is only a pen. */
export const identityOf = (
  scene: Scene,
  { name, slot, colour, model }: Card,
): CardAnswer<never>['identity'] => ({
  name,
  pen: penOf({ slot, colour }),
  ...(scene.cards.some((card) => card.slot === slot) ? { card: slot } : { id: model }),
})

/** Runs a job for each card. `shared` is the rest of its input. */
export function askCards<Name extends JobName>(
  ask: Ask,
  scene: Scene,
  job: Name,
  shared: Omit<InputOf<Name>, 'choice' | 'market'> & { market?: Market },
  cards = visibleCards(scene),
): CardAnswer<OutputOf<Name>>[] {
  return cards.map((card) => {
    const choice = choiceOf(card, scene)
    const answer = ask(job, { market: scene.market, ...shared, choice } as InputOf<Name>)
    return { ...answer, card, choice, identity: identityOf(scene, card) }
  })
}

export function cardCaption({ card, choice, output }: CardAnswer<Labelled>): string {
  const sampling = output?.isSimulated
    ? [choice.steps && `${choice.steps} steps`, `seed ${choice.seed}`]
    : []
  return joined(modelCaption(card.name, choice), output?.approximation, ...sampling)
}

export const problemNotes = (answers: CardAnswer<unknown>[]): string[] =>
  answers.length === 0
    ? [NO_MODEL]
    : answers.flatMap(({ card, problem }) => (problem ? `${card.name}: ${problem}` : []))

/** A curve for each card, with its caption and with notes on whatever is missing. */
export function cardLines<Output extends Labelled>(
  description: Description,
  answers: CardAnswer<Output>[],
  curveOf: (output: Output) => Omit<ReadSeries, 'name' | 'pen'>,
  more: Curve[] = [],
): LineFigure {
  // A figure that still waits for an answer is never shown.
  const isWaiting = answers.some(({ output, problem }) => !output && problem === undefined)
  const curves = answers.map(({ identity, output }): Curve => {
    if (!output || isWaiting) return { ...identity, x: [], y: [] }
    const { detail = output.approximation, ...curve } = curveOf(output)
    // A card may be named after its method.
    const rest = detail
      ?.split(', ')
      .filter((part) => part.toLowerCase() !== identity.name.toLowerCase())
    const isBanded = curve.readings.some(({ standardError }) => standardError !== undefined)
    const remark = isBanded ? 'Shading is the 95% band of a simulated curve.' : undefined
    return { ...identity, ...curve, detail: rest?.join(', ') || undefined, remark }
  })
  const caption = [...(description.caption ?? []), ...(isWaiting ? [] : answers.map(cardCaption))]
  const notes = [...problemNotes(answers), ...(description.notes ?? [])]
  return lines({ ...description, caption, notes }, [...curves, ...more])
}

/** Models that a chart brings along, so that it has something to show whatever the cards are. */
export const exampleOf = (id: string): Example => example(`examples.${id}`, findModel(id))

export const LSV = exampleOf('lsv')

/** Its pen is one that no card has. */
export function exampleCard(scene: Scene, { model, of }: Example, source?: Card['source']): Card {
  const slot =
    [3, 4, 5, 0, 1, 2].find((free) => !scene.cards.some((card) => card.slot === free)) ?? 9
  return { slot, model: model.id, name: model.name, params: of(scene), hidden: false, source }
}

import { type AnswerOf, useAnswers } from '../../compute/use-answers.ts'
import { bestAvailable, methodsFor, type TrialsRequest } from '../../jobs/method-trials.ts'
import { InputError } from '../../quant/input-error.ts'
import type { Method } from '../../quant/methods/method.ts'
import type { Pen } from '../../figure/palette.ts'
import { subjectOf, type TopicProps } from './subject.ts'

export const TRIAL_PATHS = 20_000

export interface Entrant extends AnswerOf<'methodTrials'> {
  method: Method
  /** The exact method has the neutral one. */
  pen: Pen
}

export interface Trials {
  entrants: Entrant[]
  best?: AnswerOf<'methodTrials'> & { name: string }
  /** Why there is nothing to compare. */
  problems: string[]
  isPending: boolean
}

const NO_AMERICAN =
  'This model has no method for American options. Black–Scholes, CEV, Heston and SABR have.'

function lineUp(props: TopicProps) {
  const { choice, market, option } = subjectOf(props)
  try {
    const best = bestAvailable(choice, market, option.exercise)
    return {
      best,
      methods: methodsFor(choice, option.exercise),
      problem: best ? undefined : NO_AMERICAN,
    }
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    return { methods: [] as Method[], problem: error.message }
  }
}

/** Runs each method's trials, and those of the best method when `trialsOf` is given none. */
export function useTrials(
  props: TopicProps,
  trialsOf: (method?: Method) => TrialsRequest['trials'] | undefined,
): Trials {
  const subject = subjectOf(props)
  const { best, methods: offered, problem } = lineUp(props)
  const methods = offered.filter((method) => trialsOf(method))
  const sampling = { paths: TRIAL_PATHS, steps: props.scene.simulation.steps }
  const request = (channel: string, choice: TrialsRequest['choice'], method?: Method) => {
    const trials = trialsOf(method)
    return {
      channel: `${props.card.slot} ${choice.model} ${channel}`,
      input: trials && { ...subject, choice, trials },
    }
  }
  const { answers, isPending } = useAnswers('methodTrials', [
    ...(best ? [request('best', best.choice)] : []),
    ...methods.map((method) =>
      request(
        method.id,
        { ...subject.choice, method: method.id, ...(!method.prepare && sampling) },
        method,
      ),
    ),
  ])
  const [first, ...rest] = answers
  const others = offered.filter((method) => method !== best?.exact)
  const penOf = (method: Method): Pen =>
    others.includes(method) ? others.indexOf(method) : 'reference'
  return {
    best: best && first && { ...best, ...first },
    entrants: rest.flatMap((answer, i) =>
      answer ? { ...answer, method: methods[i], pen: penOf(methods[i]) } : [],
    ),
    problems: [problem ?? first?.problem ?? []].flat(),
    isPending,
  }
}

// A student's answers, which this browser keeps.
import * as z from 'zod/mini'
import { notify } from '../../state/notices.ts'
import { keepText, ownPrefix, readText, STORAGE_REFUSED } from '../../state/shelf.ts'
import type { Lesson } from '../lesson.ts'
import { plainText } from '../tex-runs.ts'

const answerSchema = z.object({
  tries: z.int(),
  /** Left out between one try and the next. */
  given: z.optional(
    z.object({
      words: z.string(),
      isRight: z.optional(z.boolean()),
      remark: z.string(),
      option: z.optional(z.int()),
      sketch: z.optional(z.array(z.tuple([z.number(), z.number()]))),
      /** The sliders of a match, by their ids. */
      values: z.optional(z.record(z.string(), z.number())),
    }),
  ),
})

export type StudentAnswer = z.output<typeof answerSchema>

export const PRACTICE_ONLY =
  'The answers are in the link, so this is for practice and not for exams.'

/** FNV-1a, twice over. */
function hashOf(text: string): string {
  const hashes = [0x811c9dc5, 0x9e3779b9].map((start) =>
    [...text].reduce((hash, sign) => Math.imul(hash ^ sign.codePointAt(0)!, 0x01000193), start),
  )
  return hashes.map((hash) => (hash >>> 0).toString(36)).join('')
}

/** By the question and not its place, so an answer follows a step that moves, and goes if it is asked otherwise. */
function keyOf({ id, steps }: Lesson, index: number): string {
  const asked = steps.map(({ predict, question = {}, set }) =>
    JSON.stringify([
      predict,
      Object.entries(question)
        .filter(([, value]) => value !== undefined)
        .sort(),
      Object.entries(set).sort(),
    ]),
  )
  const alikeBefore = asked.slice(0, index).filter((each) => each === asked[index]).length
  return `${id}:${hashOf(asked[index])}:${alikeBefore}`
}

const unkept = new Map<string, StudentAnswer>()

export function readAnswer(lesson: Lesson, index: number): StudentAnswer {
  const key = keyOf(lesson, index)
  try {
    return (
      unkept.get(key) ?? answerSchema.parse(JSON.parse(readText(ownPrefix('answer') + key) ?? ''))
    )
  } catch {
    return { tries: 0 }
  }
}

export function keepAnswer(lesson: Lesson, index: number, answer: StudentAnswer): void {
  const key = keyOf(lesson, index)
  try {
    keepText(ownPrefix('answer') + key, JSON.stringify(answer))
    unkept.delete(key)
  } catch {
    unkept.set(key, answer)
    notify(
      `${STORAGE_REFUSED}, so your answers will not outlast a reload. Copy them before you leave.`,
    )
  }
}

export const verdictWord = (isRight?: boolean): string =>
  isRight === undefined ? '' : isRight ? 'Right.' : 'Not quite.'

/** To hand in. */
export function answersText(lesson: Lesson): string {
  const asked = lesson.steps.flatMap((step, index) =>
    step.question ? { step, index, ...readAnswer(lesson, index) } : [],
  )
  const entries = asked.map(({ step, index, given, tries }) => {
    const outcome = given
      ? [
          `Answer: ${plainText(given.words).replace(/\.$/, '')}.`,
          verdictWord(given.isRight),
          given.remark,
          tries > 1 && `Try ${tries}.`,
        ]
      : ['Not answered.']
    return [
      `${index + 1}. ${step.title}`,
      plainText(step.predict),
      outcome.filter(Boolean).join(' '),
    ]
      .filter(Boolean)
      .join('\n')
  })
  const right = asked.filter(({ given }) => given?.isRight).length
  return [`${lesson.title}: ${right} of ${asked.length} right`, ...entries].join('\n\n')
}

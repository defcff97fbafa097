import * as z from 'zod/mini'
import { InputError } from '../quant/input-error.ts'

export const LARGEST_SCENE_BYTES = 5_000_000
export const TOO_LARGE = 'It unpacks to more than the 5 MB that a scene or a lesson may hold.'

/** What a newer Smile Lab may be able to read. */
export class NewerError extends InputError {}

/** Fields that name something of which a release may have more. */
const GROWING = ['model', 'method', 'scheme', 'expansion', 'view']

/** Given to each parse, since a program that uses the package may have set another language. */
const { localeError } = z.locales.en()

/** It throws an InputError that names the first fault. */
export function parseWith<Output>(schema: z.ZodMiniType<Output>, value: unknown): Output {
  const { data, error } = schema.safeParse(value, { error: localeError, reportInput: true })
  if (!error) return data
  const [{ path, message, input }] = error.issues
  const field = String(path.at(-1))
  if (GROWING.includes(field) && typeof input === 'string') {
    throw new NewerError(
      `It names the ${field} "${input.slice(0, 60)}", which this version of Smile Lab does not have.`,
    )
  }
  const fault = error.issues[0].code === 'too_big' ? 'too large' : 'damaged'
  throw new InputError(
    `It is ${fault} at ${path.join('.') || 'its top'}: ${message.replace(/\.$/, '')}.`,
  )
}

export function parseJson(text: string, largest = LARGEST_SCENE_BYTES): unknown {
  if (text.length > largest) throw new InputError(TOO_LARGE)
  try {
    return JSON.parse(text.replace(/^\uFEFF/, ''))
  } catch {
    throw new InputError('It is damaged: its content is not JSON.')
  }
}

import * as z from 'zod/mini'
import { InputError } from '../quant/input-error.ts'

export const LARGEST_SCENE_BYTES = 5_000_000
export const TOO_LARGE = 'It unpacks to more than the 5 MB that a scene may hold.'

/** Given to each parse, since a program that uses the package may have set another language. */
const { localeError } = z.locales.en()

/** It throws an InputError that names the first fault. */
export function parseWith<Output>(schema: z.ZodMiniType<Output>, value: unknown): Output {
  const { data, error } = schema.safeParse(value, { error: localeError })
  if (!error) return data
  const [{ path, message }] = error.issues
  throw new InputError(
    `It is damaged at ${path.join('.') || 'its top'}: ${message.replace(/\.$/, '')}.`,
  )
}

export function parseJson(text: string): unknown {
  if (text.length > LARGEST_SCENE_BYTES) throw new InputError(TOO_LARGE)
  try {
    return JSON.parse(text.replace(/^\uFEFF/, ''))
  } catch {
    throw new InputError('It is damaged: its content is not JSON.')
  }
}

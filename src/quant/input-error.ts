/** Input that cannot be used. The message names the field and what it accepts. */
export class InputError extends Error {
  override readonly name = 'InputError'
}

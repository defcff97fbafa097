/** Course pages, mail programs and shorteners often cut a longer one. */
const SAFE_LENGTH = 2000

export const isLong = (link: string): boolean => link.length > SAFE_LENGTH

/** What its sender should know, or else an empty text. `left` names the data that it leaves behind. */
export function cautionOf(link: string, left: string[]): string {
  return [
    isLong(link) &&
      `This link has ${link.length.toLocaleString('en')} characters, and a course page or a mail program may cut it short. A file is safer.`,
    left.length > 0 && `The link cannot carry ${left.join(' or ')}. Send that file along with it.`,
  ]
    .filter(Boolean)
    .join(' ')
}

// What can be said of several figures at once: only that which is said of each.
import { SEPARATOR } from './figure.ts'

/** A line's head, such as "Heston: ", and its parts. */
function takenApart(line: string): { head: string; parts: string[] } {
  const [, head = '', rest] = /^((?:(?! · ).)*?: )?(.*)$/s.exec(line)!
  return { head, parts: rest.split(SEPARATOR) }
}

/** The lines of the first list, without any part that another list lacks. */
export function commonLines([first, ...others]: string[][]): string[] {
  return first.flatMap((line, index) => {
    const { head, parts } = takenApart(line)
    const rivals = others.map((lines) => {
      const alike = lines.map(takenApart).filter((each) => each.head === head)
      const twin = lines.length === first.length ? takenApart(lines[index]) : undefined
      return (twin?.head === head ? [twin] : alike).flatMap((each) => each.parts)
    })
    const kept = parts.filter((part) => rivals.every((rival) => rival.includes(part)))
    return kept.length > 0 ? head + kept.join(SEPARATOR) : []
  })
}

const MOST_OWN_NOTES = 4

/** A note on some of the figures says which. */
export function labelledNotes(lists: string[][], labels: string[]): string[] {
  const all = [...new Set(lists.flat())]
  const common = all.filter((note) => lists.every((list) => list.includes(note)))
  const own = all
    .filter((note) => !common.includes(note))
    .map((note) => `At ${labels.filter((_, i) => lists[i].includes(note)).join(' and ')}, ${note}`)
  const more = own.length > MOST_OWN_NOTES ? ['Other values of the sweep have such notes too.'] : []
  return [...common, ...own.slice(0, MOST_OWN_NOTES), ...more]
}

const NOT_PLAIN = /[^ -~]/

/** Undoes what copying does to a cell: wide digits, odd spaces and dashes, control codes. */
export function tidy(cell: string): string {
  if (!NOT_PLAIN.test(cell)) return cell.trim()
  return cell
    .normalize('NFKC')
    .replace(/[\u2010-\u2015\u2212]/g, '-')
    .replace(/\s+/g, ' ')
    .replace(/[\p{Cc}\p{Cf}]/gu, '')
    .trim()
}

/** Lower case without accents. */
export function fold(text: string): string {
  if (!NOT_PLAIN.test(text)) return text.toLowerCase()
  return text.normalize('NFD').replace(/\p{M}/gu, '').normalize('NFC').toLowerCase()
}

/** The words of a label, whether parted by spaces, signs or camelCase. */
export const wordsOf = (label: string): string[] =>
  fold(label.slice(0, 100).replace(/([a-z])([A-Z])/g, '$1 $2')).match(/[\p{L}\p{N}]+/gu) ?? []

/** A label reduced to its letters and digits, so that spellings of it compare equal. */
export const keyOf = (label: string): string => wordsOf(label).join('')

/** "Strike (USD)" is the strike. */
export const withoutUnit = (label: string): string =>
  label.slice(0, 100).replace(/(?<=\S) ?[([][^)\]]*[)\]]$/, '')

/** Looks up a label among names listed best first, and says how far down the list it is. */
export function glossary<Meaning extends string>(
  names: Record<Meaning, string>,
): (key: string) => { meaning: Meaning; rank: number } | undefined {
  const entries = new Map<string, { meaning: Meaning; rank: number }>()
  for (const meaning of Object.keys(names) as Meaning[]) {
    names[meaning].split(/\s+/).forEach((name, rank) => entries.set(name, { meaning, rank }))
  }
  return (key) => entries.get(key)
}

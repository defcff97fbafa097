// Measuring and escaping the text of a page.

export interface Font {
  family: string
  size: number
  isBold?: boolean
}

/** Small type is measured with its glyphs rounded to pixels, so measure it large. */
const MEASURING_SIZE = 100

let ruler: CanvasRenderingContext2D | undefined

export function widthOf(text: string, { family, size, isBold }: Font): number {
  ruler ??= document.createElement('canvas').getContext('2d')!
  ruler.font = `${isBold ? 'bold ' : ''}${MEASURING_SIZE}px ${family}`
  return (ruler.measureText(text).width * size) / MEASURING_SIZE
}

/** Breaks at spaces, but not inside "ρ = −0.7", and inside a word only if it fills a line. */
export function wrap(text: string, font: Font, width: number): string[] {
  const lines: string[] = []
  const add = (piece: string, joint: string): void => {
    const longer = `${lines.at(-1)}${joint}${piece}`
    if (lines.length > 0 && widthOf(longer, font) <= width) lines[lines.length - 1] = longer
    else lines.push(piece)
  }
  for (const word of text.match(/\S+(?: = \S+)*/g) ?? []) {
    if (widthOf(word, font) <= width) add(word, ' ')
    else [...word].forEach((character, i) => add(character, i === 0 ? ' ' : ''))
  }
  return lines
}

/** XML has no way to write control characters or half of a surrogate pair. */
export const withoutUnwritable = (text: string): string =>
  text.replace(/[^\P{Cc}\t\n]|[\p{Cs}\uFFFE\uFFFF]/gu, '')

/** For the text and the attributes of SVG and HTML. */
export const escapeMarkup = (text: string): string =>
  withoutUnwritable(text).replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`)

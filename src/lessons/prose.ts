// The text of a lesson: paragraphs and lists, with *emphasis*, **strong words** and $TeX$. Nothing else
// has a meaning, so a text cannot become markup or load anything.

export interface Span {
  text: string
  isMaths?: boolean
  isItalic?: boolean
  isBold?: boolean
}

export interface ProseBlock {
  /** Of an item in a list: a bullet or its number. */
  marker?: '•' | number
  spans: Span[]
}

const MATHS = String.raw`(?<!\\)\$[^$]+\$`
const TOKEN = new RegExp(
  String.raw`(\\[$*_.-]|${MATHS}|\*{1,3}|(?<![\p{L}\d])_|_(?![\p{L}\d]))`,
  'u',
)
const ITEM = /^\s*(?:[-*]|(\d{1,3})\.)\s+/

/** The indices of the tokens that open or close emphasis, which must hug its words. */
function pairedMarks(tokens: string[]): Set<number> {
  const [paired, open] = [new Set<number>(), new Map<string, number>()]
  const touches = (i: number, side: 1 | -1): boolean =>
    tokens[i + side]
      ? /\S/.test(tokens[i + side].at(side > 0 ? 0 : -1)!)
      : tokens[i + 2 * side] !== undefined
  tokens.forEach((token, i) => {
    if (i % 2 === 0 || !/^[*_]/.test(token)) return
    if (open.has(token) && touches(i, -1)) {
      paired.add(open.get(token)!).add(i)
      open.delete(token)
    } else if (touches(i, 1)) open.set(token, i)
  })
  return paired
}

export function spansIn(line: string): Span[] {
  const tokens = line.split(TOKEN)
  const marks = pairedMarks(tokens)
  let [isItalic, isBold] = [false, false]
  return tokens.flatMap((token, i): Span | [] => {
    if (marks.has(i)) {
      isItalic = isItalic !== (token.length !== 2)
      isBold = isBold !== token.length > 1
      return []
    }
    if (i % 2 === 1 && token[0] === '$')
      return { text: token.slice(1, -1), isMaths: true, isItalic, isBold }
    return token
      ? { text: i % 2 === 1 && token[0] === '\\' ? token[1] : token, isItalic, isBold }
      : []
  })
}

/** An empty line starts a paragraph, and a line that starts with a dash or a number an item. */
export function blocksOf(text: string): ProseBlock[] {
  const blocks = text
    .split(/\n\s*\n|\n(?=[^\S\n]*(?:[-*]|\d{1,3}\.)[^\S\n])/)
    .filter((block) => block.trim())
  let count = 0
  return blocks.map((block) => {
    const [lead = '', number] = ITEM.exec(block) ?? []
    count = number ? (count ? count + 1 : Number(number)) : 0
    return {
      marker: number ? count : lead ? '•' : undefined,
      spans: spansIn(
        block
          .slice(lead.length)
          .trim()
          .replace(/\s*\n\s*/g, ' '),
      ),
    }
  })
}

/** A text in which only TeX has a meaning. */
export const asTyped = (text: string): string =>
  text
    .split(new RegExp(`(${MATHS})`))
    .map((part, i) =>
      i % 2 === 1
        ? part
        : part
            .replace(/[*_]|(?<=\\)[.-]/g, '\\$&')
            .replace(/(?<=^[^\S\n]*)-(?=\s)|(?<=^[^\S\n]*\d{1,3})\.(?=\s)/gm, '\\$&'),
    )
    .join('')

// TeX as runs of ordinary text, for where it must stay editable: a slide, or answers to hand in.
import katex from 'katex'
import { blocksOf, type ProseBlock, type Span } from './prose.ts'

export interface TextRun extends Span {
  script?: 'sub' | 'super'
}

const SPACED = /^[=<>≤≥≈∼→+−×±]$/
const isShort = (runs: TextRun[]): boolean => !/[ /]/.test(runs.map(({ text }) => text).join(''))
const grouped = (runs: TextRun[], isAlone = isShort(runs)): TextRun[] =>
  isAlone ? runs : [{ text: '(' }, ...runs, { text: ')' }]

/** A script within a script is written with its sign, as in e^x. */
function scripted(runs: TextRun[], script: 'sub' | 'super'): TextRun[] {
  return runs.map((run) => ({
    ...run,
    script,
    text: (run.script ? (run.script === 'sub' ? '_' : '^') : '') + run.text.trim(),
  }))
}

function runsOf(node: Element): TextRun[] {
  const parts = [...node.children].map(runsOf)
  const text = (node.textContent ?? '').replace(/[\u2061-\u2064]/g, '')
  switch (node.localName) {
    case 'annotation':
      return []
    case 'mi':
      return [
        {
          text: text.length > 1 ? `${text} ` : text,
          isItalic: text.length === 1 && !node.hasAttribute('mathvariant'),
        },
      ]
    case 'mo': {
      const before = node.previousElementSibling
      const isBetween = before && (before.localName !== 'mo' || /[)\]|]/.test(before.textContent))
      return [{ text: isBetween && SPACED.test(text) ? ` ${text} ` : text === ',' ? ', ' : text }]
    }
    case 'mn':
    case 'mtext':
      return [{ text: text.replace(/\s+/g, ' ') }]
    case 'msub':
    case 'munder':
      return [...parts[0], ...scripted(parts[1], 'sub')]
    case 'msup':
    case 'mover':
      return [...parts[0], ...scripted(parts[1], 'super')]
    case 'msubsup':
    case 'munderover':
      return [...parts[0], ...scripted(parts[1], 'sub'), ...scripted(parts[2], 'super')]
    case 'mfrac': {
      const isNumber = node.children[1].localName === 'mn' || parts[1].length === 1
      return grouped(
        [...grouped(parts[0]), { text: '/' }, ...grouped(parts[1], isNumber)],
        !node.nextElementSibling ||
          (node.nextElementSibling.localName === 'mo' &&
            SPACED.test(node.nextElementSibling.textContent)),
      )
    }
    case 'mroot':
      return [
        ...scripted(parts[1], 'super'),
        { text: '√' },
        ...grouped(parts[0], parts[0].length === 1),
      ]
    case 'msqrt':
      return [{ text: '√' }, ...grouped(parts.flat(), parts.flat().length === 1)]
    default:
      return parts.flat()
  }
}

/** TeX that is not well formed stays as it was typed. */
export function textRuns(spans: Span[]): TextRun[] {
  return spans.flatMap((span): TextRun[] => {
    if (!span.isMaths) return [span]
    try {
      const holder = document.createElement('span')
      katex.render(span.text, holder, { output: 'mathml', strict: false })
      return runsOf(holder.querySelector('math')!).map((run) => ({ isBold: span.isBold, ...run }))
    } catch {
      return [{ text: `$${span.text}$` }]
    }
  })
}

function lineOf({ marker, spans }: ProseBlock): string {
  const runs = textRuns(spans)
  const words = runs.map(({ text, script }, i) => {
    const [opens, closes] = [-1, 1].map((side) => script && runs[i + side]?.script !== script)
    const sign = script === 'sub' ? '_' : '^'
    return opens && closes ? sign + text : (opens ? `${sign}(` : '') + text + (closes ? ')' : '')
  })
  return (marker === undefined ? '' : marker === '•' ? '• ' : `${marker}. `) + words.join('')
}

export const plainText = (prose: string): string => blocksOf(prose).map(lineOf).join('\n')

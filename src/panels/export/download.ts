import type { Figure } from '../../figure/figure.ts'
import { legendOf } from '../../figure/legend.ts'
import { saveFile } from '../../state/save-file.ts'

const LONGEST_FILE_NAME = 80

/** Such as `implied-volatility-smile-heston-merton-sabr`. */
function fileNameOf(figure: Figure): string {
  const parts =
    'sheets' in figure
      ? figure.sheets
      : legendOf(figure).filter(
          ({ pen, sweepStep }) => pen !== 'reference' && sweepStep === undefined,
        )
  const words = [figure.title, ...parts.map((part) => part.name)]
    .join(' ')
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .match(/[a-z0-9]+/g)
  return [...new Set(words ?? ['chart'])].join('-').slice(0, LONGEST_FILE_NAME).replace(/-$/, '')
}

export const download = (content: Blob, figure: Figure, extension: string): void =>
  saveFile(content, `${fileNameOf(figure)}.${extension}`)

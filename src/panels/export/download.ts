import type { Figure } from '../../figure/figure.ts'
import { legendOf } from '../../figure/legend.ts'
import { fileStem, saveFile } from '../../state/save-file.ts'

function fileNameOf(figure: Figure): string {
  const parts =
    'sheets' in figure
      ? figure.sheets
      : legendOf(figure).filter(
          ({ pen, sweepStep }) => pen !== 'reference' && sweepStep === undefined,
        )
  return fileStem([figure.title, ...parts.map((part) => part.name)].join(' '), 'chart')
}

export const download = (content: Blob, figure: Figure, extension: string): void =>
  saveFile(content, `${fileNameOf(figure)}.${extension}`)

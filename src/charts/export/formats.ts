import { notify } from '../../scene/notices.ts'
import type { Figure } from '../figure.ts'
import { listedSeries } from '../legend-text.ts'
import type { Picture } from '../plotly/drawing.ts'
import { toPng, toSvg } from './image.ts'

export interface Format {
  name: string
  description: string
  extension: string
  write(picture: Picture): Promise<Blob>
}

export const FORMATS: Format[] = [
  { name: 'PNG', description: 'A picture for a 16:9 slide', extension: 'png', write: toPng },
  { name: 'SVG', description: 'Vector graphics to scale or edit', extension: 'svg', write: toSvg },
  {
    name: 'CSV',
    description: 'The numbers, for a spreadsheet',
    extension: 'csv',
    async write({ figure }: Picture): Promise<Blob> {
      const { toCsv } = await import('./csv.ts')
      // The byte order mark makes Excel read Greek letters.
      return new Blob(['\uFEFF', toCsv(figure)], { type: 'text/csv' })
    },
  },
]

const LONGEST_FILE_NAME = 80

/** Such as `implied-volatility-smile-heston-merton-sabr`. */
export function fileNameOf(figure: Figure): string {
  const parts =
    figure.kind === 'lines'
      ? listedSeries(figure).filter(({ pen }) => pen !== 'reference')
      : figure.sheets
  const words = [figure.title, ...parts.map((part) => part.name)]
    .join(' ')
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .match(/[a-z0-9]+/g)
  return [...new Set(words ?? ['chart'])].join('-').slice(0, LONGEST_FILE_NAME).replace(/-$/, '')
}

function download(content: Blob, name: string): void {
  const link = document.createElement('a')
  link.href = URL.createObjectURL(content)
  link.download = name
  link.click()
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000)
}

export async function exportPicture(format: Format, picture: Picture | undefined): Promise<void> {
  if (!picture) return notify('This chart is still being calculated. Export it once it shows.')
  try {
    download(await format.write(picture), `${fileNameOf(picture.figure)}.${format.extension}`)
  } catch (error) {
    notify(`The ${format.name} export failed: ${(error as Error).message}`)
  }
}

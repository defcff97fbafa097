// People keep a file for each year, so several histories can be read as one.
import { previewPrices } from './read-prices.ts'
import type { DataFile, Hints, Preview, Prices } from './types.ts'

/** Closes of one day that differ by more than this are not of the same series. */
const LARGEST_MISMATCH = 1e-3

function join(parts: Prices[]): Pick<Preview<Prices>, 'result' | 'problem'> {
  if (parts.some(({ dates, returns }) => dates.length === 0 || returns))
    return { problem: 'Only files of dated prices can be joined. Load one of them.' }
  const rows = new Map<string, { part: Prices; row: number }>()
  for (const part of parts) {
    for (const [row, date] of part.dates.entries()) {
      const known = rows.get(date)
      if (known && Math.abs(known.part.close[known.row] / part.close[row] - 1) > LARGEST_MISMATCH) {
        return {
          problem: `The files give different closes for ${date}, so they are not one history. Load one of them.`,
        }
      }
      rows.set(date, { part, row })
    }
  }
  const dates = [...rows.keys()].sort()
  const column = (name: 'close' | 'high' | 'low'): (number | null)[] =>
    dates.map((date) => rows.get(date)!).map(({ part, row }) => part[name]?.[row] ?? null)
  const warnings = [...new Set(parts.flatMap((part) => part.warnings))]
  return {
    result: {
      dates,
      close: column('close') as number[],
      high: column('high'),
      low: column('low'),
      warnings,
    },
  }
}

export async function previewJoinedPrices(
  files: DataFile[],
  hints?: Hints,
): Promise<Preview<Prices>> {
  const previews = await Promise.all(files.map((file) => previewPrices(file, hints)))
  const tables = previews.flatMap((preview) => preview.tables)
  const only = previews.length === 1 ? previews[0] : previews.find(({ result }) => !result)
  if (only) return { ...only, tables }
  return {
    tables,
    understood: previews[0].understood,
    needs: [],
    ...join(previews.map(({ result }) => result!)),
  }
}

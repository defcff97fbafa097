const TENOR =
  /^(\d{1,4}(?:[.,]\d{1,8})?)[ -]?(d|days?|w|wks?|weeks?|m|mos?|mths?|months?|y|yrs?|years?)$/

/** The years in a label such as 1W, 18M or "2 years". */
export function parseTenor(cell: string | undefined): number | undefined {
  const match = TENOR.exec(cell?.toLowerCase() ?? '')
  if (!match) return undefined
  const count = Number(match[1].replace(',', '.'))
  const unit = match[2][0]
  if (unit === 'y') return count
  return unit === 'm' ? count / 12 : (count * (unit === 'w' ? 7 : 1)) / 365
}

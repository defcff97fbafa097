export const TRADING_DAYS = 252

/** A number to three significant digits, with a true minus sign. */
export const brief = (value: number): string =>
  String(Number(value.toPrecision(3))).replace(/^-/, '−')

export const asPercent = (value: number): string => `${brief(100 * value)}%`

export const asVol = (variance: number): string => `${asPercent(Math.sqrt(variance))} vol`

export const annualVol = (dailyVariance: number): number => Math.sqrt(TRADING_DAYS * dailyVariance)

/** A time in years, in the unit that a trader would use. */
export function asDuration(years: number): string {
  const [count, unit] =
    years >= 0.995 ? [years, 'year'] : years > 0.083 ? [12 * years, 'month'] : [365 * years, 'day']
  const rounded = Number(count.toPrecision(count < 10 && unit !== 'year' ? 2 : 3))
  return `${rounded} ${unit}${rounded === 1 ? '' : 's'}`
}

/** With as much detail as tells them apart. */
export function durationsOf(years: number[]): string[] {
  const usual = years.map((each) =>
    each < 0.9 / 365 ? `${brief(8760 * each)} hours` : asDuration(each),
  )
  return usual.map((text, i) =>
    usual.indexOf(text) === usual.lastIndexOf(text)
      ? text
      : `${Number((365 * years[i]).toFixed(2))} days`,
  )
}

export const TRADING_DAYS = 252

/** A number to three significant digits, with a true minus sign. */
export const brief = (value: number): string =>
  String(Number(value.toPrecision(3))).replace(/^-/, '−')

export const asPercent = (value: number): string => `${brief(100 * value)}%`

export const asVol = (variance: number): string => `${asPercent(Math.sqrt(variance))} vol`

export const annualVol = (dailyVariance: number): number => Math.sqrt(TRADING_DAYS * dailyVariance)

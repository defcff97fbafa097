// Files rarely state their exercise style, so it is judged from the symbol and the prices.
import { showsEarlyExercise } from './parity.ts'
import type { QuoteTable } from './quote.ts'
import type { Series } from './series.ts'

const EUROPEAN_ROOTS = /^(SPX|XSP|NDX|XND|RUT|MRUT|VIX|DJX|XEO|MXE[AF]|SX5E|DAX|UKX|NIFTY|BTC|ETH)/
/** Few shares cost more, and few indices less. */
const SHARE_PRICE_CEILING = 1500

/** Why the options are taken to be American, if they are. */
export function americanReason(
  tables: QuoteTable[],
  all: Series[],
  spot: number,
): string | undefined {
  const stated = tables.find(({ facts }) => facts.exercise)?.facts.exercise
  const { root, price, inCoins } = all[0].quotes[0]
  if (stated) return stated === 'american' && price !== undefined ? 'the file says so' : undefined
  const text = tables.map(({ facts }) => facts.text).join('\n')
  if (price === undefined || inCoins || EUROPEAN_ROOTS.test(root ?? '')) return undefined
  const named = `${tables[0].name.replace(/[^a-z]/gi, ' ')} ${text}`
  const share = root === 'OEX' ? root : /\b(SPY|QQQ|IWM)\b/i.exec(named)?.[1].toUpperCase()
  if (share) return `options on ${share} are`
  if (!/\bindex\b/i.test(text)) {
    if (root && spot < SHARE_PRICE_CEILING) return `${root} looks like a share or a fund`
    if (/\b(inc|corp|etf|trust|plc)\b/i.test(text)) return 'the underlying is a share or a fund'
  }
  const lifted = all.slice(-3).some(({ quotes }) => showsEarlyExercise(quotes))
  return lifted ? 'deep puts cost more than parity allows' : undefined
}

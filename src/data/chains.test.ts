import { describe, expect, it } from 'vitest'
import { previewQuotes, readQuotes } from './read-quotes.ts'
import {
  expectMarket,
  expectSide,
  MARKET,
  OPTIONS,
  sample,
  textFile,
  textOf,
} from './sample-files.ts'
import type { Hints, Quotes } from './types.ts'

type Option = (typeof OPTIONS)[number]

const TODAY = { quoteDate: '2025-03-14' }
const JUNE = OPTIONS.filter(({ days }) => days === 98)
const CBOE = textOf(sample('quotes/xyz_quotedata.csv'))

const table = (header: string, row: (option: Option) => unknown[], options = OPTIONS): string[] => [
  header,
  ...options.map((option) => row(option).flat().join(',')),
]
const read = (text: string | string[], hints?: Hints, name?: string): Promise<Quotes> =>
  readQuotes([textFile(text, name)], hints)
const sideBySide = (options = OPTIONS): string[] =>
  table('Days,Bid,Ask,Strike,Bid,Ask', (o) => [o.days, o.call, o.strike, o.put], options)
const mid = ([bid, ask]: string[]): number => (+bid + +ask) / 2
const serial = (date: string): number => Date.parse(date) / 86_400_000 + 25_569

describe('layouts', () => {
  it.each<[string, string, (option: Option) => unknown[]]>([
    ['puts on the left', 'Expiry,Bid,Ask,Strike,Bid,Ask', (o) => [o.date, o.put, o.strike, o.call]],
    ['numbered names', 'Exp,Bid,Ask,K,Bid.1,Ask.1', (o) => [o.date, o.call, o.strike, o.put]],
    [
      'named sides',
      'Put Bid,Put Ask,CallBid,CallAsk,Strike,Maturity',
      (o) => [o.put, o.call, o.strike, serial(o.date)],
    ],
    ['mids', 'T,K,Call,Put', (o) => [o.T, o.strike, mid(o.call), mid(o.put)]],
    ['a list of vols', 'expiry,strike,vol', (o) => [o.date.replaceAll('-', ''), o.strike, o.vol]],
    [
      'moneyness',
      'Maturity (years),Moneyness,Implied Vol (%)',
      (o) => [o.T, o.strike / 5000, 100 * o.vol],
    ],
    ['log-moneyness', 'T,log-moneyness,iv', (o) => [o.T, Math.log(o.strike / o.forward), o.vol]],
    ['thousandths', 'exdate,strike_price,impl_volatility', (o) => [o.date, 1000 * o.strike, o.vol]],
  ])('reads %s', async (_, header, row) => {
    expectMarket(await read(table(header, row), { ...MARKET, ...TODAY }))
  })

  it('reads French', async () => {
    const lines = table('Échéance,Prix d’exercice,Achat,Vente', (o) => [
      o.date.split('-').reverse().join('/'),
      o.strike,
      o.put,
    ])
    expectSide('put', await read(lines, { ...MARKET, ...TODAY }))
  })

  it('reads columns parted by runs of spaces', async () => {
    expectMarket(await read(sideBySide().map((line) => line.replaceAll(',', '   '))))
  })

  it("reads Nasdaq's headings", async () => {
    const lines = OPTIONS.flatMap((o) => {
      const date = new Date(o.date).toLocaleDateString('en-US', {
        dateStyle: 'long',
        timeZone: 'UTC',
      })
      const strike = `"${o.strike.toLocaleString('en-US')}.00"`
      const row = ['', date.slice(0, 3) + date.slice(-9, -6), '--', o.call, strike, '--', o.put]
      return o.strike === 4000 ? [`"${date}",,,,,,,,`, row.join()] : row.join()
    })
    const quotes = await read([
      '"LAST TRADE: $5,000.00 (AS OF MAR 14, 2025)"',
      'expirygroup,expiryDate,c_Last,c_Bid,c_Ask,strike,p_Last,p_Bid,p_Ask',
      ...lines,
    ])
    expectMarket(quotes)
    expect(quotes.spot).toBe(5000)
  })

  it.each([
    'Instrument,IV Bid,Bid,Ask,IV Ask',
    'Instrumento,VI,Oferta,Demanda,VI',
    '合约,IV,买价,卖价,IV',
  ])('reads coins without a forward under %s', async (header) => {
    const side = (letter: string, prices: (option: Option) => string[]): string[] =>
      table(
        header,
        (o) => [
          `BTC-20JUN25-${o.strike}-${letter}`,
          '-',
          prices(o).map((price) => +price / o.forward / o.discount),
          '-',
        ],
        JUNE,
      )
    const lines = [...side('C', (o) => o.call), ...side('P', (o) => o.put)]
    expectMarket(await read(lines, TODAY, 'BTC-20JUN25-export.csv'), 1e-4, ['2025-06-20'])
  })

  it('knows coins by their size, without a symbol', async () => {
    const header = 'option_type,strike,creation,maturity,mark_price,index_price'
    const lines = table(header, (o) => [
      'call',
      o.strike,
      Date.parse('2025-03-14'),
      Date.parse(o.date),
      mid(o.call) / o.forward / o.discount,
      5000,
    ])
    expectMarket(await read(lines, { rate: 0.04, dividend: 0.015 }))
  })

  it('joins files of one side each, and tells stacked sides apart', async () => {
    const calls = table('Strike,Bid,Ask,DTE', (o) => [o.strike, o.call, o.days])
    const puts = table('Strike,Bid,Ask,DTE', (o) => [o.strike, o.put, o.days])
    expectMarket(await readQuotes([textFile(calls), textFile(puts)]))
    expectMarket(await read([...calls, ...puts]))
  })

  it('asks for unknown columns, and takes them by index or header', async () => {
    const lines = table('aa,bb,cc,dd', (o) => [o.strike, o.call, o.date])
    expect((await previewQuotes([textFile(lines)])).needs).toEqual(['columns'])
    const hints = { ...MARKET, ...TODAY }
    expectSide(
      'call',
      await read(lines, { ...hints, columns: { aa: 'strike', 1: 'bid', CC: 'ask', dd: 'expiry' } }),
    )
    expectSide(
      'call',
      await read(lines.slice(1), {
        ...hints,
        columns: { 0: 'strike', 1: 'bid', 2: 'ask', 3: 'expiry' },
      }),
    )
  })

  it('gives the same result when the roles that it showed come back as hints', async () => {
    const { tables, result } = await previewQuotes([textFile(CBOE)])
    const columns = Object.fromEntries((tables[0].roles ?? []).entries())
    expect(await read(CBOE, { columns })).toEqual(result)
  })

  it('allows for a header that names one column too many', async () => {
    const header = 'Strike,Bid,Ask,"Volume Open Interest Ratio",IV,Type,DTE'
    expectSide(
      'put',
      await read(
        table(header, (o) => [o.strike, o.put, '20%', 'Put', o.days]),
        MARKET,
      ),
    )
  })
})

describe('dates', () => {
  const stamped = (stamp: string): string => CBOE.replace('March 14, 2025 at 4:15 PM EDT', stamp)

  it.each(['14 de marzo de 2025, 16:15 GMT-4', '14. März 2025 um 16:15', '2025年3月14日 16:15'])(
    'reads the stamp %s',
    async (stamp) => expect((await read(stamped(stamp))).quoteDate).toBe('2025-03-14'),
  )

  it('dates a weekend download on Friday, and drops what had expired', async () => {
    const quotes = await read(stamped('March 16, 2025').replaceAll('250417', '250314'))
    expectMarket(quotes, 0.06, ['2025-06-20', '2025-12-19'])
    expect(quotes.warnings).toContain('Dropped 42 quotes: expired.')
    expect(quotes.warnings.join()).toMatch(/weekend/)
  })

  it('does not take the expiry in a name for the quote date', async () => {
    const calls = textOf(sample('quotes/calls.csv'))
    expect((await read(calls, MARKET, 'calls_2025-06-20.csv')).quoteDate).toBe('2025-03-14')
  })

  it('dates the latest trade alike in any time zone', async () => {
    const calls = textOf(sample('quotes/calls.csv')).replace(
      '14 19:50:07+00:00',
      '15 01:20:07+05:30',
    )
    expect((await read(calls, MARKET)).quoteDate).toBe('2025-03-14')
  })

  it('trusts day counts over a stamp from the next morning', async () => {
    const text = textOf(sample('quotes/2025-03-14-StockAndOptionQuoteForXYZ.csv'))
    expect((await read(text.replace('on 3/14/25', 'on 3/15/25'))).quoteDate).toBe('2025-03-14')
  })

  it('asks which of several dates to read, and takes its last snapshot', async () => {
    const header = 'quote_datetime,expiration,strike,c_bid,c_ask,p_bid,p_ask'
    const stale = (time: string): string[] =>
      table(header, (o) => [time, o.date, o.strike, 1, 2, 1, 2])
    const last = table(header, (o) => ['2025-03-14 16:00', o.date, o.strike, o.call, o.put])
    const lines = [...stale('2025-03-13 16:00'), ...last, ...stale('2025-03-14 09:30')]
    expect(await previewQuotes([textFile(lines)])).toMatchObject({
      needs: ['quoteDate'],
      quoteDates: ['2025-03-13', '2025-03-14'],
    })
    expectMarket(await read(lines, TODAY))
  })

  it.each<[string, keyof Hints, Hints, number]>([
    ['05/06/2025', 'dateOrder', { dateOrder: 'dmy' }, 83 / 365],
    ['3', 'expiryUnit', { expiryUnit: 'months' }, 0.25],
    ['', 'expiry', { expiry: '2025-06-20' }, 98 / 365],
  ])('asks about the expiry "%s"', async (expiry, need, answer, years) => {
    const lines = table('Expiry,Strike,IV', (o) => [expiry, o.strike, o.vol], JUNE)
    expect((await previewQuotes([textFile(lines)], { ...MARKET, ...TODAY })).needs).toEqual([need])
    expect((await read(lines, { ...MARKET, ...TODAY, ...answer })).slices[0].expiry).toBe(years)
  })
})

describe('prices and forwards', () => {
  it('keeps bid and ask vols around the mid', async () => {
    const [{ bidVols, impliedVols, askVols }] = (await read(sideBySide(JUNE))).slices
    impliedVols.forEach((vol, index) => {
      expect(bidVols?.[index]).toBeLessThan(vol)
      expect(askVols?.[index]).toBeGreaterThan(vol)
    })
  })

  it('is not moved by stale quotes, and counts crossed ones', async () => {
    const spoilt = JUNE.map((o) => {
      if (o.strike === 5500) return { ...o, put: [o.put[1], o.put[0]] }
      return [4000, 4700, 4900].includes(o.strike) ? { ...o, call: ['2000', '2001'] } : o
    })
    const quotes = await read(sideBySide(spoilt))
    expectMarket(quotes, 1e-4, ['2025-06-20'])
    expect(quotes.warnings.join()).toMatch(/1 quote: crossed/)
  })

  it("lets the user's rates override parity", async () => {
    const { slices, warnings } = await read(sideBySide(JUNE), {
      spot: 5000,
      rate: 0.03,
      dividend: 0.03,
    })
    expect(slices[0].forward).toBeCloseTo(5000, 9)
    expect(slices[0].discount).toBeCloseTo(Math.exp((-0.03 * 98) / 365), 14)
    expect(warnings.join()).toMatch(/contradict/)
  })

  it('drops placeholder vols', async () => {
    const vols = [0, 1.0000000000000003e-5, 0.02, 0.2500075, 0.06251, 35, 0.25, 0.24, 0.23, 0.22]
    const lines = ['T,K,IV', ...vols.map((vol, index) => `0.5,${4500 + 100 * index},${vol}`)]
    const { slices, warnings } = await read(lines, MARKET)
    expect(slices[0].impliedVols).toEqual([0.25, 0.24, 0.23, 0.22])
    expect(warnings).toContain('Dropped 5 quotes: placeholder vol.')
  })

  it('notes a likely American chain', async () => {
    const stated = textOf(sample('quotes/optionmetrics.csv')).replaceAll('INDEX,E', 'INC,A')
    const lifted = JUNE.map((o) => ({
      ...o,
      put: o.put.map((price) => `${+price + Math.max(o.strike - 5400, 0) / 20}`),
    }))
    for (const text of [stated, CBOE.replaceAll('XYZ', 'SPY'), sideBySide(lifted)]) {
      expect((await read(text)).warnings.join()).toMatch(/likely American/)
    }
  })

  it('refuses two underlyings, and a spot far from the strikes', async () => {
    await expect(read(CBOE.replaceAll('XYZW', 'ABC'))).rejects.toThrow(/several underlyings/)
    await expect(read(CBOE, { spot: 50 })).rejects.toThrow(/far from the strikes/)
  })
})

import { describe, expect, it } from 'vitest'
import { price } from '../index.ts'
import { blackPrice } from '../quant/math/black.ts'
import { normalCdf } from '../quant/math/normal.ts'
import { readPrices } from './read-prices.ts'
import { readQuotes } from './read-quotes.ts'
import { expectMarket, MARKET, OPTIONS, textFile, truth } from './sample-files.ts'

const TODAY = { quoteDate: '2025-03-14' }
const read = (text, hints?, name?) => readQuotes([textFile(text, name)], hints)
const side = ([bid, ask]) => ({ bid: +bid, ask: +ask })
const ofDate = (date) => OPTIONS.filter((option) => option.date === date)
const DATES = truth.market.expiries.map(({ date }) => date)

function black(sign, forward, strike, deviation) {
  const timeValue = forward * blackPrice(Math.log(strike / forward), deviation)
  return timeValue + Math.max(sign * (forward - strike), 0)
}

describe('JSON', () => {
  it.each([
    [
      'a list of records',
      OPTIONS.flatMap((o) =>
        ['call', 'put'].map((type) => ({
          expiration: o.date,
          strike: o.strike,
          type,
          ...side(o[type]),
        })),
      ),
    ],
    [
      'lists of calls and puts under each expiry',
      {
        result: DATES.map((date) => ({
          expirationDate: Date.parse(date) / 1000,
          calls: ofDate(date).map((o) => ({ strike: o.strike, ...side(o.call) })),
          puts: ofDate(date).map((o) => ({ strike: o.strike, ...side(o.put) })),
        })),
      },
    ],
    [
      'both sides inside each strike',
      {
        data: OPTIONS.map((o) => ({
          strikePrice: o.strike,
          expiryDate: o.date,
          CE: side(o.call),
          PE: side(o.put),
        })),
      },
    ],
  ])('reads %s', async (_, json) => {
    expectMarket(await read(JSON.stringify(json), TODAY, 'chain.json'))
  })

  it("takes Python's NaN for a missing number", async () => {
    const records = OPTIONS.map(
      (o) => `{"T": ${o.T}, "strike": ${o.strike}, "volume": NaN, "iv": ${o.vol}}`,
    )
    expectMarket(await read(`[${records.join()}]`, MARKET, 'vols.json'))
  })

  it('says when it is cut short', async () => {
    await expect(read('[{"strike": 100, "bid"', TODAY, 'chain.json')).rejects.toThrow(/cut short/)
  })
})

describe('headers', () => {
  it('reads two rows of names', async () => {
    const rows = OPTIONS.map((o) => [o.date, o.strike, o.put, o.call].flat().join())
    expectMarket(await read(['Expiry,Strike,Puts,,Calls,', ',,Bid,Ask,Bid,Ask', ...rows], TODAY))
  })

  it('reads names that spare tabs line up', async () => {
    const rows = OPTIONS.map((o) => [o.T, o.strike, o.call, o.put].flat().join('\t'))
    expectMarket(await read(['T\t\tK\tCb\tCa\tPb\tPa', ...rows]))
  })

  it('takes the expiry and market that it is offered for bare strikes and vols', async () => {
    const pairs = ['90,24', '100,20', '110,19']
    const { slices } = await read(pairs, {
      otherwise: { expiry: 0.5, spot: 100, rate: 0.02, dividend: 0 },
    })
    expect(slices).toMatchObject([
      { expiry: 0.5, strikes: [90, 100, 110], impliedVols: [0.24, 0.2, 0.19] },
    ])
    expect(slices[0].forward).toBeCloseTo(100 * Math.exp(0.01), 10)
    await expect(read(pairs)).rejects.toThrow(/no expiry/)
  })
})

describe('FX quotes', () => {
  const SHEET = ['Tenor,ATM,25D RR,25D BF,10D RR,10D BF', '1Y,10,-2,0.5,-4,1.5']
  const FX = { spot: 1.1, rate: 0.05, dividend: 0.03 }

  it.each(['spot', 'forward', 'spot-adjusted', 'forward-adjusted'])(
    'gives strikes that have their %s deltas',
    async (delta) => {
      const [{ strikes, impliedVols, forward }] = (await read(SHEET, { ...FX, delta })).slices
      const deltaAt = (i, sign) => {
        const [s, ratio] = [impliedVols[i], strikes[i] / forward]
        const d1 = s / 2 - Math.log(ratio) / s
        const plain = delta.endsWith('adjusted')
          ? ratio * normalCdf(sign * (d1 - s))
          : normalCdf(sign * d1)
        return sign * plain * (delta.startsWith('spot') ? Math.exp(-0.03) : 1)
      }
      const near = (values) => values.map((value) => expect.closeTo(value, 8))
      expect(impliedVols).toEqual(near([0.135, 0.115, 0.1, 0.095, 0.095]))
      expect([
        deltaAt(0, -1),
        deltaAt(1, -1),
        deltaAt(2, -1) + deltaAt(2, 1),
        deltaAt(3, 1),
        deltaAt(4, 1),
      ]).toEqual(near([-0.1, -0.25, 0, 0.25, 0.1]))
    },
  )
})

describe('premiums', () => {
  const STRIKES = [80, 85, 90, 95, 100, 105, 110, 115, 120]

  it('takes early exercise out of American ones', async () => {
    const market = { spot: 100, rate: 0.06, dividend: 0 }
    const rows = STRIKES.flatMap((strike) =>
      ['call', 'put'].map((type) => {
        const option = { type, strikes: [strike], expiry: 1, exercise: 'american', method: 'pde' }
        const [value] = price({
          model: 'black-scholes',
          params: { sigma: 0.3 },
          market,
          ...option,
        }).prices
        return [365, strike, type, value - 0.01, value + 0.01, 100, 'American'].join()
      }),
    )
    const { slices, warnings } = await read(['Days,Strike,Type,Bid,Ask,Spot,Style', ...rows])
    expect(warnings.join()).toMatch(/American/)
    expect(slices[0].strikes).toEqual(STRIKES)
    for (const vol of slices[0].impliedVols) expect(Math.abs(vol - 0.3)).toBeLessThan(0.002)
  })

  it('counts the hours of a short expiry', async () => {
    const expiry = 18 / 24 / 365
    const rows = [97, 98, 99, 100, 101, 102, 103].flatMap((strike) =>
      [1, -1].map((sign) => {
        const value = black(sign, 100, strike, 0.6 * Math.sqrt(expiry))
        return [
          '2025-03-14 14:00:00',
          '2025-03-15 08:00:00',
          strike,
          sign > 0 ? 'call' : 'put',
          0.999 * value,
          1.001 * value,
        ].join()
      }),
    )
    const [slice] = (await read(['Timestamp,Expiry,Strike,Type,Bid,Ask', ...rows])).slices
    expect(slice.expiry).toBeCloseTo(expiry, 9)
    for (const vol of slice.impliedVols) expect(vol).toBeCloseTo(0.6, 3)
  })

  it('refuses the life of one option', async () => {
    const rows = [60, 59, 58, 57, 56, 55].map((days, i) =>
      [days, 100, 100 + 2 * i, 4 + 1.2 * i].join(),
    )
    await expect(read(['Days,Strike,Spot,Call', ...rows])).rejects.toThrow(/over many days/)
  })
})

describe('histories', () => {
  const closes = truth.prices.map(({ close }) => close)
  const logReturns = closes.slice(1).map((close, i) => Math.log(close / closes[i]))
  const history = (lines) => readPrices(textFile(lines))

  it.each([
    ['Date,Log return', (r) => r],
    ['Date,Return', Math.expm1],
    ['Date,Return (%)', (r) => 100 * Math.expm1(r)],
  ])('compounds %s', async (header, written) => {
    const { close } = await history([
      header,
      ...logReturns.map((r, i) => `${truth.prices[i + 1].date},${written(r)}`),
    ])
    expect(close.at(-1) / close.at(-20)).toBeCloseTo(closes.at(-1) / closes.at(-20), 10)
  })

  it.each([
    ['GBK', 'c8d5c6da2cbfaac5ccbcdb2ccad5c5ccbcdb'],
    ['Shift JIS', '93fa95742c8e6e926c2c8f49926c'],
  ])('reads a header in %s that names the date, the open and the close', async (_, header) => {
    const rows = truth.prices.map(({ date, open, close }) => `\n${date},${open},${close}`)
    const bytes = Buffer.concat([Buffer.from(header, 'hex'), Buffer.from(rows.join(''))])
    expect((await readPrices({ name: 'prices.csv', bytes })).close).toEqual(closes)
  })

  it('reads closes without dates in their order', async () => {
    const { dates, close, warnings } = await history(['Close', ...closes])
    expect([dates, close]).toEqual([[], closes])
    expect(warnings.join()).toMatch(/no dates/)
  })

  it('reads the year, month and day from three columns', async () => {
    const rows = truth.prices.map(({ date, close }) =>
      [...date.split('-').map(Number), close].join(),
    )
    expect((await history(['Year,Month,Day,Close', ...rows])).dates).toEqual(
      truth.prices.map(({ date }) => date),
    )
  })

  it('warns of a split, with its date', async () => {
    const rows = truth.prices.map(({ date, close }, i) => `${date},${i < 30 ? close : close / 2}`)
    const { warnings } = await history(['Date,Close', ...rows])
    expect(warnings.find((warning) => /split/.test(warning))).toContain(truth.prices[30].date)
  })
})

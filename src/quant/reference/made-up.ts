// Quotes of no real market, with the shapes that three kinds of market have. Each smile is SSVI
// (Gatheral and Jacquier, 2014), and its mids lie a little off that, inside their spreads.
import { linearGrid } from '../math/grid.ts'
import { Random } from '../math/random.ts'
import type { QuoteSet } from '../slice.ts'

interface Recipe {
  spot: number
  rate: number
  dividend: number
  days: number[]
  /** At the money: the shortest and the long-run. */
  vols: [number, number]
  rho: number
  bend: number
  /** In at-the-money deviations. */
  places: number[]
  halfSpread: number
}

function quotesFrom({
  spot,
  rate,
  dividend,
  days,
  vols,
  rho,
  bend,
  places,
  halfSpread,
}: Recipe): QuoteSet {
  const random = new Random(7)
  const short = (value: number, digits: number): number => Number(value.toPrecision(digits))
  const slices = days.map((count) => {
    const expiry = count / 365
    const w = (vols[1] + (vols[0] - vols[1]) * Math.exp(-2 * expiry)) ** 2 * expiry
    const forward = spot * Math.exp((rate - dividend) * expiry)
    const strikes = [...new Set(places.map((z) => short(forward * Math.exp(z * Math.sqrt(w)), 4)))]
    const rows = strikes.map((strike) => {
      const x = (bend * Math.log(strike / forward)) / w ** 0.42
      const vol = Math.sqrt(
        (w * (1 + rho * x + Math.sqrt((x + rho) ** 2 + 1 - rho * rho))) / 2 / expiry,
      )
      const half = halfSpread * (1 + Math.log(strike / forward) ** 2 / w / 5) * (1 + 3 / count)
      return [vol - half, vol + 0.3 * half * (random.uniform() - 0.5), vol + half].map((each) =>
        short(each, 4),
      )
    })
    const [bidVols, impliedVols, askVols] = [0, 1, 2].map((column) =>
      rows.map((row) => row[column]),
    )
    return Object.freeze({
      expiry,
      forward,
      discount: Math.exp(-rate * expiry),
      strikes,
      impliedVols,
      bidVols,
      askVols,
    })
  })
  return Object.freeze({ spot, slices })
}

// prettier-ignore
const RECIPES: Record<string, [name: string, Recipe]> = {
  'made-up-index': ['Made up: an index, 2 days to 3 years', { spot: 5000, rate: 0.04, dividend: 0.015, days: [2, 7, 14, 30, 60, 91, 182, 365, 730, 1095], vols: [0.13, 0.19], rho: -0.72, bend: 1.3, places: linearGrid(-5, 2.2, 37), halfSpread: 0.0012 }],
  'made-up-fx': ['Made up: an FX smile', { spot: 1.2, rate: 0.035, dividend: 0.02, days: [7, 30, 91, 182, 365, 730], vols: [0.07, 0.085], rho: -0.12, bend: 1.2, places: [-1.4, -0.7, 0, 0.7, 1.35], halfSpread: 0.0006 }],
  'made-up-crypto': ['Made up: a crypto chain', { spot: 60_000, rate: 0, dividend: -0.06, days: [1, 3, 8, 22, 57, 148, 330], vols: [0.7, 0.6], rho: 0.08, bend: 0.9, places: linearGrid(-2.4, 2.4, 17), halfSpread: 0.006 }],
}

export const MADE_UP_NAMES = Object.fromEntries(
  Object.entries(RECIPES).map(([id, [name]]) => [id, name]),
)

const made = new Map<string, QuoteSet>()

/** Scenes name them by id, so their numbers never change. */
export function madeUpQuotes(id: string): QuoteSet | undefined {
  if (Object.hasOwn(RECIPES, id) && !made.has(id)) made.set(id, quotesFrom(RECIPES[id][1]))
  return made.get(id)
}

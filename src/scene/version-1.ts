// From version 1, which had a section of fixed fields for each view and named charts by their titles.
// The tables state what that version meant, so they are never changed.
import * as z from 'zod/mini'
import { MODELS } from '../quant/models/index.ts'
import type { Parameter } from '../quant/models/model.ts'
import { cards } from './card-schema.ts'
import { sceneControls } from './controls.ts'
import { parseWith } from './parse.ts'
import type { Scene } from './schema.ts'
import type { Value } from './settings.ts'
import { valuesAlong } from './sweeps.ts'

/** A number's path became its setting's id. Models' parameters have their models' defaults. */
// prettier-ignore
const VERSION_1_DEFAULTS: Record<string, Record<string, Value>> = {
  smile: { type: 'call', benchmark: 'own', benchmarkVol: 0.2, layout: 'overlaid', axis: 'strike', width: 'normal', densityScale: 'linear' },
  surface: { from: 'model', treeSteps: 8, noise: 0.001, penalty: 0.2, drawing: 'surface', comparison: 'single', first: 0, second: 1, axis: 'strike', longestExpiry: 2 },
  paths: { card: 0, moneyness: 1 },
  garch: { window: 30, scaling: 'nelson', stepsPerDay: 8, horizon: 3, model: 'garch', days: 1500 },
  methods: { card: 0, type: 'put', exercise: 'european', across: 'strikes', table: 'heston', strike: 1, contour: -1.5, treeSteps: 5 },
  quotes: { card: 0, weights: 'equal' },
  dynamics: { card: 0, rebalancings: 32, move: -0.05, start: 1, tenor: 0.25, impliedVol: 0.2, spotVol: 0.16, volOfVol: 0.4, rho: -0.6 },
  functions: { besselScale: 'log', densityScale: 'linear' },
  'functions.arguments': { order: 2.5, argument: 1.5, shape: 3, scale: 1 },
}

const LOG_SLIDERS = /\.(benchmarkVol|longestExpiry|penalty|tenor|argument|shape|scale)$/
const WHOLE_SLIDERS = /\.(window|stepsPerDay|horizon|days|treeSteps)$/

/** By view and tab, the first tab being the default: each chart's id by its titles. */
// prettier-ignore
export const VERSION_1_CHARTS: Record<string, Record<string, Record<string, string>>> = {
  smile: {
    smile: { 'Implied volatility smile': 'smile', 'Implied density': 'density', 'Vol term structure': 'vol-term', 'Skew term structure': 'skew-term' },
    prices: { 'Difference from Black–Scholes': 'price-gap', 'Call prices': 'call-prices', 'Put prices': 'put-prices' },
    greeks: { Delta: 'delta', Gamma: 'gamma', Vega: 'vega', Theta: 'theta' },
    level: { 'Volatility against the spot, σ(S)': 'level-vol' },
  },
  surface: {
    implied: { 'Implied volatility surface': 'implied-surface', 'Implied volatility difference': 'implied-difference' },
    local: { 'Local volatility surface': 'local-surface', 'Local volatility difference': 'local-difference' },
    tree: { 'Derman–Kani implied tree': 'implied-tree', 'Density of the tree': 'tree-density' },
    stability: { 'Local vol from noisy quotes': 'noisy-local-vol', 'The quotes': 'noisy-quotes', 'Least relative entropy': 'entropy-density' },
    average: { 'Local variance as an average': 'local-variance' },
    leverage: { 'Leverage function': 'leverage', 'The smile stays': 'leverage-smile' },
  },
  paths: {
    paths: { 'Spot paths': 'spot-paths', 'Variance paths': 'variance-paths', 'Clock paths': 'clock-paths' },
    histogram: { 'Where the paths end': 'histogram' },
    convergence: { 'Price against number of paths': 'convergence' },
  },
  garch: {
    history: { 'Historic volatility': 'historic-vol', 'Price history': 'price-history', Returns: 'past-returns' },
    fit: { 'Fitted volatility and forecast': 'fitted-vol', 'QQ plot of residuals': 'qq-plot', 'Which model fits': 'garch-ranking' },
    paths: { 'Daily returns': 'garch-returns', 'Price path': 'garch-paths', 'Volatility path': 'garch-vol' },
    clustering: { 'Autocorrelation of squared returns': 'autocorrelation', 'News-impact curve': 'news-impact' },
    limit: { 'Smile of the recursion and of its limit': 'limit-smile', 'One shock or two': 'limit-shocks', 'Volatility path': 'limit-vol' },
  },
  methods: {
    compare: { 'One option, every method': 'method-prices', 'Error across strikes': 'error-by-strike', 'Error across expiries': 'error-by-expiry' },
    convergence: { 'Error against size': 'error-by-size', 'Error against time': 'error-by-time' },
    fourier: { 'The integrand': 'integrand', 'Where the contour can lie': 'strip' },
    tree: { 'Cox–Ross–Rubinstein tree': 'binomial-tree' },
    pde: { 'Value over spot and variance': 'pde-value', 'Value against the spot': 'pde-value', 'Exercise boundary': 'exercise-boundary' },
    published: { "Calls in Dell'Era (2010)": 'printed-prices', 'Error of the geometric formula': 'geometric-error' },
  },
  market: {
    smiles: { 'Quotes and models': 'quote-smiles', 'Which model fits': 'ranking' },
    surface: { 'Quotes and a surface': 'quote-surface', 'Which model fits': 'ranking' },
    residuals: { 'Residual map': 'residuals', 'Which model fits': 'ranking' },
  },
  dynamics: {
    move: { 'The smile after the spot moves': 'moved-smile', 'At-the-money vol against the spot': 'backbone' },
    forward: { 'Forward smiles': 'forward-smile' },
    recalibration: { 'Local vol, fitted once': 'fitted-once', "The market's spot": 'market-spot', 'Local vol, refitted': 'refitted' },
    exotics: { 'Digital call': 'digital', 'Compound call': 'compound', 'Up-and-out call': 'barrier', 'One of each': 'exotic-prices' },
    hedging: { 'Profit and loss of a hedged call': 'hedge-profit', 'Risk against rebalancing': 'hedge-risk' },
    band: { 'Butterfly under uncertain vol': 'butterfly-band', 'Call under uncertain vol': 'call-band', 'Call spread under uncertain vol': 'spread-band' },
    rough: { 'Skew against expiry': 'rough-skew' },
    vix: { 'VIX smile': 'vix-smile', 'VIX futures': 'vix-futures', 'Index smile': 'index-smile' },
    implied: { 'A smile that evolves': 'evolving-smile', 'Is a call a martingale?': 'martingale' },
  },
  functions: {
    bessel: { 'Bessel K against its argument': 'bessel-k', 'Bessel K against its order': 'bessel-k-order' },
    gamma: { 'Gamma function': 'gamma-function', 'Gamma density': 'gamma-density' },
    'incomplete-gamma': { 'Incomplete gamma function P(a, x)': 'incomplete-gamma', 'Inverse of P(a, x)': 'incomplete-gamma-inverse' },
    'variance-gamma': { 'Variance Gamma density': 'variance-gamma-density' },
  },
}

/** A pin told its x axis by the title. */
const AXES_BY_TITLE = new Map([
  ['Strike K (currency)', 'strike'],
  ['Price at expiry (currency)', 'strike'],
  ['Moneyness K/F (ratio)', 'moneyness'],
  ['Price at expiry over forward (ratio)', 'moneyness'],
  ['Log-moneyness ln(K/F)', 'log-moneyness'],
  ['Log return ln(S/F)', 'log-moneyness'],
  ['Forward call delta N(d₁)', 'delta'],
])

const fields = z.optional(z.record(z.string(), z.unknown()))

/** Only what the migration reads. The rest is checked after it. */
const shape = z.looseObject({
  ...Object.fromEntries(
    [
      'smile',
      'surface',
      'paths',
      'garch',
      'methods',
      'quotes',
      'dynamics',
      'functions',
      'examples',
    ].map((name) => [name, fields]),
  ),
  sweep: z.optional(
    z.object({
      control: z.string(),
      from: z.number(),
      to: z.number(),
      count: z.int().check(z.gte(3), z.lte(9)),
    }),
  ),
  charts: z._default(
    z.record(
      z.string(),
      z.object({
        title: z.optional(z.string()),
        notes: z._default(z.array(z.unknown()), []),
        pins: z._default(z.array(z.looseObject({ axes: z.tuple([z.string(), z.string()]) })), []),
      }),
    ),
    {},
  ),
  stage: z.prefault(z.looseObject({ chart: z.optional(z.string()) }), {}),
})

type Old = z.output<typeof shape>
type Fields = Record<string, unknown>

function exampleParameter(id: string): Parameter | undefined {
  const [, own, name] =
    /^(?:(?:garch\.params|examples)\.([^.]+)|functions\.varianceGamma)\.(\w+)$/.exec(id) ?? []
  const model = name && MODELS.find((each) => each.id === (own ?? 'variance-gamma'))
  return model && Object.hasOwn(model.parameters, name) ? model.parameters[name] : undefined
}

const DEFAULTS = new Map(
  Object.entries(VERSION_1_DEFAULTS).flatMap(([group, values]) =>
    Object.entries(values).map(([name, value]) => [`${group}.${name}`, value]),
  ),
)

/** No setting lay deeper than `garch.params.garch.alpha`. */
const leavesOf = (value: unknown, path: string[]): [string, unknown][] =>
  typeof value === 'object' && value !== null && path.length < 4
    ? Object.entries(value).flatMap(([key, part]) => leavesOf(part, [...path, key]))
    : [[path.join('.'), value]]

function settingsOf(old: Fields): Fields {
  const sections = [...Object.keys(VERSION_1_DEFAULTS), 'examples']
  const leaves = sections.flatMap((name) => leavesOf(old[name] ?? {}, [name]))
  return Object.fromEntries(
    leaves.filter(([id, value]) => {
      const usual = DEFAULTS.get(id) ?? exampleParameter(id)?.default
      const isKnown = usual !== undefined || /^(garch\.(from|to)|quotes\.expiry)$/.test(id)
      return isKnown && value !== usual && value !== undefined
    }),
  )
}

/** The tab that a view had open. */
export function tabInVersion1(old: Fields, view: string): string {
  const { topic } = (old[view === 'market' ? 'quotes' : view] ?? {}) as Fields
  return (topic as string | undefined) ?? Object.keys(VERSION_1_CHARTS[view])[0]
}

/** One title could belong to two charts. */
const chartsTitled = (title: string, tabs: Record<string, string>[]): string[] => [
  ...new Set(tabs.filter((tab) => Object.hasOwn(tab, title)).map((tab) => tab[title])),
]

function chartsOf({ charts }: Old, settings: Fields): Fields {
  const states = new Map<string, { title?: string; notes: unknown[]; tracings: unknown[] }>()
  for (const [view, tabs] of Object.entries(VERSION_1_CHARTS)) {
    for (const [key, { title, notes, pins }] of Object.entries(charts)) {
      if (!key.startsWith(`${view}: `)) continue
      for (const id of chartsTitled(key.slice(view.length + 2), Object.values(tabs))) {
        // A pin did not say whether it was of a call or a put, so it takes the scene's.
        const type = (id === 'delta' || id === 'theta') && (settings['smile.type'] ?? 'call')
        const tracings = pins.map(({ axes: [x], ...pin }) => {
          const axis = view === 'smile' && AXES_BY_TITLE.get(x)
          const on = { ...(axis && { 'smile.axis': axis }), ...(type && { 'smile.type': type }) }
          return { ...pin, settings: on }
        })
        const twin = states.get(id)
        states.set(id, {
          title: twin?.title ?? title,
          notes: [...(twin?.notes ?? []), ...notes],
          tracings: [...(twin?.tracings ?? []), ...tracings],
        })
      }
    }
  }
  return Object.fromEntries(states)
}

/** A sweep of a slider that the scene does not have drew nothing. */
function sweepsOf({ sweep, cards: given = [] }: Old): Scene['sweeps'] {
  if (!sweep) return []
  const { control, from, to, count } = sweep
  const setting = typeof DEFAULTS.get(control) === 'number' && {
    slider: { scale: LOG_SLIDERS.test(control) ? ('log' as const) : undefined },
    domain: { whole: WHOLE_SLIDERS.test(control) },
  }
  const own = sceneControls({ cards: cards.safeParse(given).data ?? [] })
  const parameter =
    own.find(({ id }) => id === control)?.parameter ?? exampleParameter(control) ?? setting
  const values = parameter ? valuesAlong(parameter, [from, to], count) : []
  return values.length > 0 ? [{ control, values }] : []
}

export function fromVersion1(stored: Fields): Fields {
  const old = parseWith(shape, stored)
  const { seed, market, expiry, cards, simulation, data, stage } = old
  const settings = settingsOf(old)
  const views = Object.keys(VERSION_1_CHARTS)
  const allTabs = Object.values(VERSION_1_CHARTS).flatMap(Object.values)
  const tabs = views
    .map((view) => [view, tabInVersion1(old, view)])
    // GARCH now opens on another tab.
    .filter(([view, tab]) => tab !== (view === 'garch' ? 'paths' : tabInVersion1({}, view)))
  return {
    version: 2,
    ...{ seed, market, expiry, cards, simulation, data },
    settings: { ...settings, 'methods.shown': 'all' },
    tabs: Object.fromEntries(tabs),
    sweeps: sweepsOf(old),
    charts: chartsOf(old, settings),
    stage: { sliders: stage.sliders, charts: chartsTitled(stage.chart ?? '', allTabs) },
  }
}

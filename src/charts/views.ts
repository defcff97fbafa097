export const VIEW_NAMES = {
  smile: 'Smile',
  surface: 'Surface',
  paths: 'Paths',
  garch: 'GARCH',
  methods: 'Methods',
  market: 'Market',
  dynamics: 'Dynamics',
  functions: 'Functions',
}

export type ChartView = keyof typeof VIEW_NAMES

export const CHART_VIEWS = Object.keys(VIEW_NAMES) as ChartView[]

import { asDate, type Axis } from '../../figure/figure.ts'
import type { FittedHistory, HistoricVol, HistoryRequest } from '../../quant/fitting/history.ts'
import { GARCH_MODELS } from '../../quant/models/index.ts'
import type { Params } from '../../quant/models/model.ts'
import { dataName } from '../../scene/data.ts'
import type { Scene } from '../../scene/schema.ts'
import { choice, day, example } from '../../scene/settings.ts'
import { counted } from '../../text/numbers.ts'
import { type Reads, when } from '../chart.ts'
import { joined } from '../common/captions.ts'

export const GARCH_MODEL = choice(
  'garch.model',
  'Model',
  Object.fromEntries(GARCH_MODELS.map(({ id, name }) => [id, name])),
  { isSegmented: true },
)

const RECURSIONS = GARCH_MODELS.map((model) => example(`garch.params.${model.id}`, model))

/** The chosen model, and the sliders of that one. */
export const RECURSION_READS: Reads = [
  GARCH_MODEL,
  'seed',
  ...RECURSIONS.map((each) => when((scene) => GARCH_MODEL.of(scene) === each.model.id, each)),
]

export function recursionOf(scene: Scene): { model: string; params: Params } {
  const model = GARCH_MODEL.of(scene)
  return { model, params: RECURSIONS.find((each) => each.model.id === model)!.of(scene) }
}

const SAMPLE_DAYS = ['2000-01-03', '2020-04-17']

const daysOf = ({ data: { prices } }: Scene): string[] | undefined =>
  prices ? prices.content?.dates : SAMPLE_DAYS

const FIRST_DAY = day('garch.from', 'From', (scene) => daysOf(scene)?.[0])
const LAST_DAY = day('garch.to', 'To', (scene) => daysOf(scene)?.at(-1))

const isDated = (scene: Scene): boolean => daysOf(scene)?.length !== 0

export const HISTORY_READS: Reads = ['prices', when(isDated, FIRST_DAY, LAST_DAY)]

export const periodOf = (scene: Scene): Partial<HistoryRequest> => ({
  history: scene.data.prices?.content,
  from: FIRST_DAY.of(scene),
  to: LAST_DAY.of(scene),
})

export function historyCaption(scene: Scene, output?: HistoricVol | FittedHistory): string {
  const span = output && [
    isDated(scene) && `${asDate(output.times[0])} to ${asDate(output.times.at(-1)!)}`,
    `${counted(output.times.length, 'return')}, one a ${output.period} and ${output.periodsPerYear} a year`,
  ]
  return joined(dataName(scene, 'prices'), ...(span ?? []))
}

export const timeAxisOf = (scene: Scene): Axis =>
  isDated(scene) ? { title: 'Date', isDate: true } : { title: 'Trading day' }
export const ANNUAL_VOLS: Axis = { title: 'Volatility (% a year)', suffix: '%', includesZero: true }
export const LOG_RETURNS: Axis = { title: 'Log return (%)', suffix: '%' }

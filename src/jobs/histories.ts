// The jobs on a price history. With none they take the sample, which loads only then.
import type { History, HistoryRequest } from '../quant/fitting/history.ts'
import * as estimates from '../quant/fitting/history.ts'

type OnSample<Request> = Omit<Request, 'history'> & { history?: History }

const onSample =
  <Request extends HistoryRequest, Output>(job: (request: Request) => Output) =>
  async (request: OnSample<Request>): Promise<Output> => {
    const history = request.history ?? (await import('../data/sample-prices.ts')).SAMPLE_PRICES
    return job({ ...request, history } as Request)
  }

export const historicVol = onSample(estimates.historicVol)
export const fittedHistory = onSample(estimates.fittedHistory)

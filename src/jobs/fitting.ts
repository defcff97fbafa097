// A calibration's errands, short enough for the page to show and to stop.
import { runErrand } from '../quant/fitting/errands.ts'
import { type Calibration, reportOn } from '../quant/fitting/fit-report.ts'
import { type FitRequest, objectiveOf } from '../quant/fitting/objective.ts'
import type { Descent, Errand } from '../quant/fitting/search.ts'

const MOST_MS = 80

export const fitErrand = ({
  request,
  errand,
}: {
  request: FitRequest
  errand: Errand
}): Descent[] => runErrand(request, objectiveOf(request), errand, MOST_MS)

export const fitReport = ({ request, best }: { request: FitRequest; best: Descent }): Calibration =>
  reportOn(objectiveOf(request), best)

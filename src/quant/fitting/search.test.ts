// What makes a fit quick must leave its result as it was.
import { expect, test } from 'vitest'
import { FULL_CHAIN } from '../../../bench/full-chain.js'
import { calibrate } from '../index.ts'
import { MODELS } from '../models/index.ts'
import { madeUpQuotes } from '../reference/made-up.ts'
import { SPX_2004 } from '../reference/spx-2004.ts'
import { commonMarket, countQuotes } from '../slice.ts'
import { runErrand } from './errands.ts'
import { modelVols } from './model-vols.ts'
import { objectiveOf } from './objective.ts'
import { goesOn, searchOf } from './search.ts'
import { thinned } from './thinning.ts'

const requestFor = (model, quotes) => ({
  ...quotes,
  choice: { model },
  locked: [],
  weights: 'equal',
  triesAll: true,
})

test("Heston fits 8,000 quotes as well as QuantLib's search does", () => {
  const { rmse, converged } = calibrate({ model: 'heston', ...FULL_CHAIN })
  expect([rmse <= 0.022673, converged]).toEqual([true, true])
  expect(countQuotes(thinned(FULL_CHAIN).slices)).toBeLessThan(250)
})

// The least errors that eight starts find when each is taken to its end, in vol points.
test.each([
  ['bates', 'SPX', SPX_2004, 0.116],
  ['bates', 'index', madeUpQuotes('made-up-index'), 0.6909],
  ['vgsa', 'SPX', SPX_2004, 0.1438],
  ['rough-bergomi', 'SPX', SPX_2004, 0.515],
  ['ngarch', 'SPX', SPX_2004, 0.245],
])('the race finds the best %s on the %s quotes', (model, _, quotes, least) => {
  expect(100 * calibrate({ model, ...quotes }).rmse).toBeLessThan(least)
})

test.each(MODELS.filter(({ transform }) => transform))(
  "$id's slopes from shared nodes are those of new prices",
  ({ id }) => {
    const { last, space, start } = objectiveOf(
      requestFor(id, { ...SPX_2004, slices: SPX_2004.slices.slice(0, 1) }),
    )
    const point = space.pointOf(start)
    const here = last(point)
    here.columns().forEach((column, i) => {
      const bump = point[i] + 1e-5 <= space.whole[i][1] ? 1e-5 : -1e-5
      const moved = last(point.with(i, point[i] + bump)).residuals
      const size = Math.max(...column.map(Math.abs))
      moved.forEach((each, row) =>
        expect(Math.abs((each - here.residuals[row]) / bump - column[row])).toBeLessThan(
          2e-3 * size + 1e-5,
        ),
      )
    })
  },
)

test.each(['ngarch', 'rough-bergomi'])(
  '%s has the same vols from a tape as from new draws',
  (model) => {
    const quotes = { ...SPX_2004, slices: SPX_2004.slices.slice(0, 1) }
    const choice = { model, market: commonMarket(quotes) }
    const taped = modelVols(choice, quotes, { paths: 1024, tape: [] })
    const fresh = modelVols(choice, quotes, { paths: 1024 })({}).vols
    expect([taped({}).vols, taped({}).vols]).toEqual([fresh, fresh])
  },
)

test('a search that is cut into single steps, as on the workers, ends where a whole one does', () => {
  const request = requestFor('kou', SPX_2004)
  function inSteps(errand) {
    const found = runErrand(request, objectiveOf(request), errand, 0)
    return goesOn(errand, found) ? inSteps({ ...errand, from: found[0] }) : found
  }
  const search = searchOf(true, false)
  let round = search.next([])
  while (!round.done) round = search.next(round.value.errands.flatMap(inSteps))
  expect(round.value.params).toEqual(calibrate({ model: 'kou', ...SPX_2004 }).params)
})

// What becomes of a smile when the spot moves at once, by each of several rules.
import { afterMove, type Chosen, resolveChoice, type StudyInput } from '../analytics/choice.ts'
import type { Reading } from '../analytics/smile.ts'
import { smilesNow } from '../analytics/smiles-now.ts'
import { InputError } from '../input-error.ts'
import { logMoneyness } from '../market.ts'
import { isInDomain } from '../validation.ts'

export type Rule = 'sticky-strike' | 'sticky-delta' | 'local-vol' | 'vol-unchanged' | 'vol-responds'

export interface MoveRequest extends StudyInput {
  expiry: number
  rule: Rule
  /** The new spot over today's, each with the strikes to read. */
  moves: { level: number; strikes: number[] }[]
}

function responded(chosen: Chosen, level: number): Chosen | string {
  const params = chosen.model.responded!(chosen.params, Math.log(level))
  const lost = Object.entries(chosen.model.parameters).find(
    ([name, { domain }]) => !isInDomain(params[name], domain),
  )
  return lost
    ? `that move would take ${lost[1].symbol} out of its range`
    : afterMove({ ...chosen, params }, level)
}

export function movedSmiles({ choice, market, expiry, rule, moves }: MoveRequest): {
  vols: Reading[][]
} {
  const quick = { ...choice, paths: 16_384 }
  const chosen = resolveChoice(
    rule === 'local-vol' ? { model: 'local-vol', source: choice.source ?? quick } : quick,
    market,
  )
  if (rule === 'vol-responds' && !chosen.model.responded)
    throw new InputError('It has no vol that moves with the spot.')
  const vols = moves.map(({ level, strikes }) => {
    const after =
      rule === 'sticky-strike'
        ? chosen
        : rule === 'sticky-delta'
          ? { ...chosen, market: { ...market, spot: level * market.spot } }
          : rule === 'vol-responds'
            ? responded(chosen, level)
            : afterMove(chosen, level)
    if (typeof after === 'string') return strikes.map(() => ({ value: null, warning: after }))
    const nodes = strikes.map((strike) => logMoneyness(after.market, expiry, strike))
    return nodes.map(smilesNow(after, [{ expiry, nodes }])[0].volAt)
  })
  return { vols }
}

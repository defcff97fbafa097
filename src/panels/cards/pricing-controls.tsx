// The part of a card that says how its model becomes prices.
import type { ReactElement } from 'react'
import { InputError } from '../../quant/input-error.ts'
import { chooseMethod, METHODS, methodsAt } from '../../quant/methods/index.ts'
import { traitsOf } from '../../quant/methods/monte-carlo/methods.ts'
import { volOfVolSeries } from '../../quant/methods/vol-of-vol-series.ts'
import { modelOf } from '../../quant/models/index.ts'
import type { Condition } from '../../quant/models/model.ts'
import { defaultParams, riskNeutralParams } from '../../quant/models/parameters.ts'
import type { Card } from '../../scene/card-schema.ts'
import { changeCard, isSimulated } from '../../scene/changes.ts'
import { premiumControls } from '../../scene/controls.ts'
import { edit } from '../../state/store.ts'
import { formatNumber } from '../../text/numbers.ts'
import { Checkbox, Select } from '../../ui/choice.tsx'
import { ConditionLine } from '../../ui/condition.tsx'
import { Equation } from '../../ui/equation.tsx'
import { ParameterRow } from '../sliders/parameter-row.tsx'
import { useCard } from './card-state.ts'

function riskNeutralLine(card: Card): Condition {
  const model = modelOf(card)
  try {
    const neutral = riskNeutralParams(model, card.params, card.riskPremium)
    const changed = Object.keys(neutral)
      .filter((name) => neutral[name] !== card.params[name])
      .map((name) => `${model.parameters[name].symbol}* = ${formatNumber(neutral[name], 4)}`)
    return { status: 'holds', text: `Risk-neutral: ${changed.join(', ') || 'the same values'}.` }
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    return { status: 'invalid', text: error.message }
  }
}

function RiskNeutralLine({ card }: { card: Card }): ReactElement | undefined {
  const line = useCard(card, riskNeutralLine)
  return line && <ConditionLine {...line} />
}

export function RiskPremiumControls({ card }: { card: Card }): ReactElement | null {
  const { riskPremium } = modelOf(card)
  if (!riskPremium) return null
  const { parameters, equation } = riskPremium
  return (
    <>
      <Checkbox
        label="These are real-world parameters"
        isChecked={card.riskPremium !== undefined}
        onChange={(isOn) =>
          edit(changeCard(card.slot, { riskPremium: isOn ? defaultParams(parameters) : undefined }))
        }
      />
      {card.riskPremium && (
        <>
          <Equation lines={equation} />
          {premiumControls(card).map((control) => (
            <ParameterRow key={control.id} control={control} />
          ))}
          <RiskNeutralLine card={card} />
        </>
      )}
    </>
  )
}

function methodsOfCard(card: Card) {
  const model = modelOf(card)
  const offered = methodsAt(model, card.params)
  return {
    usual: chooseMethod(model, card.params).id,
    listed: METHODS.filter(
      (method) =>
        offered.includes(method) ||
        (method.id === card.method && !offered.some(({ id }) => id === method.id)),
    ).map(({ id, name }): [string, string] => [id, name]),
    hasSchemes: traitsOf(model, card.params)?.hasSchemes,
    simulates: isSimulated(card),
  }
}

export function MethodControls({
  card,
  simulatesAll,
}: {
  card: Card
  simulatesAll: boolean
}): ReactElement | null {
  const methods = useCard(card, methodsOfCard)
  if (!methods) return null
  const { usual, listed, hasSchemes, simulates } = methods
  const change = (patch: Partial<Card>): void => edit(changeCard(card.slot, patch))
  return (
    <>
      <Select
        label="Method"
        options={listed}
        value={card.method ?? usual}
        onChange={(id) => change({ method: id === usual ? undefined : id })}
      />
      {card.method === volOfVolSeries.id && (
        <Select
          label="Expand"
          options={{ price: 'The price', vol: 'The implied variance' }}
          value={card.expansion ?? 'price'}
          onChange={(expansion) => change({ expansion })}
        />
      )}
      {hasSchemes && (simulates || simulatesAll || card.scheme === 'euler') && (
        <Select
          label="Scheme"
          options={{ qe: "Andersen's QE", euler: 'Euler (biased)' }}
          value={card.scheme ?? 'qe'}
          onChange={(scheme) => change({ scheme })}
        />
      )}
    </>
  )
}

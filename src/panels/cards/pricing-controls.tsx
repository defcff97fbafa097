// The part of a card that says how its model becomes prices.
import type { ReactElement } from 'react'
import { InputError } from '../../quant/input-error.ts'
import { chooseMethod, METHODS, methodsAt } from '../../quant/methods/index.ts'
import { traitsOf } from '../../quant/methods/monte-carlo/methods.ts'
import { volOfVolSeries } from '../../quant/methods/vol-of-vol-series.ts'
import type { Condition, Model } from '../../quant/models/model.ts'
import { defaultParams, riskNeutralParams } from '../../quant/models/parameters.ts'
import { changeCard, isSimulated } from '../../scene/changes.ts'
import type { Card } from '../../scene/schema.ts'
import { edit } from '../../state/store.ts'
import { Checkbox, Select } from '../../ui/choice.tsx'
import { ConditionLine } from '../../ui/condition.tsx'
import { Equation } from '../../ui/equation.tsx'
import { ParameterRows } from './model-controls.tsx'
import { formatNumber } from '../../text/numbers.ts'

interface Props {
  card: Card
  model: Model
}

function riskNeutralLine({ card, model }: Props): Condition {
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

function RiskPremiumControls({ card, model }: Props): ReactElement | null {
  const { riskPremium } = model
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
          <ParameterRows
            parameters={parameters}
            values={card.riskPremium}
            prefix={`premium.${card.slot}`}
          />
          <ConditionLine {...riskNeutralLine({ card, model })} />
        </>
      )}
    </>
  )
}

export function SchemeSelect({ card, model }: Props): ReactElement | null {
  if (!traitsOf(model, card.params)?.hasSchemes) return null
  return (
    <Select
      label="Scheme"
      options={{ qe: "Andersen's QE", euler: 'Euler (biased)' }}
      value={card.scheme ?? 'qe'}
      onChange={(scheme) => edit(changeCard(card.slot, { scheme }))}
    />
  )
}

export function PricingControls({ card, model }: Props): ReactElement {
  const usual = chooseMethod(model, card.params)
  const offered = methodsAt(model, card.params)
  const listed = METHODS.filter((method) => offered.includes(method) || method.id === card.method)
  return (
    <>
      <RiskPremiumControls card={card} model={model} />
      <Select
        label="Method"
        options={Object.fromEntries(listed.map(({ id, name }) => [id, name]))}
        value={card.method ?? usual.id}
        onChange={(id) => edit(changeCard(card.slot, { method: id === usual.id ? undefined : id }))}
      />
      {card.method === volOfVolSeries.id && (
        <Select
          label="Expand"
          options={{ price: 'The price', vol: 'The implied variance' }}
          value={card.expansion ?? 'price'}
          onChange={(expansion) => edit(changeCard(card.slot, { expansion }))}
        />
      )}
      {(isSimulated(card) || card.scheme === 'euler') && <SchemeSelect card={card} model={model} />}
    </>
  )
}

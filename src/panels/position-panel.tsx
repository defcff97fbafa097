import { Plus, X } from 'lucide-react'
import type { ReactElement } from 'react'
import { areEqual } from '../figure/equal.ts'
import { LEG_TYPES } from '../quant/dynamics/position.ts'
import {
  changeLegs,
  faultOfLeg,
  LEG_NUMBERS,
  type StoredLeg,
  storedLegs,
  type Trade,
  TRADE_NAMES,
  tradeLegs,
} from '../scene/position.ts'
import { type Change, MOST_LEGS } from '../scene/schema.ts'
import { edit } from '../state/store.ts'
import { useScene } from '../state/use-scene.ts'
import { DURATIONS, formatWithUnit, parseNumber } from '../text/numbers.ts'
import { Button } from '../ui/button.tsx'
import { Select } from '../ui/choice.tsx'
import { ConditionLine } from '../ui/condition.tsx'
import { IconButton } from '../ui/icon-button.tsx'
import { Panel } from '../ui/panel.tsx'
import { TextField } from '../ui/text-field.tsx'
import './position.css'

const OWN = 'Your own'

function NumberCell({
  leg,
  index,
  name,
}: {
  leg: StoredLeg
  index: number
  name: keyof typeof LEG_NUMBERS
}): ReactElement {
  const [value, units] = [leg[name], name === 'expiry' ? DURATIONS : undefined]
  function commit(typed: string): void {
    const number = name === 'expiry' && !typed.trim() ? undefined : parseNumber(typed, units)
    edit(changeLegs((legs) => legs.with(index, { ...leg, [name]: number })))
  }
  return (
    <TextField
      className="number-field"
      aria-label={`Leg ${index + 1} ${name}`}
      placeholder={name === 'expiry' ? 'T' : undefined}
      text={typeof value === 'number' ? formatWithUnit(value, units).replace('−', '-') : ''}
      onCommit={commit}
      onFocus={(event) => event.target.select()}
    />
  )
}

function LegRow({ leg, index }: { leg: StoredLeg; index: number }): ReactElement {
  const fault = faultOfLeg(leg)
  const retype =
    (type: string): Change =>
    (scene) =>
      changeLegs((legs) =>
        legs.with(index, { ...leg, type, strike: leg.strike ?? scene.market.spot }),
      )(scene)
  return (
    <li>
      <NumberCell leg={leg} index={index} name="amount" />
      <Select
        label={`Leg ${index + 1} type`}
        hidesLabel
        options={[...new Set([...LEG_TYPES, leg.type])].map((type): [string, string] => [
          type,
          type,
        ])}
        value={leg.type}
        onChange={(type) => edit(retype(type))}
      />
      {leg.type !== 'stock' && (
        <>
          <NumberCell leg={leg} index={index} name="strike" />
          <NumberCell leg={leg} index={index} name="expiry" />
        </>
      )}
      <IconButton
        icon={X}
        label={`Remove leg ${index + 1}`}
        onClick={() => edit(changeLegs((legs) => legs.toSpliced(index, 1)))}
      />
      {fault && <ConditionLine status="invalid" text={`It is left out, as ${fault}.`} />}
    </li>
  )
}

const addLeg: Change = (scene) =>
  changeLegs((legs) => [...legs, { type: 'call', strike: scene.market.spot, amount: 1 }])(scene)

export function PositionPanel(): ReactElement {
  const legs = useScene(storedLegs)
  const trade = useScene((scene) =>
    TRADE_NAMES.find((name) => areEqual([tradeLegs(name, scene), storedLegs(scene)])),
  )
  return (
    <Panel title="Position">
      <ul className="legs">
        <li aria-hidden="true">
          {['Amount', 'Type', 'Strike', 'Expiry'].map((name) => (
            <span key={name}>{name}</span>
          ))}
        </li>
        {legs.map((leg, index) => (
          <LegRow key={index} leg={leg} index={index} />
        ))}
      </ul>
      <div className="controls">
        <Select
          label="Trade"
          options={[...(trade ? [] : [OWN]), ...TRADE_NAMES].map((name): [string, string] => [
            name,
            name,
          ])}
          value={trade ?? OWN}
          onChange={(name) =>
            edit((scene) => changeLegs(() => tradeLegs(name as Trade, scene))(scene))
          }
        />
        <Button icon={Plus} disabled={legs.length >= MOST_LEGS} onClick={() => edit(addLeg)}>
          Add a leg
        </Button>
      </div>
    </Panel>
  )
}

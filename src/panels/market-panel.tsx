import { type ReactElement, type ReactNode, useId } from 'react'
import type { Market } from '../quant/market.ts'
import { changeSection } from '../scene/changes.ts'
import { MARKET } from '../scene/settings.ts'
import { edit } from '../state/store.ts'
import { NumberField } from '../ui/number-field.tsx'

interface MarketPanelProps {
  market: Market
  /** The view's own row for time. */
  children?: ReactNode
}

export function MarketPanel(props: MarketPanelProps): ReactElement {
  const id = useId()
  return (
    <section className="card" aria-label="Market">
      <div className="market">
        {(['spot', 'rate', 'dividend'] as const).map((name) => (
          <div key={name} title={MARKET[name].meaning}>
            <label htmlFor={id + name}>
              <span className="symbol">{MARKET[name].symbol}</span>
              {MARKET[name].label}
            </label>
            <NumberField
              id={id + name}
              parameter={MARKET[name]}
              value={props.market[name]}
              showsPercent={name !== 'spot'}
              onChange={(value) => edit(changeSection('market', { [name]: value }))}
            />
          </div>
        ))}
      </div>
      {props.children}
    </section>
  )
}

import { type ReactElement, type ReactNode, useId } from 'react'
import { changeSection } from '../scene/changes.ts'
import { MARKET } from '../scene/market.ts'
import { edit } from '../state/store.ts'
import { useScene } from '../state/use-scene.ts'
import { NumberField } from '../ui/number-field.tsx'

export function MarketPanel({ children }: { children?: ReactNode }): ReactElement {
  const id = useId()
  const market = useScene((scene) => scene.market)
  return (
    <section className="card" aria-label="Market">
      <div className="market">
        {(['spot', 'rate', 'dividend'] as const).map((name) => (
          <div key={name} title={MARKET[name].meaning}>
            <label htmlFor={id + name}>{MARKET[name].label}</label>
            <NumberField
              id={id + name}
              parameter={MARKET[name]}
              value={market[name]}
              showsPercent={name !== 'spot'}
              onChange={(value) => edit(changeSection('market', { [name]: value }))}
            />
          </div>
        ))}
      </div>
      {children}
    </section>
  )
}

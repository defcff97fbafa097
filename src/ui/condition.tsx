import { Check, OctagonX, TriangleAlert } from 'lucide-react'
import type { ReactElement } from 'react'
import type { Condition } from '../quant/models/model.ts'

const ICONS = { holds: Check, caution: TriangleAlert, invalid: OctagonX }

export function ConditionLine({ status, text }: Condition): ReactElement {
  const Icon = ICONS[status]
  return (
    <p className={`condition ${status}`}>
      <Icon aria-hidden="true" />
      {text}
    </p>
  )
}

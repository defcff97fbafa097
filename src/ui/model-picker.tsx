import { Plus } from 'lucide-react'
import { memo, type ReactElement } from 'react'
import { PRICED_MODELS } from '../quant/methods/index.ts'
import { addCard } from '../scene/changes.ts'
import { edit } from '../scene/store.ts'
import { MenuButton } from './menu.tsx'

export const ModelPicker = memo(function ModelPicker(props: { isFull: boolean }): ReactElement {
  const entries = PRICED_MODELS.map((model) => ({
    label: model.name,
    description: model.summary,
    run: () => edit(addCard(model)),
  }))
  return <MenuButton label="Add model" icon={Plus} entries={entries} isDisabled={props.isFull} />
})

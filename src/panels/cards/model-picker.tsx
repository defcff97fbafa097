import { Plus } from 'lucide-react'
import { memo, type ReactElement } from 'react'
import { MODELS } from '../../quant/models/index.ts'
import { FAMILIES } from '../../quant/models/model.ts'
import { addCard } from '../../scene/changes.ts'
import { edit } from '../../state/store.ts'
import { MenuButton } from '../../ui/menu-button.tsx'

const ENTRIES = FAMILIES.flatMap((group) =>
  MODELS.filter((model) => model.family === group).map((model) => ({
    label: model.name,
    description: model.summary,
    group,
    keywords: `${model.id} ${model.credit}`,
    run: () => edit(addCard(model)),
  })),
)

export const ModelPicker = memo(function ModelPicker(props: { isFull: boolean }): ReactElement {
  return (
    <MenuButton
      label="Add model"
      icon={Plus}
      search="Search models"
      entries={ENTRIES}
      isDisabled={props.isFull}
    />
  )
})

import { Plus } from 'lucide-react'
import { memo, type ReactElement } from 'react'
import { MODELS } from '../../quant/models/index.ts'
import { FAMILIES } from '../../quant/models/model.ts'
import { MenuButton } from '../../ui/menu-button.tsx'
import type { MenuEntry } from '../../ui/menu.tsx'
import { addModel } from './add-model.ts'
import { Miniature } from './miniature.tsx'

export const modelEntries = (): MenuEntry[] =>
  FAMILIES.flatMap((group) =>
    MODELS.filter((model) => model.family === group).map((model) => ({
      label: model.name,
      description: model.summary,
      picture: <Miniature model={model} />,
      group,
      keywords: `${model.id} ${model.credit}`,
      run: () => addModel(model),
    })),
  )

export const ModelPicker = memo(function ModelPicker(props: { isFull: boolean }): ReactElement {
  return (
    <MenuButton
      label="Add model"
      icon={Plus}
      search="Search models"
      entries={modelEntries}
      isDisabled={props.isFull}
    />
  )
})

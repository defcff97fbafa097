import { ChevronDown, ChevronRight, Copy, Eye, EyeOff, RotateCcw, X } from 'lucide-react'
import { type CSSProperties, memo, type ReactElement, useState } from 'react'
import { colourOf, PALETTES } from '../../figure/palette.ts'
import { InputError } from '../../quant/input-error.ts'
import { modelOf } from '../../quant/models/index.ts'
import { type Card, LONGEST_NAME } from '../../scene/card-schema.ts'
import { cardIn, changeCard, duplicateCard, removeCard, resetCard } from '../../scene/changes.ts'
import { parameterControls } from '../../scene/controls.ts'
import { edit } from '../../state/store.ts'
import { IconButton } from '../../ui/icon-button.tsx'
import { Swatch } from '../../ui/swatch.tsx'
import { TextField } from '../../ui/text-field.tsx'
import { useTheme } from '../../ui/theme.ts'
import type { CardContext } from './card-state.ts'
import { FitControls, LockButton } from './fit-controls.tsx'
import { ModelControls } from './model-controls.tsx'
import { MethodControls, RiskPremiumControls } from './pricing-controls.tsx'
import { SourceSelect } from './source-select.tsx'

interface ModelCardProps extends CardContext {
  /** Its shape: see `shapeOfCard`. */
  card: Card
  canDuplicate: boolean
}

export const ModelCard = memo(function ModelCard(props: ModelCardProps): ReactElement {
  const { card, horizon, canFit, canDuplicate } = props
  const { slot, name, hidden } = card
  const model = modelOf(card)
  const [isOpen, setOpen] = useState(true)
  const accent = { '--accent': colourOf(slot, PALETTES[useTheme()]) } as CSSProperties

  function rename(typed: string): void {
    const cleaned = typed.replace(/\p{Cc}/gu, ' ').trim()
    if (cleaned.length > LONGEST_NAME) {
      throw new InputError(
        `A name can have ${LONGEST_NAME} characters; this has ${cleaned.length}.`,
      )
    }
    edit(changeCard(slot, { name: cleaned || model.name }))
  }

  return (
    <section className="card model-card" aria-label={name} style={accent} data-hidden={hidden}>
      <header>
        <IconButton
          icon={isOpen ? ChevronDown : ChevronRight}
          label={`${isOpen ? 'Collapse' : 'Expand'} ${name}`}
          aria-expanded={isOpen}
          onClick={() => setOpen(!isOpen)}
        />
        <Swatch pen={slot} />
        <TextField
          className="name"
          aria-label="Name"
          title="Rename"
          text={name}
          onCommit={rename}
        />
        <IconButton
          icon={hidden ? EyeOff : Eye}
          label={`${hidden ? 'Show' : 'Hide'} ${name}`}
          onClick={() => edit(changeCard(slot, { hidden: !hidden }))}
        />
        <IconButton
          icon={Copy}
          label={`Duplicate ${name}`}
          disabled={!canDuplicate}
          onClick={() => edit((scene) => duplicateCard(cardIn(scene, slot)!)(scene))}
        />
        <IconButton
          icon={RotateCcw}
          label={`Reset ${name}`}
          onClick={() => edit(resetCard(card))}
        />
        <IconButton
          icon={X}
          label={`Remove ${name}`}
          onClick={(event) => {
            // Keeps the keyboard's place in the rail when this button goes.
            event.currentTarget.closest<HTMLElement>('.model-list')?.focus({ preventScroll: true })
            edit(removeCard(slot))
          }}
        />
      </header>
      {isOpen && model.withSource && <SourceSelect card={card} />}
      {isOpen && (
        <ModelControls
          model={model}
          controls={parameterControls(card)}
          paramsOf={(scene) => {
            const now = cardIn(scene, slot)
            return now?.model === card.model ? now.params : undefined
          }}
          horizon={horizon}
          change={(params, formulas) => changeCard(slot, { params, formulas })}
          actions={<FitControls card={card} canFit={canFit} />}
          buttonsFor={(control) => <LockButton card={card} control={control} canFit={canFit} />}
        >
          <RiskPremiumControls card={card} />
          <MethodControls card={card} simulatesAll={props.simulatesAll} />
        </ModelControls>
      )}
    </section>
  )
})

import { ChevronDown, ChevronRight, Copy, Eye, EyeOff, RotateCcw, X } from 'lucide-react'
import { type CSSProperties, memo, type ReactElement, useState } from 'react'
import { colourOf, PALETTES, penOf } from '../../figure/palette.ts'
import { InputError } from '../../quant/input-error.ts'
import { METHODS } from '../../quant/methods/index.ts'
import { modelOf } from '../../quant/models/index.ts'
import { type Card, LONGEST_NAME } from '../../scene/card-schema.ts'
import { cardIn, changeCard, duplicateCard, removeCard, resetCard } from '../../scene/changes.ts'
import { parameterControls } from '../../scene/controls.ts'
import { edit, slide } from '../../state/store.ts'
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

/** What is folded away, and is not as usual. */
const changesOf = ({ method, scheme, riskPremium }: Card): string[] =>
  [
    METHODS.find(({ id }) => id === method)?.name,
    scheme === 'euler' && 'Euler',
    riskPremium && 'real-world',
  ].filter((each) => typeof each === 'string')

export const ModelCard = memo(function ModelCard(props: ModelCardProps): ReactElement {
  const { card, horizon, canFit, canDuplicate } = props
  const { slot, name, hidden } = card
  const model = modelOf(card)
  const [isOpen, setOpen] = useState(true)
  const colour = colourOf(penOf(card), PALETTES[useTheme()])
  const accent = { '--accent': colour } as CSSProperties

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
    <section
      className="card model-card"
      aria-label={name}
      style={accent}
      data-hidden={hidden}
      data-card={slot}
    >
      <header>
        <IconButton
          icon={isOpen ? ChevronDown : ChevronRight}
          label={`${isOpen ? 'Collapse' : 'Expand'} ${name}`}
          aria-expanded={isOpen}
          onClick={() => setOpen(!isOpen)}
        />
        <label className="colour" title="Colour">
          <Swatch pen={penOf(card)} />
          <input
            type="color"
            aria-label={`Colour of ${name}`}
            value={colour}
            onChange={({ target }) =>
              slide(`colour ${slot}`, changeCard(slot, { colour: target.value }), 'aside')
            }
          />
        </label>
        <TextField
          className="name"
          aria-label="Name"
          title="Rename"
          text={name}
          onCommit={rename}
        />
        <span className={hidden ? undefined : 'on-hover'}>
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
              event.currentTarget
                .closest<HTMLElement>('.model-list')
                ?.focus({ preventScroll: true })
              edit(removeCard(slot))
            }}
          />
        </span>
      </header>
      {isOpen && (model.withSource || model.onCurve) && <SourceSelect card={card} />}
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
          buttonsFor={(control) => <LockButton card={card} control={control} />}
          changes={changesOf(card)}
        >
          <RiskPremiumControls card={card} />
          <MethodControls card={card} simulatesAll={props.simulatesAll} />
        </ModelControls>
      )}
    </section>
  )
})

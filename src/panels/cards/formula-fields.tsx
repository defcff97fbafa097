import type { ReactElement } from 'react'
import { parseFormula } from '../../quant/formulas/parse.ts'
import type { Formulas } from '../../quant/models/model.ts'
import { Checkbox } from '../../ui/choice.tsx'
import { TextField } from '../../ui/text-field.tsx'

const MEANINGS = { f: "the spot's vol", b: 'the drift of v', a: 'the noise of v' }

interface FormulaFieldsProps {
  formulas: Formulas
  /** It may throw an InputError, which then shows under the field. */
  onChange(formulas: Formulas): void
}

export function FormulaFields({ formulas, onChange }: FormulaFieldsProps): ReactElement {
  return (
    <>
      {(['f', 'b', 'a'] as const).map((name) => (
        <div className="formula" key={name}>
          <span className="symbol" aria-hidden="true">
            {name}(v) =
          </span>
          <TextField
            aria-label={`${name}(v), ${MEANINGS[name]}`}
            title={MEANINGS[name]}
            text={formulas[name]}
            check={(typed) => parseFormula(`${name}(v)`, typed)}
            onCommit={(typed) => onChange({ ...formulas, [name]: typed })}
          />
        </div>
      ))}
      <Checkbox
        label="Floor: the formulas see max(v, 0)"
        isChecked={formulas.floor ?? false}
        onChange={(floor) => onChange({ ...formulas, floor })}
      />
    </>
  )
}

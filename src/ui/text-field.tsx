import { type InputHTMLAttributes, type ReactElement, useId, useState } from 'react'
import { InputError } from '../quant/input-error.ts'

interface TextFieldProps extends InputHTMLAttributes<HTMLInputElement> {
  text: string
  /** Called on Enter or on leaving. An InputError shows under the field and keeps the typing. */
  onCommit(typed: string): void
}

interface Draft {
  typed: string
  /** The text that was being replaced. If that changes, as by a slider, the draft is void. */
  over: string
  problem?: string
}

export function TextField({ text, onCommit, ...input }: TextFieldProps): ReactElement {
  const [draft, setDraft] = useState<Draft>()
  const problemId = useId()
  if (draft && draft.over !== text) setDraft(undefined)

  function commit(): void {
    if (!draft) return
    try {
      onCommit(draft.typed)
      setDraft(undefined)
    } catch (error) {
      if (!(error instanceof InputError)) throw error
      setDraft({ ...draft, problem: error.message })
    }
  }

  return (
    <>
      <input
        type="text"
        autoComplete="off"
        autoCapitalize="off"
        spellCheck={false}
        {...input}
        value={draft?.typed ?? text}
        data-typing={draft ? '' : undefined}
        aria-invalid={draft?.problem ? true : undefined}
        aria-describedby={draft?.problem ? problemId : input['aria-describedby']}
        onChange={(event) => setDraft({ typed: event.target.value, over: text })}
        onBlur={commit}
        onKeyDown={(event) => {
          if (event.key === 'Enter') commit()
          if (event.key === 'Escape') setDraft(undefined)
        }}
      />
      {draft?.problem && (
        <p className="field-problem" id={problemId} role="alert">
          {draft.problem}
        </p>
      )}
    </>
  )
}

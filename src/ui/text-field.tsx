import { type InputHTMLAttributes, type ReactElement, useId, useState } from 'react'
import { InputError } from '../quant/input-error.ts'

interface TextFieldProps extends InputHTMLAttributes<HTMLInputElement> {
  text: string
  /** Called on Enter or on leaving. An InputError shows under the field and keeps the typing. */
  onCommit(typed: string): void
  /** The same, but called at every keystroke, and only to throw. */
  check?(typed: string): unknown
}

interface Draft {
  typed: string
  /** The text that was being replaced. If that changes, as by a slider, the draft is void. */
  over: string
  problem?: string
}

function problemOf(action: () => unknown): string | undefined {
  try {
    action()
    return undefined
  } catch (error) {
    if (error instanceof InputError) return error.message
    throw error
  }
}

export function TextField({ text, onCommit, check, ...input }: TextFieldProps): ReactElement {
  const [draft, setDraft] = useState<Draft>()
  const problemId = useId()
  if (draft && draft.over !== text) setDraft(undefined)

  function commit(): void {
    if (!draft) return
    const problem = draft.problem ?? problemOf(() => onCommit(draft.typed))
    setDraft(problem ? { ...draft, problem } : undefined)
  }

  function type(typed: string): void {
    setDraft({ typed, over: text, problem: problemOf(() => check?.(typed)) })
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
        onChange={(event) => type(event.target.value)}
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

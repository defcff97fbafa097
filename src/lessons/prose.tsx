import { memo, type ReactElement } from 'react'
import { typeset } from '../ui/typeset.ts'

/** Paragraphs are parted by an empty line, and TeX stands between dollar signs. All else is text. */
export const Prose = memo(function Prose({ text }: { text: string }): ReactElement[] {
  return text
    .split(/\n\s*\n/)
    .map((paragraph, index) => (
      <p key={`${index} ${paragraph}`}>
        {paragraph
          .split(/(?<!\\)\$([^$]+)\$/)
          .map((part, i) =>
            i % 2 === 0 ? (
              part.replaceAll('\\$', '$')
            ) : (
              <span key={i} ref={(element) => void (element && typeset(part, element))} />
            ),
          )}
      </p>
    ))
})

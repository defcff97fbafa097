import katex from 'katex'
import 'katex/dist/katex.min.css'
import { memo, type ReactElement } from 'react'

/** `lines` is TeX from the app's own declarations. */
export const Equation = memo(function Equation({ lines }: { lines: string[] }): ReactElement {
  return (
    <div className="equation">
      {lines.map((line) => (
        <div key={line} ref={(element) => void (element && katex.render(line, element))} />
      ))}
    </div>
  )
})

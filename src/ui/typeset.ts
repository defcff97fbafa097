import katex from 'katex'
import 'katex/dist/katex.min.css'

export const typeset = (tex: string, element: HTMLElement): void =>
  katex.render(tex, element, { throwOnError: false, strict: false, maxSize: 10 })

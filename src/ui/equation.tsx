import { memo, type ReactElement } from 'react'
import { firstChart } from './first-chart.ts'

async function fill(element: HTMLElement, tex: string): Promise<void> {
  await firstChart
  try {
    const { typeset } = await import('./typeset.ts')
    // One equation a task, or six cards would hold up the page.
    setTimeout(() => typeset(tex, element))
  } catch {
    element.textContent = 'The equation did not load. Check the connection and reload.'
  }
}

/** `lines` is TeX from the app's own declarations. */
export const Equation = memo(function Equation({ lines }: { lines: string[] }): ReactElement {
  return (
    <div className="equation">
      {lines.map((line) => (
        <div key={line} ref={(element) => void (element && fill(element, line))} />
      ))}
    </div>
  )
})

import type { ReactElement } from 'react'
import { countQuotes } from '../../quant/slice.ts'
import { quotesOf } from '../../scene/data.ts'
import {
  chooseAllQuotes,
  chosenQuotes,
  leftOutText,
  QUOTE_RANGES,
} from '../../scene/quote-choice.ts'
import { edit } from '../../state/store.ts'
import { useSceneData } from '../../state/use-scene.ts'
import { counted } from '../../text/numbers.ts'
import { Button } from '../../ui/button.tsx'
import { ParameterRow } from '../sliders/parameter-row.tsx'

const [LONGEST, SHORTEST, ...OTHERS] = QUOTE_RANGES

/** Says which quotes are fitted, and unfolds to the sliders that choose them. */
export function QuoteRanges(): ReactElement {
  const { summary, leftOut } = useSceneData((scene) => {
    const [chosen, all] = [chosenQuotes(scene), quotesOf(scene)].map((each) =>
      countQuotes(each?.slices ?? []),
    )
    return {
      summary:
        chosen < all
          ? `${chosen.toLocaleString('en')} of ${counted(all, 'quote')}`
          : `all ${counted(all, 'quote')}`,
      leftOut: leftOutText(scene),
    }
  })
  return (
    <>
      <details>
        <summary>Fit to {summary}</summary>
        {[SHORTEST, LONGEST, ...OTHERS].map((control) => (
          <ParameterRow key={control.id} control={control} />
        ))}
        {leftOut && <Button onClick={() => edit(chooseAllQuotes)}>Use all</Button>}
      </details>
      {leftOut && <p className="remarks">{leftOut}</p>}
    </>
  )
}

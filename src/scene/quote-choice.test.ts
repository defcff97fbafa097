import { describe, expect, it } from 'vitest'
import { countQuotes } from '../quant/slice.ts'
import { withSetting } from './controls.ts'
import { quotesOf } from './data.ts'
import { chooseAllQuotes, chosenQuotes, leftOutText, toggleQuote } from './quote-choice.ts'
import { openingScene } from './read-scene.ts'

const SCENE = openingScene()
const { slices } = quotesOf(SCENE)
const count = (scene) => countQuotes(chosenQuotes(scene).slices)

describe('the choice of quotes', () => {
  it('leaves one out by hand, and takes it back', () => {
    const toggle = toggleQuote(slices[1].expiry, slices[1].strikes[2])
    const without = toggle(SCENE)
    expect(chosenQuotes(without).slices[1].strikes).toEqual(slices[1].strikes.toSpliced(2, 1))
    expect(chosenQuotes(without).slices[1].impliedVols).toEqual(
      slices[1].impliedVols.toSpliced(2, 1),
    )
    expect(leftOutText(without)).toBe('Left out: 1 by hand.')
    expect(count(toggle(without))).toBe(countQuotes(slices))
  })

  it('keeps the ends of a range', () => {
    const [shortest, longest] = [slices[1].expiry, slices[3].expiry]
    const scene = withSetting(
      withSetting(SCENE, 'quotes.shortest', shortest),
      'quotes.longest',
      longest,
    )
    expect(chosenQuotes(scene).slices).toEqual(slices.slice(1, 4))
    expect(count(chooseAllQuotes(scene))).toBe(countQuotes(slices))
  })
})

// A card's smile, taken by a point and pulled.
import { measureOf } from '../../../charts/chart.ts'
import { startPull } from '../../../compute/pulls.ts'
import type { LineFigure, Series } from '../../../figure/figure.ts'
import { curveKey, curveOf, heightAt } from '../../../figure/readings.ts'
import type { Pulled } from '../../../quant/fitting/pull.ts'
import { modelOf } from '../../../quant/models/index.ts'
import type { Card } from '../../../scene/card-schema.ts'
import { cardIn, stateOf } from '../../../scene/changes.ts'
import { withData } from '../../../state/dataset-store.ts'
import { sceneStore } from '../../../state/store.ts'
import { formatNumber } from '../../../text/numbers.ts'
import { revealCard } from '../../cards/card-state.ts'
import type { Cursor } from '../overlay.ts'
import type { Hand } from './hand.ts'

/** In vol. Less than this is under the line's own width. */
const VISIBLE_GAP = 1e-3

/** Undefined for a pin, a swept curve or a difference, which are not the card as it stands. */
export function cardBehind({ chart }: Hand, { card, pin, swept }: Series): Card | undefined {
  const { scene } = sceneStore.getState()
  const isPlain =
    chart.volAt && pin === undefined && !swept && stateOf(scene, chart.id).baseline === undefined
  return isPlain && card !== undefined ? cardIn(scene, card) : undefined
}

function excuseOf(card: Card, { gap, atEnds }: Pulled, isHeld: boolean): string | undefined {
  const { withSource, parameters } = modelOf(card)
  if (gap === null) return `${card.name} has no vol here.`
  if (Math.abs(gap) < VISIBLE_GAP) return undefined
  if (withSource) return `${card.name} has the smile of its source.`
  const limits = [
    isHeld && 'its readings held',
    card.locked?.length &&
      `${card.locked.map((name) => parameters[name]?.symbol).join(', ')} locked`,
    atEnds.length > 0 && `${atEnds.map((name) => parameters[name].symbol).join(', ')} at the end`,
  ].filter(Boolean)
  const why = limits.length > 0 ? `, with ${limits.join(' and ')}` : ''
  return `${card.name} stops ${formatNumber(100 * Math.abs(gap), 2)} vol points short${why}.`
}

export interface Pulling {
  to(x: number, y: number): void
  /** A slow model is fitted now. */
  letGo(): void
}

/** The readings on the curve hold it where they are. */
export function pullCurve(
  hand: Hand,
  figure: LineFigure,
  series: Series,
  panel: number,
  card: Card,
): Pulling {
  const { chart, painter } = hand
  const scene = withData(sceneStore.getState().scene)
  function pointAt(x: number, y: number, at: number, curve: Series) {
    const place = { x, y, key: figure.keys?.[at] }
    const [point, height] = [chart.volAt!(scene, place), heightAt(figure, curve, x)]
    return point && point.vol > 0 && Number.isFinite(point.k)
      ? [{ ...point, shown: height && height / 100 }]
      : []
  }
  const holds = stateOf(scene, chart.id).readings.flatMap((reading) => {
    const curve = reading.on === measureOf(chart, scene) ? curveOf(figure, reading) : undefined
    const y = curve && curveKey(curve) === curveKey(series) && heightAt(figure, curve, reading.x)
    return y ? pointAt(reading.x, y, reading.panel ?? 0, curve) : []
  })

  let [cursor, isHeld]: [Cursor | undefined, boolean] = [undefined, true]
  const pull = startPull(card, holds, (answer) => {
    const words =
      answer instanceof Error ? answer.message : excuseOf(card, answer, holds.length > 0)
    cursor = { ...cursor!, words }
    painter.point(isHeld || words ? cursor : undefined)
    if (words) hand.say(words)
  })
  revealCard(card.slot)
  return {
    to(x, y) {
      const words = pull.isLive() ? cursor?.words : `Let go to fit ${card.name}.`
      painter.point((cursor = { panel, x, y, pen: series.pen, curve: curveKey(series), words }))
      hand.isPulling = isHeld = true
      pointAt(x, y, panel, series).forEach(pull.to)
    },
    letGo() {
      hand.isPulling = isHeld = false
      if (!pull.isLive()) cursor = { ...cursor!, words: 'Fitting…' }
      painter.point(cursor?.words ? cursor : undefined)
      pull.letGo()
    },
  }
}

// An axis's grid, numbers and title as plain SVG, on the ticks that Plotly would choose. Plotly takes 10 to
// 30 ms over them, which is too long for each move of a drag.
import type { Layout, LayoutAxis } from 'plotly.js'
import { axisOf, panelsOf, type Rectangle } from '../marks/geometry.ts'
import { short } from '../marks/rich-text.ts'
import { FONT_FAMILY, type Look, tickGap } from './look.ts'

export type Side = 'x' | 'y'

/** `place` is on the axis's own scale, and `label` is markup. */
interface Tick {
  place: number
  label: string
}

/** In pixels. */
const SPACING = { x: 80, y: 40 }

const signed = (value: number): string => String(Number(value.toPrecision(12))).replace('-', '−')

const powerOfTen = (power: number): string =>
  `10<tspan dy="-0.6em" font-size="70%">${signed(power)}</tspan>`

function multiples(step: number, low: number, high: number): number[] {
  const slack = 1e-4 * (high - low)
  const first = Math.ceil((low - slack) / step)
  const length = Math.floor((high + slack) / step) - first + 1
  return Array.from({ length }, (_, i) => (first + i) * step)
}

function ticksOf(axis: Partial<LayoutAxis>, side: Side, length: number): Tick[] {
  const [low, high] = (axis.range as number[]).toSorted((a, b) => a - b)
  const isLog = axis.type === 'log'
  if (axis.tickvals) {
    return (axis.tickvals as number[])
      .map((value, i) => ({ place: isLog ? Math.log10(value) : value, label: axis.ticktext![i] }))
      .filter(({ place }) => Math.abs((place - low) / (high - low) - 0.5) < 0.5001)
  }
  if (isLog) {
    return multiples(axis.dtick as number, low, high).map((place) => ({
      place,
      label: place === 0 || place === 1 ? String(10 ** place) : powerOfTen(place),
    }))
  }
  const count = axis.nticks || Math.min(Math.max(length / SPACING[side], 4), 9) + 1
  const rough = (high - low) / count
  const base = 10 ** Math.floor(Math.log10(rough))
  const step = base * ([2, 5].find((multiple) => multiple > rough / base) ?? 10)
  const power = Math.floor(Math.log10(Math.max(-low, high)) + 0.01)
  return multiples(step, low, high).map((place) => ({
    place,
    label:
      Math.abs(power) > 3 && place !== 0
        ? `${signed(place / 10 ** power)}×${powerOfTen(power)}`
        : signed(place),
  }))
}

/** Roughly, in font sizes. Measuring would cost a layout. */
const widthOf = ({ label }: Tick): number =>
  0.556 * label.replace(/<.*?>|\./g, '').length + (label.includes('.') ? 0.278 : 0)

function panelAxis(axis: Partial<LayoutAxis>, side: Side, area: Rectangle, look: Look): string {
  const [{ left, top, width, height }, { fontSize: em, palette }] = [area, look]
  const [from, to] = axis.range as number[]
  const gap = tickGap(em) + 1
  const ticks = ticksOf(axis, side, side === 'x' ? width : height)
  const marks = ticks.map(({ place, label }) => {
    const share = (place - from) / (to - from)
    const [x, y] = [short(left + share * width), short(top + (1 - share) * height)]
    const [line, at] =
      side === 'x'
        ? [`M${x},${top}v${height}`, `x="${x}" y="${top + height + gap + em}"`]
        : [`M${left},${y}h${width}`, `x="${left - gap}" y="${y + 0.35 * em}"`]
    const isZero = axis.zeroline && axis.type !== 'log' && place === 0
    const text = axis.showticklabels ? `<text ${at}>${label}</text>` : ''
    return `<path d="${line}" stroke="${isZero ? palette.reference : palette.grid}"/>${text}`
  })
  const { text, font } = axis.title!
  const beside = left - gap - (Math.max(0, ...ticks.map(widthOf)) + 0.9) * em
  const place =
    side === 'x'
      ? `translate(${left + width / 2} ${top + height + gap + 2.6 * em})`
      : `translate(${Math.max(beside, em)} ${top + height / 2}) rotate(-90)`
  const title = `<text transform="${place}" text-anchor="middle" fill="${palette.text}" font-size="${font?.size ?? em}">${text}</text>`
  return marks.join('') + (text ? title : '')
}

/** For one side of every panel. It has no ticks for dates. */
export function axisSvg(layout: Partial<Layout>, side: Side, look: Look): string {
  const parts = panelsOf(layout).map((area, i) =>
    panelAxis(axisOf(layout, side, i)!, side, area, look),
  )
  const style = `font-family: ${FONT_FAMILY}; font-size: ${look.fontSize}px; shape-rendering: crispEdges`
  return `<g fill="${look.palette.muted}" text-anchor="${side === 'x' ? 'middle' : 'end'}" style="${style}">${parts.join('')}</g>`
}

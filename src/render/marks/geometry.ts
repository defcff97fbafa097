// Between a flat plot's values and its pixels.
import type { Layout, LayoutAxis } from 'plotly.js'
import type { Axis, Plot, Range } from '../../figure/figure.ts'
import { type Frame, frameIn, offScale, onScale } from '../../figure/frame.ts'
import { suffixOf } from '../plotly/look.ts'
import { short } from './rich-text.ts'

export type Pixel = [x: number, y: number]

/** In pixels from the upper left. */
export interface Rectangle {
  left: number
  top: number
  width: number
  height: number
}

export interface Geometry {
  /** A surface has none. */
  panels: Rectangle[]
  /** Around all of them. */
  whole: Rectangle
  toPixel(panel: number, x: number, y: number): Pixel
  toValues(panel: number, pixel: Pixel): [x: number, y: number]
}

export const axisOf = (
  layout: Partial<Layout>,
  axis: 'x' | 'y',
  panel: number,
): Partial<LayoutAxis> | undefined =>
  (layout as Record<string, Partial<LayoutAxis> | undefined>)[`${axis}axis${suffixOf(panel)}`]

export function wholeOf({ margin, width, height }: Partial<Layout>): Rectangle {
  const { l = 0, r = 0, t = 0, b = 0 } = margin!
  return { left: l, top: t, width: width! - l - r, height: height! - t - b }
}

export function panelsOf(layout: Partial<Layout>): Rectangle[] {
  const { left, top, width, height } = wholeOf(layout)
  const panels: Rectangle[] = []
  while (axisOf(layout, 'x', panels.length)?.domain) {
    const [from, to] = axisOf(layout, 'x', panels.length)!.domain!
    const [low, high] = axisOf(layout, 'y', panels.length)!.domain!
    panels.push({
      left: left + from * width,
      top: top + (1 - high) * height,
      width: (to - from) * width,
      height: (high - low) * height,
    })
  }
  return panels
}

export const holds = ({ left, top, width, height }: Rectangle, [x, y]: Pixel, slack = 0): boolean =>
  x >= left - slack && x <= left + width + slack && y >= top - slack && y <= top + height + slack

export const nearestIn = ({ left, top, width, height }: Rectangle, [x, y]: Pixel): Pixel => [
  Math.min(Math.max(x, left), left + width),
  Math.min(Math.max(y, top), top + height),
]

/** Far outside any plot, and still a number that SVG draws. */
const FARTHEST = 1e5

const bounded = (length: number): number => short(Math.min(Math.max(length, -FARTHEST), FARTHEST))

export const isPlaced = (pixel?: Pixel): boolean => Number.isFinite(pixel && pixel[0] + pixel[1])

/** It has a gap wherever a pixel is no number. */
export const pathThrough = (pixels: Pixel[]): string =>
  pixels
    .map((pixel, i) =>
      isPlaced(pixel)
        ? `${isPlaced(pixels[i - 1]) ? 'L' : 'M'}${bounded(pixel[0])},${bounded(pixel[1])}`
        : '',
    )
    .join('')

/** The attributes of an inner svg that hides what lies outside, and keeps the pixels as they are. */
export const clipTo = ({ left, top, width, height }: Rectangle): string =>
  `x="${left}" y="${top}" width="${width}" height="${height}" viewBox="${left} ${top} ${width} ${height}"`

/** From 0 at the left or bottom to 1. */
export function shareOf(axis: Axis, [low, high]: Range, value: number): number {
  const share = (onScale(axis, value) - low) / (high - low)
  return axis.reversed ? 1 - share : share
}

const valueAtShare = (axis: Axis, [low, high]: Range, share: number): number =>
  offScale(axis, low + (axis.reversed ? 1 - share : share) * (high - low))

export function geometryOf(figure: Plot, frame: Frame, layout: Partial<Layout>): Geometry {
  const panels = panelsOf(layout)
  return {
    panels,
    whole: wholeOf(layout),
    toPixel(panel, x, y) {
      const { left, top, width, height } = panels[panel]
      return [
        left + width * shareOf(figure.x, frameIn(figure, frame, panel).x!, x),
        top + height * (1 - shareOf(figure.y, frame.y!, y)),
      ]
    },
    toValues(panel, [x, y]) {
      const { left, top, width, height } = panels[panel]
      return [
        valueAtShare(figure.x, frameIn(figure, frame, panel).x!, (x - left) / width),
        valueAtShare(figure.y, frame.y!, 1 - (y - top) / height),
      ]
    },
  }
}

export type Theme = 'light' | 'dark'

/**
 * A card's slot, the neutral pen of a curve that is there for comparison, the ink of data, a colour,
 * or a slot's dash in a colour.
 */
export type Pen = number | 'reference' | 'ink' | `#${string}` | `${number}#${string}`

export const penOf = ({ slot, colour }: { slot: number; colour?: string }): Pen =>
  colour ? (`${slot}${colour}` as Pen) : slot

/** NaN for a pen with no dash of its own. */
const numberOf = (pen: Pen): number => parseInt(String(pen))

export interface Palette {
  pens: string[]
  reference: string
  ground: string
  text: string
  muted: string
  grid: string
  /** From low to high, in place of the usual colours of surfaces and contours. */
  scale?: string[]
}

// The hues of Okabe and Ito (2008), which stay apart under the common forms of colour blindness.
export const PALETTES: Record<Theme, Palette> = {
  light: {
    pens: ['#0072b2', '#d55e00', '#009e73', '#b8569a', '#b88400', '#3b3f4a'],
    reference: '#858c99',
    ground: '#ffffff',
    text: '#1b2230',
    muted: '#566072',
    grid: '#e7eaf0',
  },
  dark: {
    pens: ['#56b4e9', '#ff8a4a', '#2fcf9f', '#e291c4', '#f0d442', '#e6e9ef'],
    reference: '#8b95a7',
    ground: '#1a1f29',
    text: '#e8ebf1',
    muted: '#a5aebf',
    grid: '#2c3341',
  },
}

/** Dash and gap lengths, in line widths. */
const DASHES = [[], [3.5, 1.8], [1, 1.4], [4.5, 1.5, 1, 1.5], [7, 2], [3, 1.3, 1, 1.3, 1, 1.3]]
const REFERENCE_DASH = [2.5, 2.5]

export function colourOf(pen: Pen, palette: Palette): string {
  if (typeof pen === 'number') return palette.pens[pen % palette.pens.length]
  return pen === 'reference' ? palette.reference : pen === 'ink' ? palette.text : pen.slice(-7)
}

/** Past the last colour the dashes are shifted, so eighteen pens differ. */
export const dashesOf = (pen: Pen, width: number): number[] =>
  (numberOf(pen) >= 0
    ? DASHES[(numberOf(pen) + 2 * Math.floor(numberOf(pen) / DASHES.length)) % DASHES.length]
    : pen === 'reference'
      ? REFERENCE_DASH
      : []
  ).map((length) => Math.round(10 * length * width) / 10)

const SHAPES = ['circle', 'square', 'diamond', 'triangle-up', 'triangle-down', 'cross'] as const

export type Shape = (typeof SHAPES)[number]

/** What tells points apart where a dash cannot. */
export const shapeOf = (pen: Pen): Shape => SHAPES[numberOf(pen) % SHAPES.length || 0]

/** Plasma (Smith and van der Walt, 2015) without its ends, so that it shows on white and on dark. */
const GRADES = ['#583cc8', '#9c28aa', '#d04a76', '#ee7c4c', '#f0b028']

/** For one of a family of curves, from 0 to 1. It grows lighter, so the order survives in grey. */
export const gradedPen = (share: number): Pen => blend(GRADES, share)

/** The colour at this share of the way along a scale. */
export function blend(scale: string[], share: number): `#${string}` {
  const place = Math.min(Math.max(share, 0), 1 - 1e-9) * (scale.length - 1)
  const [from, to] = [0, 1].map((next) => parseInt(scale[Math.floor(place) + next].slice(1), 16))
  const channel = (shift: number): number => {
    const [low, high] = [(from >> shift) & 255, (to >> shift) & 255]
    return Math.round(low + (place % 1) * (high - low)) << shift
  }
  return `#${(channel(16) | channel(8) | channel(0)).toString(16).padStart(6, '0')}`
}

/** For a student's freehand curve. It shows on white and on dark, and is no card's. */
export const SKETCH_PEN = '#b04fd0'

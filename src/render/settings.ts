// How exports look.
import * as z from 'zod/mini'

/** Each field that is missing or wrong takes its default, and leaves the others alone. */
export const settingsSchema = z.object({
  size: z.catch(z.enum(['wide', 'standard', 'column']), 'wide'),
  font: z.catch(z.enum(['small', 'normal', 'large', 'largest']), 'normal'),
  isGrey: z.catch(z.boolean(), false),
  surface: z.catch(z.enum(['surface', 'contour']), 'surface'),
})

export type Settings = z.output<typeof settingsSchema>

export const DEFAULT_SETTINGS: Settings = settingsSchema.parse({})

/** Lengths are in CSS pixels, of which 96 make an inch in print. */
export interface Size {
  width: number
  /** Without one, the page is as tall as its content needs. */
  height?: number
  fontSize: number
  /** Pixels of a PNG to each of these. */
  density: number
}

const SIZES: Record<Settings['size'], Size> = {
  wide: { width: 1280, height: 720, fontSize: 20, density: 2 },
  standard: { width: 960, height: 720, fontSize: 20, density: 2 },
  // 3⅜ inches, with type of 8 points.
  column: { width: 324, fontSize: 32 / 3, density: 6 },
}

export const POINTS_PER_PIXEL = 72 / 96

export const FONT_SCALES: Record<Settings['font'], number> = {
  small: 0.875,
  normal: 1,
  large: 1.125,
  largest: 1.3,
}

export function sizeOf({ size, font }: Settings): Size {
  return { ...SIZES[size], fontSize: SIZES[size].fontSize * FONT_SCALES[font] }
}

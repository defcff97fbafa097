// PNG and PDF are set in a typeface that comes with the site, so they look the same on any system.
// It has Arial's widths, which the screen and an SVG use.
import normalUrl from '@expo-google-fonts/arimo/400Regular/Arimo_400Regular.ttf?url'
import boldUrl from '@expo-google-fonts/arimo/700Bold/Arimo_700Bold.ttf?url'
import { strFromU8 } from 'fflate'

export const TYPEFACE = 'Arimo'

/** Each weight's file, a byte to a character. */
export type FontFiles = [weight: 'normal' | 'bold', file: string][]

async function load([weight, url]: FontFiles[number]): Promise<FontFiles[number]> {
  const response = await fetch(url).catch(() => undefined)
  if (!response?.ok) throw new Error('its font did not load. Check the connection and try again.')
  const bytes = await response.arrayBuffer()
  // The page gets it too, so that text is measured in it.
  document.fonts.add(await new FontFace(TYPEFACE, bytes, { weight }).load())
  return [weight, strFromU8(new Uint8Array(bytes), true)]
}

let files: FontFiles | undefined

export const loadTypeface = async (): Promise<FontFiles> =>
  (files ??= await Promise.all([load(['normal', normalUrl]), load(['bold', boldUrl])]))

/** An SVG that is drawn as an image cannot use the page's fonts. */
export function withTypeface(svg: string, loaded: FontFiles): string {
  const faces = loaded.map(
    ([weight, file]) =>
      `@font-face{font-family:${TYPEFACE};font-weight:${weight};src:url(data:font/ttf;base64,${btoa(file)})}`,
  )
  return svg.replace(/<\/svg>$/, () => `<style>${faces.join('')}</style></svg>`)
}

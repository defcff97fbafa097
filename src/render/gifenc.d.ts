// The parts of gifenc that are used. It ships no types.
declare module 'gifenc' {
  export type Colours = number[][]

  interface FrameOptions {
    palette?: Colours
    /** In milliseconds. */
    delay?: number
    transparent?: boolean
    transparentIndex?: number
    dispose?: number
  }

  export function quantize(rgba: Uint8ClampedArray, mostColours: number): Colours
  export function applyPalette(rgba: Uint8ClampedArray, palette: Colours): Uint8Array
  export function GIFEncoder(): {
    writeFrame(indices: Uint8Array, width: number, height: number, options: FrameOptions): void
    finish(): void
    bytes(): Uint8Array<ArrayBuffer>
  }
}

import type { Camera } from '../../figure/figure.ts'

type Scenes = Record<string, { _scene?: { getCamera(): Camera } } | undefined>

const rounded = ({ x, y, z }: Camera['eye']): Camera['eye'] => {
  const short = (length: number): number => Number(length.toFixed(3))
  return { x: short(x), y: short(y), z: short(z) }
}

/** The camera at this instant. Plotly's public layout lags behind a rotation in progress. */
export function liveCamera(element: HTMLElement, scene: string): Camera | undefined {
  const camera = (element as { _fullLayout?: Scenes })._fullLayout?.[scene]?._scene?.getCamera()
  return camera && { eye: rounded(camera.eye), center: rounded(camera.center) }
}

const STEEPEST = 1.5

/** After going round the vertical axis and up, by these angles in radians, and nearer by a factor. */
export function turned(camera: Camera, round: number, up: number, zoom = 1): Camera {
  const { x, y, z } = camera.eye
  const distance = Math.hypot(x, y, z)
  const azimuth = Math.atan2(y, x) + round
  const elevation = Math.min(Math.max(Math.asin(z / distance) + up, -STEEPEST), STEEPEST)
  const level = (distance / zoom) * Math.cos(elevation)
  const eye = {
    x: level * Math.cos(azimuth),
    y: level * Math.sin(azimuth),
    z: (distance / zoom) * Math.sin(elevation),
  }
  return { ...camera, eye: rounded(eye) }
}

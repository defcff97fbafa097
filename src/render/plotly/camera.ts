import type { Camera } from 'plotly.js'

type Scenes = Record<string, { _scene?: { getCamera(): Camera } } | undefined>

/** The camera at this instant. Plotly's public layout lags behind a rotation in progress. */
export function liveCamera(element: HTMLElement, scene: string): Camera | undefined {
  return (element as { _fullLayout?: Scenes })._fullLayout?.[scene]?._scene?.getCamera()
}

const STEEPEST = 1.5

/** The camera after going round the vertical axis and up, by these angles in radians. */
export function turned(camera: Camera, round: number, up: number): Camera {
  const { x = 0, y = 0, z = 0 } = camera.eye
  const distance = Math.hypot(x, y, z)
  const azimuth = Math.atan2(y, x) + round
  const elevation = Math.min(Math.max(Math.asin(z / distance) + up, -STEEPEST), STEEPEST)
  const level = distance * Math.cos(elevation)
  const eye = {
    x: level * Math.cos(azimuth),
    y: level * Math.sin(azimuth),
    z: distance * Math.sin(elevation),
  }
  return { ...camera, eye }
}

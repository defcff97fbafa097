import type { Data } from 'plotly.js'
import {
  type Camera,
  type Cloud,
  type GridFigure,
  inPanel,
  type Sheet,
} from '../../figure/figure.ts'
import type { Frame } from '../../figure/frame.ts'
import { colourOf, type Palette } from '../../figure/palette.ts'
import { roundStep } from '../../quant/math/grid.ts'
import {
  axisLayout,
  baseLayout,
  columnsFor,
  type Drawing,
  type Look,
  panelLayout,
  panelTitle,
  plain,
  suffixOf,
} from './look.ts'

export const OPENING_CAMERA: Camera = {
  eye: { x: 1.05, y: -1.85, z: 0.5 },
  center: { x: 0, y: 0, z: -0.15 },
}

// After Brewer's blue to orange and yellow to blue, which both read with colour blindness. The yellow
// is deep enough to show on white.
const DIVERGING = ['#2166ac', '#92c5de', '#f7f7f7', '#fdb863', '#b35806']
const SEQUENTIAL = ['#ecd444', '#93cf6e', '#4fbcae', '#2fa3c2', '#2c7fb8', '#3a56a8']

export const colourScaleOf = (figure: GridFigure, { scale }: Palette): string[] =>
  scale ?? (figure.diverging ? DIVERGING : SEQUENTIAL)

/** A surface shows its values by height too, so a small one can do without. */
const hasColourBar = (figure: GridFigure, look: Look): boolean =>
  figure.kind === 'contour' || look.width > 36 * look.fontSize

function sheetTrace(figure: GridFigure, sheet: Sheet, panel: number, look: Look): object {
  const colours = colourScaleOf(figure, look.palette)
  const reading = (axis: 'x' | 'y' | 'z'): string => `${plain(figure[axis].title)}: %{${axis}:.4~g}`
  return {
    name: plain(sheet.name),
    x: sheet.x,
    y: sheet.y,
    z: sheet.z,
    colorscale: colours.map((colour, i) => [i / (colours.length - 1), colour]),
    showscale: panel === 0 && hasColourBar(figure, look),
    colorbar: {
      title: { text: plain(figure.z.title), side: 'right' },
      thickness: look.fontSize,
      len: figure.kind === 'contour' ? 1 : 0.7,
      ypad: 0,
      outlinewidth: 0,
    },
    hovertemplate: `${reading('x')}<br>${reading('y')}<br>${reading('z')}<extra></extra>`,
  }
}

/** Of the axis's height, and far under a pixel. */
const LEAST_RELIEF = 1e-5

/** Plotly scales a surface by its own relief, and draws nothing if that is only rounding. */
function levelled(z: Sheet['z'], axisHeight: number): Sheet['z'] {
  const heights = z.flat().filter((height) => height !== null)
  const isFlat = heights.every(
    (height) => Math.abs(height - heights[0]) < LEAST_RELIEF * axisHeight,
  )
  return isFlat ? z.map((row) => row.map((height) => (height === null ? null : heights[0]))) : z
}

/** On contours a point's height shows only under the pointer. */
function cloudTrace(
  figure: GridFigure,
  { name, pen, shape, x, y, z, band }: Cloud,
  look: Look,
): object {
  const color = colourOf(pen, look.palette)
  const reach = (ends: (number | null)[]): number[] =>
    z.map((value, i) => Math.abs((ends[i] ?? value) - value))
  const flat = {
    name: plain(name),
    mode: 'markers',
    x,
    y,
    customdata: z,
    hovertemplate: `${plain(name)}: %{x:.4~g}, %{y:.4~g}, %{customdata:.4~g}<extra></extra>`,
  }
  const marker = { color, symbol: shape ?? 'circle', size: look.fontSize * (shape ? 0.7 : 0.42) }
  if (figure.kind === 'contour') return { ...flat, type: 'scatter', marker }
  const bars = band && {
    error_z: {
      array: reach(band.high),
      arrayminus: reach(band.low),
      color,
      width: 0,
      thickness: 2,
    },
  }
  return { ...flat, type: 'scatter3d', z, marker: { ...marker, size: 0.55 * marker.size }, ...bars }
}

const cloudTraces = (figure: GridFigure, look: Look): object[] =>
  figure.sheets.flatMap((_, panel) => {
    const suffix = suffixOf(panel)
    const place =
      figure.kind === 'contour'
        ? { xaxis: `x${suffix}`, yaxis: `y${suffix}` }
        : { scene: `scene${suffix}` }
    return inPanel(figure.clouds, panel).map((cloud) => ({
      ...cloudTrace(figure, cloud, look),
      ...place,
    }))
  })

const namesOf = ({ sheets }: GridFigure): string[] =>
  sheets.length > 1 ? sheets.map((sheet) => sheet.name) : []

export function drawContours(figure: GridFigure, frame: Frame, look: Look): Drawing {
  const [low, high] = frame.z!
  const size = roundStep((high - low) / 12)
  const [start, end] = [Math.ceil(low / size) * size, Math.floor(high / size) * size]
  const data = figure.sheets.map((sheet, panel) => ({
    ...sheetTrace(figure, sheet, panel, look),
    type: 'contour',
    xaxis: `x${suffixOf(panel)}`,
    yaxis: `y${suffixOf(panel)}`,
    zmin: low,
    zmax: high,
    connectgaps: false,
    hoverongaps: false,
    contours: {
      start,
      end,
      size,
      showlabels: true,
      labelfont: { size: 0.9 * look.fontSize, color: '#10151f' },
    },
    line: { color: 'rgba(16, 21, 31, 0.45)', width: 0.7, smoothing: 0.5 },
  }))
  const layout = panelLayout(figure, namesOf(figure), frame, look, 7)
  return {
    data: [...data, ...cloudTraces(figure, look)] as Data[],
    layout: { ...layout, dragmode: false },
  }
}

export function drawSurfaces(figure: GridFigure, frame: Frame, look: Look): Drawing {
  const em = look.fontSize
  const names = namesOf(figure)
  const layout = baseLayout(look, { l: 0, r: 0, t: names.length ? 1.8 * em : 0, b: 0 })
  const count = figure.sheets.length
  const columns = count <= 3 && look.width > look.height ? count || 1 : columnsFor(count, look)
  const rows = Math.ceil(count / columns) || 1
  const height = (look.height - layout.margin!.t! - layout.margin!.b!) / rows
  // Plotly sizes a scene by its height alone, so a narrow panel gets a lower one.
  const labelSize = Math.min(em, Math.max(height / 36, 12))
  const panelWidth = (look.width - (hasColourBar(figure, look) ? 6 * em : 0)) / columns
  const share = Math.min(
    rows > 1 ? 1 - (1.6 * em) / height : 1,
    (1.15 * panelWidth) / Math.max(height, 1),
  )
  const room = panelWidth - 8 * labelSize
  const size = Math.min(1, (0.85 * room) / Math.max(share * height, 1))
  const side = (axis: 'x' | 'y' | 'z'): object => ({
    ...axisLayout(figure[axis], frame[axis]!, look),
    title: { text: plain(figure[axis].title), font: { size: labelSize } },
    tickfont: { color: look.palette.muted, size: 0.9 * labelSize },
    gridcolor: look.palette.reference,
    showbackground: true,
    backgroundcolor: look.palette.grid,
    nticks: 7,
    zeroline: false,
    showspikes: false,
  })

  function domainOf(panel: number): Record<'x' | 'y', number[]> {
    const [column, fromBottom] = [panel % columns, rows - 1 - Math.floor(panel / columns)]
    return {
      x: [column / columns, (column + 1) / columns],
      y: [(1 - share) / 2, (1 + share) / 2].map((end) => (fromBottom + end) / rows),
    }
  }

  const data = figure.sheets.map((sheet, panel) => {
    Object.assign(layout, {
      [`scene${suffixOf(panel)}`]: {
        domain: domainOf(panel),
        xaxis: side('x'),
        yaxis: side('y'),
        zaxis: side('z'),
        aspectmode: 'manual',
        aspectratio: { x: 1.2 * size, y: 1.2 * size, z: 0.85 * size },
        dragmode: 'turntable',
        camera: { ...structuredClone(figure.camera ?? OPENING_CAMERA), up: { x: 0, y: 0, z: 1 } },
      },
    })
    const smiles = { show: true, color: 'rgb(70, 90, 120)', width: 1, highlight: false }
    return {
      ...sheetTrace(figure, sheet, panel, look),
      z: levelled(sheet.z, frame.z![1] - frame.z![0]),
      type: 'surface',
      scene: `scene${suffixOf(panel)}`,
      cmin: frame.z![0],
      cmax: frame.z![1],
      contours: { x: { highlight: false }, y: smiles, z: { highlight: false } },
      opacity: figure.clouds ? 0.75 : 1,
      lighting: { ambient: 0.85, diffuse: 0.3, specular: 0.05 },
    }
  })
  layout.annotations = names.map((name, panel) =>
    panelTitle(name, ((panel % columns) + 0.5) / columns, domainOf(panel).y[1]),
  )
  // Plotly fails on a surface with no values, and draws flat axes where there is nothing at all.
  const drawn = data.filter((_, panel) =>
    figure.sheets[panel].z.some((row) => row.some(Number.isFinite)),
  )
  const hidden = { xaxis: { visible: false }, yaxis: { visible: false } }
  const traces = [...drawn, ...cloudTraces(figure, look)] as Data[]
  return { data: traces, layout: { ...layout, ...(traces.length === 0 && hidden) } }
}

// What `smile-lab export` does, apart from reading and writing files.
import { chartsOf, openTab } from '../charts/chart.ts'
import { findChart, TABS } from '../charts/index.ts'
import { CHART_VIEWS } from '../charts/views.ts'
import { type Figure, isBlank } from '../figure/figure.ts'
import { InputError } from '../quant/input-error.ts'
import { requireChoice } from '../quant/validation.ts'
import { sceneInImage } from '../scene/carried-scene.ts'
import { sceneInLink } from '../scene/link.ts'
import { openingScene } from '../scene/read-scene.ts'
import { parseSceneFile } from '../scene/scene-file.ts'
import { type Scene, SCENE_VERSION } from '../scene/schema.ts'
import { figure, toCsv, toPgfplots, toPlotly } from './figures.ts'

const WRITERS: Record<string, (drawn: Figure) => string> = {
  csv: toCsv,
  tex: toPgfplots,
  json: (drawn) => `${JSON.stringify(toPlotly(drawn))}\n`,
}

/** A link, or the content of a scene file, an exported image or a file that holds a link. */
function openedFrom(source: string | Uint8Array): { scene: Scene; view?: string } {
  const image = typeof source !== 'string' && sceneInImage(source)
  if (image) return image
  const text = typeof source === 'string' ? source : new TextDecoder().decode(source)
  if (/^\s*[{[]/.test(text) || !text.includes('#/')) return parseSceneFile(text, SCENE_VERSION)
  return { scene: sceneInLink(text), view: /#\/(\w+)/.exec(text)?.[1] }
}

interface Order {
  source?: { name: string; content: string | Uint8Array }
  /** Left out for the first chart of the tab that the source had open. */
  chart?: string
  format: string
}

export async function exportFile({
  source,
  chart: id,
  format,
}: Order): Promise<{ text: string; notes: string[] }> {
  const write = WRITERS[requireChoice("The output's extension", format, Object.keys(WRITERS))]
  const named = id === undefined ? undefined : findChart(id)
  try {
    const { scene, view } = source ? openedFrom(source.content) : { scene: openingScene() }
    const shown = CHART_VIEWS.find((each) => each === view) ?? 'smile'
    const chart = named ?? chartsOf(openTab(shown, TABS[shown], scene), scene)[0]
    const drawn = await figure({ chart: chart.id, scene })
    if (isBlank(drawn)) throw new InputError(drawn.notes.join(' '))
    return { text: write(drawn), notes: drawn.notes }
  } catch (error) {
    if (!(error instanceof InputError) || !source) throw error
    throw new InputError(`${source.name}: ${error.message}`)
  }
}

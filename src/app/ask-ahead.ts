import { chartsOf, openTab } from '../charts/chart.ts'
import { draw } from '../charts/draw.ts'
import { SMILE_TABS } from '../charts/smile/tabs.ts'
import { createDriver } from '../compute/driver.ts'
import { viewStore } from '../state/address.ts'
import { awaitsData, withData } from '../state/dataset-store.ts'
import { sceneStore } from '../state/store.ts'
import { firstCurve } from '../ui/first-chart.ts'

const LONGEST_WAIT_MS = 100

/**
 * Has the workers compute the opening view's first chart while React renders the page. A chart asks
 * for its axis and then for its curves, and this settles once it has asked for both.
 */
export async function askAhead(): Promise<void> {
  const { scene } = sceneStore.getState()
  if (viewStore.getState().view !== 'smile' || awaitsData(scene)) return
  const [chart] = chartsOf(openTab('smile', SMILE_TABS, scene), scene)
  const driver = createDriver(() => {})
  void firstCurve.then(driver.stop)
  await new Promise<void>((resolve) => {
    setTimeout(resolve, LONGEST_WAIT_MS)
    driver.run((ask) => (draw(chart, withData(scene), ask), resolve()))
  })
}

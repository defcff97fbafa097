import { createRoot } from 'react-dom/client'
import { App } from './app.tsx'
import { connectShortcuts } from './actions.tsx'
import { askAhead } from './ask-ahead.ts'
import { connectFiles } from './files.ts'
import { workOffline } from '../state/offline.ts'
import { firstChart } from '../ui/first-chart.ts'
import { connectPresenting } from './presenting.ts'
import { connectAddress, viewStore } from '../state/address.ts'
import { connectDatasets } from '../state/datasets.ts'
import { connectTheme } from '../ui/theme.ts'

connectTheme()
connectAddress()
const asked = askAhead()
connectShortcuts()
connectFiles()
connectPresenting()
// The delay leaves the network to what the page still needs. Where a browser refuses, the site
// still works online.
if (import.meta.env.PROD && !viewStore.getState().isEmbedded)
  void firstChart.then(() => setTimeout(() => workOffline().catch(() => {}), 1500))
void connectDatasets()
const root = createRoot(document.getElementById('root')!)
void asked.finally(() => root.render(<App />))

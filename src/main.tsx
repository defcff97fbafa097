import { createRoot } from 'react-dom/client'
import { App } from './app/app.tsx'
import { connectShortcuts } from './app/actions.tsx'
import { connectFiles } from './app/files.ts'
import { workOffline } from './state/offline.ts'
import { firstChart } from './ui/first-chart.ts'
import { connectPresenting } from './app/presenting.ts'
import { connectAddress, viewStore } from './state/address.ts'
import { connectDatasets } from './state/datasets.ts'
import { connectTheme } from './ui/theme.ts'
import './ui/base.css'
import './ui/controls.css'
import './panels/cards/cards.css'
import './panels/sliders/sliders.css'
import './panels/workspace.css'
import './ui/table.css'
import './ui/dialog.css'
import './panels/chart/chart.css'
import './app/app.css'

connectTheme()
connectAddress()
connectShortcuts()
connectFiles()
connectPresenting()
// The delay leaves the network to what the page still needs. Where a browser refuses, the site
// still works online.
if (import.meta.env.PROD && !viewStore.getState().isEmbedded)
  void firstChart.then(() => setTimeout(() => workOffline().catch(() => {}), 1500))
void connectDatasets()
createRoot(document.getElementById('root')!).render(<App />)

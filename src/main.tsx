import { createRoot } from 'react-dom/client'
import { App } from './app/app.tsx'
import { connectShortcuts } from './app/actions.tsx'
import { connectFiles } from './app/files.ts'
import { connectOffline } from './app/offline.ts'
import { connectPresenting } from './app/presenting.ts'
import { connectAddress, viewStore } from './state/address.ts'
import { connectDatasets } from './state/datasets.ts'
import { connectTheme } from './ui/theme.ts'
import './ui/base.css'
import './ui/controls.css'
import './panels/cards/cards.css'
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
if (!viewStore.getState().isEmbedded) connectOffline()
void connectDatasets()
createRoot(document.getElementById('root')!).render(<App />)

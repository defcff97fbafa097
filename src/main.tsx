import { createRoot } from 'react-dom/client'
import { App } from './app/app.tsx'
import { connectShortcuts } from './app/actions.ts'
import { connectFiles } from './app/files.ts'
import { connectAddress } from './scene/address.ts'
import { connectDatasets } from './scene/datasets.ts'
import { connectTheme } from './ui/theme.ts'
import './ui/base.css'
import './ui/controls.css'
import './ui/cards.css'
import './ui/workspace.css'
import './ui/table.css'
import './ui/dialog.css'
import './charts/chart.css'
import './app/app.css'

connectTheme()
connectAddress()
connectShortcuts()
connectFiles()
void connectDatasets()
createRoot(document.getElementById('root')!).render(<App />)

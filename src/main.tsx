import { createRoot } from 'react-dom/client'
import { App } from './app/app.tsx'
import { connectShortcuts } from './app/actions.ts'
import { connectAddress } from './scene/address.ts'
import { connectTheme } from './ui/theme.ts'
import './ui/base.css'
import './ui/controls.css'
import './ui/cards.css'
import './ui/workspace.css'
import './charts/chart.css'
import './app/app.css'

connectTheme()
connectAddress()
connectShortcuts()
createRoot(document.getElementById('root')!).render(<App />)

// A worker needs the page's thread to start, so they start before the page's own code takes it.
import { pool } from './compute/workers.ts'
import './ui/base.css'
import './ui/controls.css'
import './panels/cards/cards.css'
import './panels/cards/model-card.css'
import './panels/sliders/sliders.css'
import './panels/workspace.css'
import './ui/table.css'
import './ui/dialog.css'
import './panels/chart/chart.css'
import './app/app.css'

pool.prepare(2)
import('./app/start.tsx').catch((error) => {
  document.body.textContent = 'Smile Lab did not load. Check the connection and reload.'
  throw error
})

// Everything, in stages. Those that take one core each run side by side.
import { passes } from './passes.js'

const STAGES = [
  ['node scripts/install.js'],
  [
    'npm run lint && npm run lint:unused',
    'npm run format:check && npm run typecheck && npm run build',
    'node scripts/install-browser.js',
  ],
  ['npm run test:unit'],
  ['npx playwright test'],
]

for (const commands of STAGES) {
  if ((await Promise.all(commands.map(passes))).includes(false)) process.exit(1)
}

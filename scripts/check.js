// The quick check between commits: types, and the lint, format and unit tests of what has changed.
import { execSync, spawn } from 'node:child_process'
import { once } from 'node:events'

/** @param {string} command */
async function passes(command) {
  const [status] = await once(spawn(command, { shell: true, stdio: 'inherit' }), 'close')
  return status === 0
}

execSync('node scripts/install.js', { stdio: 'inherit' })
const cache = 'node_modules/.cache'
const results = await Promise.all([
  passes(
    `npx tsc --incremental --tsBuildInfoFile ${cache}/types` +
      ` && npx eslint --max-warnings 0 --cache --cache-location ${cache}/eslint .` +
      ' && npx prettier --check --cache --log-level warn .',
  ),
  passes(`npx vitest run --changed ${process.argv[2] ?? ''} --passWithNoTests`),
])
process.exitCode = results.every(Boolean) ? 0 : 1

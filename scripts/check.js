// The quick check between commits: types, lint, format, and the unit tests that a change can reach.
// It leaves out the browser, and the tests that go through every model or lesson.
import { execSync } from 'node:child_process'
import { passes } from './passes.js'

execSync('node scripts/install.js', { stdio: 'inherit' })
const SLOW = [
  'properties',
  'every-model',
  'monte-carlo',
  'lessons/claims/*',
  'sweep',
  'hard-cases',
  'never-lost',
]
const skipped = SLOW.map((name) => `--exclude "**/${name}.test.ts"`).join(' ')
const isClean = execSync('git status --porcelain').length === 0
const since = process.argv[2] ?? (isClean ? 'HEAD~1' : 'HEAD')
const cache = 'node_modules/.cache'
const results = await Promise.all([
  passes(
    `npx tsc --incremental --tsBuildInfoFile ${cache}/types` +
      ` && npx eslint --max-warnings 0 --cache --cache-location ${cache}/eslint .` +
      ' && npx prettier --check --cache --log-level warn .',
  ),
  passes(`npx vitest run --changed ${since} ${skipped} --passWithNoTests`),
])
process.exitCode = results.every(Boolean) ? 0 : 1

// Installs a Chromium for the browser tests if the machine has none.
import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { findBrowser } from './browser.js'

const APT =
  'apt-get update -qq && apt-get install -y -qq chromium fonts-liberation fonts-dejavu-core'
const PLAYWRIGHT = 'npx playwright install chromium'
const canUseApt = process.getuid?.() === 0 && existsSync('/etc/debian_version')

for (const command of canUseApt ? [APT, PLAYWRIGHT] : [PLAYWRIGHT]) {
  if (findBrowser()) break
  console.log(`No Chromium or Chrome was found. Running: ${command}`)
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' }
  spawnSync(command, { shell: true, stdio: 'inherit', env })
}

if (!findBrowser()) {
  console.error('Chromium could not be installed. Install it or Chrome, or set CHROME_PATH.')
  process.exit(1)
}

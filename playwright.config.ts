import { defineConfig } from '@playwright/test'
import { launchOptions } from './scripts/browser.js'

export default defineConfig({
  testDir: 'e2e',
  fullyParallel: true,
  forbidOnly: true,
  // A test spends a third of its time waiting, so three fill two cores.
  workers: 3,
  timeout: 120_000,
  expect: { timeout: 30_000 },
  reporter: 'dot',
  // A service worker would hide requests from the tests that break them.
  use: {
    actionTimeout: 30_000,
    serviceWorkers: 'block',
    viewport: { width: 1440, height: 900 },
    launchOptions: launchOptions(),
  },
})

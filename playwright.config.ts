import { defineConfig } from '@playwright/test'
import { launchOptions } from './scripts/browser.js'

export default defineConfig({
  testDir: 'e2e',
  fullyParallel: true,
  forbidOnly: true,
  workers: 2,
  timeout: 120_000,
  expect: { timeout: 30_000 },
  reporter: 'dot',
  use: { viewport: { width: 1440, height: 900 }, launchOptions: launchOptions() },
})

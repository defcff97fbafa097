import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { chromium } from '@playwright/test'

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome']

/** @returns {string[]} */
function usualPlaces() {
  const { PATH = '', PROGRAMFILES, LOCALAPPDATA } = process.env
  const windowsFolders = [PROGRAMFILES, process.env['PROGRAMFILES(X86)'], LOCALAPPDATA]
  return [
    ...[...PATH.split(delimiter), '/usr/bin', '/snap/bin'].flatMap((folder) =>
      COMMANDS.map((command) => join(folder, command)),
    ),
    '/opt/google/chrome/chrome',
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    '/Applications/Chromium.app/Contents/MacOS/Chromium',
    ...windowsFolders.flatMap((folder) =>
      folder ? [join(folder, 'Google', 'Chrome', 'Application', 'chrome.exe')] : [],
    ),
    chromium.executablePath(),
  ]
}

/**
 * Chromium or Chrome: the one that CHROME_PATH names, else the first that is installed.
 * @returns {string | undefined}
 */
export function findBrowser() {
  const chosen = process.env.CHROME_PATH
  if (!chosen) return usualPlaces().find((path) => existsSync(path))
  if (!existsSync(chosen)) throw new Error(`CHROME_PATH is ${chosen}, and there is no such file.`)
  return chosen
}

/** Chromium starts its own toolbar's pages for every window, which takes a third of a short test. */
const UNWANTED = [
  ...[
    'InitialWebUI',
    'PreloadTopChromeWebUI',
    'SpareRendererForSitePerProcess',
    'WebUIReloadButton',
  ],
  ...['WebUIOmniboxPopup', 'WebUIOmniboxAimPopup', 'WebUIOmniboxFullPopup'],
  // The list replaces Playwright's, so it repeats those of its entries that matter here.
  ...['HttpsUpgrades', 'MediaRouter', 'OptimizationHints', 'PaintHolding', 'Translate'],
]

/** @returns {import('@playwright/test').LaunchOptions} */
export function launchOptions() {
  // Software WebGL lets the 3D charts draw on a machine with no graphics card.
  const args = [
    '--enable-unsafe-swiftshader',
    '--disable-quic',
    `--disable-features=${UNWANTED.join()}`,
  ]
  return { executablePath: findBrowser(), args }
}

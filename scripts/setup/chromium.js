import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { installFromDebian } from './debian.js'
import { runTool, SetupError } from './project.js'

const ON_PATH = ['chromium', 'chromium-browser', 'google-chrome-stable', 'google-chrome', 'microsoft-edge']
/** The tests take about a sixth less time in it. It has no notifications, so pictures need the whole browser. */
export const HEADLESS_SHELL = 'chromium-headless-shell'

/** @type {(preferred: string[]) => string[]} */
function usualPlaces(preferred) {
  const { PATH = '', PROGRAMFILES, LOCALAPPDATA } = process.env
  const windowsFolders = [PROGRAMFILES, process.env['PROGRAMFILES(X86)'], LOCALAPPDATA].flatMap((path) => path ?? [])
  return [
    ...[...preferred, ...ON_PATH].flatMap((name) => PATH.split(delimiter).map((folder) => join(folder, name))),
    ...['Google Chrome', 'Chromium', 'Microsoft Edge'].map(
      (name) => `/Applications/${name}.app/Contents/MacOS/${name}`,
    ),
    ...['Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe'].flatMap((path) =>
      windowsFolders.map((folder) => join(folder, path)),
    ),
  ]
}

/** @type {(preferred: string[]) => Promise<string | undefined>} */
async function findChromium(preferred) {
  const { chromium } = await import('playwright-core')
  return [chromium.executablePath(), ...usualPlaces(preferred)].find((path) => existsSync(path))
}

/**
 * @param {string[]} preferred programs, named as their Debian packages, to try before a whole browser
 * @returns {Promise<string>} the browser in PARKIET_CHROMIUM, one that is installed, or a new one
 */
export async function ensureChromium(...preferred) {
  const installed = process.env.PARKIET_CHROMIUM || (await findChromium(preferred))
  if (installed) return installed
  console.error('Installing Chromium for the browser tests…')
  if (!installFromDebian(...[...preferred, 'chromium'].map((name) => [name])))
    runTool('playwright-core/cli.js', ['install', '--no-shell', 'chromium'])
  const added = await findChromium(preferred)
  if (added) return added
  throw new SetupError('The browser tests need Chromium or Chrome: install one, or name it in PARKIET_CHROMIUM.')
}

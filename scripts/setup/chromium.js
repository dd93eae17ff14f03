import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { runTool, SetupError } from './project.js'

/** Without the browser's own windows, the tests take about a sixth less time. */
const HEADLESS_SHELL = 'chromium-headless-shell'
const ON_PATH = [
  HEADLESS_SHELL,
  'chromium',
  'chromium-browser',
  'google-chrome-stable',
  'google-chrome',
  'microsoft-edge',
]

/** @returns {string[]} */
function usualPlaces() {
  const { PATH = '', PROGRAMFILES, LOCALAPPDATA } = process.env
  const windowsFolders = [PROGRAMFILES, process.env['PROGRAMFILES(X86)'], LOCALAPPDATA].flatMap((path) => path ?? [])
  return [
    ...ON_PATH.flatMap((name) => PATH.split(delimiter).map((folder) => join(folder, name))),
    ...['Google Chrome', 'Chromium', 'Microsoft Edge'].map(
      (name) => `/Applications/${name}.app/Contents/MacOS/${name}`,
    ),
    ...['Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe'].flatMap((path) =>
      windowsFolders.map((folder) => join(folder, path)),
    ),
  ]
}

/** @returns {Promise<string | undefined>} */
async function findChromium() {
  const { chromium } = await import('playwright-core')
  return [chromium.executablePath(), ...usualPlaces()].find((path) => existsSync(path))
}

/** @returns {boolean} */
function installFromDebian() {
  if (process.getuid?.() !== 0) return false
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' }
  /** @type {(...args: string[]) => boolean} */
  const apt = (...args) => spawnSync('apt-get', args, { env, stdio: ['ignore', 'ignore', 2] }).status === 0
  return (
    apt('update') && [HEADLESS_SHELL, 'chromium'].some((name) => apt('install', '-y', '--no-install-recommends', name))
  )
}

/** @returns {Promise<string>} the browser for the tests: the one in PARKIET_CHROMIUM, one that is installed, or a new one */
export async function ensureChromium() {
  const installed = process.env.PARKIET_CHROMIUM || (await findChromium())
  if (installed) return installed
  console.error('Installing Chromium for the browser tests…')
  if (!installFromDebian()) runTool('playwright-core/cli.js', ['install', '--no-shell', 'chromium'])
  const added = await findChromium()
  if (added) return added
  throw new SetupError('The browser tests need Chromium or Chrome: install one, or name it in PARKIET_CHROMIUM.')
}

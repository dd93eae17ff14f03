import { BrowserWindow, nativeTheme, session } from 'electron'
import { shippedPath } from '#main/locations.ts'
import { DESK_URL, isOurPage } from './pages.ts'
import { log } from './voice.ts'

export const ICON = shippedPath('resources/icons/icon.png')

const PERMISSIONS = ['notifications', 'clipboard-sanitized-write']
/** A page that crashes again as soon as it loads is left for the chair to reload. */
const CRASH_LOOP_MS = 10_000

function limitPermissions(): void {
  const { defaultSession } = session
  const isGranted = (permission: string, url: string): boolean => PERMISSIONS.includes(permission) && isOurPage(url)
  defaultSession.setPermissionCheckHandler((_, permission, origin) => isGranted(permission, origin))
  defaultSession.setPermissionRequestHandler((_, permission, answer, { requestingUrl }) =>
    answer(isGranted(permission, requestingUrl)),
  )
  // The spell checker would download its dictionaries.
  defaultSession.setSpellCheckerEnabled(false)
}

export function createWindow(): BrowserWindow {
  limitPermissions()
  const window = new BrowserWindow({
    width: 1366,
    height: 768,
    minWidth: 1024,
    minHeight: 600,
    title: 'Parkiet',
    icon: ICON,
    // At 1366×768 the desk needs the menu's row; Alt shows it.
    autoHideMenuBar: true,
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#14171c' : '#ffffff',
    webPreferences: {
      preload: shippedPath('out/preload/preload.cjs'),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false,
      backgroundThrottling: false,
    },
  })
  window.maximize()

  const page = window.webContents
  page.setWindowOpenHandler(() => ({ action: 'deny' }))
  page.on('will-navigate', (event) => {
    // A page that reloads itself comes this way too.
    if (event.url.split('#')[0] !== DESK_URL) event.preventDefault()
  })
  page.on('preload-error', (_, path, error) => log(`preload-error: ${path}: ${error.message}`))
  page.on('did-fail-load', (_, code, description, url) => log(`did-fail-load: ${url}: ${description} (${code})`))
  let crashedAt = -Infinity
  page.on('render-process-gone', (_, { reason }) => {
    log(`render-process-gone: ${reason}`)
    if (Date.now() - crashedAt > CRASH_LOOP_MS) setImmediate(() => loadDesk(window))
    crashedAt = Date.now()
  })
  return window
}

function load(window: BrowserWindow, url: string): void {
  // A failure is logged as `did-fail-load`.
  if (!window.isDestroyed()) window.loadURL(url).catch(() => {})
}

export const loadDesk = (window: BrowserWindow): void => load(window, DESK_URL)

/** Only the address's fragment changes, so the page stays, and with it who is signed in. */
export const showVenue = (window: BrowserWindow, id: string): void => load(window, `${DESK_URL}#venue=${id}`)

import { join, resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { app, Notification } from 'electron'
import { shippedPath } from '#main/locations.ts'
import type { DeskService } from '#main/service/desk-service.ts'
import { openWorkstation } from '#main/service/service.ts'
import type { Sentence } from '#shared/text/message.ts'
import { withTerminals } from '../web/terminal-server.ts'
import { declareScheme, servePages } from './pages.ts'
import { Shell, VENUE_EXTENSION } from './shell.ts'
import { DATA_FOLDER, log, showDesk, showFailure, t } from './voice.ts'

const rendererFolder = shippedPath('out/renderer')

/** Given with `--db`, or bare, as the system gives a file that was double-clicked. */
function venueFile(args: string[]): string | undefined {
  const { values, positionals } = parseArgs({ args, options: { db: { type: 'string' } }, strict: false })
  const bare = positionals.find((path) => path.toLowerCase().endsWith(`.${VENUE_EXTENSION}`))
  const file = typeof values.db === 'string' ? values.db : bare
  return file ? resolve(file) : undefined
}

/** Kept, since one that has been collected no longer hears its click. */
let lastNotification: Notification | undefined

/** Only the first line is shown; the rest is for the log. */
function announce(message: Sentence): void {
  log(t(message))
  if (!Notification.isSupported()) return
  lastNotification = new Notification({ title: 'Parkiet', body: t(message).split('\n')[0] })
  lastNotification.on('click', showDesk).show()
}

function openService(file: string | undefined): Promise<DeskService> {
  return openWorkstation({ dataFolder: DATA_FOLDER, file, rendererFolder, log: announce }).then(withTerminals)
}

function start(given: string | undefined): void {
  let file = given
  declareScheme()
  // Windows shows notifications only for the id that the installer registered.
  if (process.platform === 'win32') app.setAppUserModelId('app.parkiet.desk')
  process.stderr.on('error', () => {})
  // Electron's own dialog for this is a blocking one.
  process.on('uncaughtException', (error) => void app.whenReady().then(() => showFailure(error)))

  // A top-level `await` of this would never end.
  const started = app
    .whenReady()
    .then(async () => {
      servePages(rendererFolder)
      const first = file
      return new Shell(openService, await openService(first), first)
    })
    .catch((error: unknown) => showFailure(error).then(() => app.exit(2)))

  // macOS names the file in an event, which at a cold start comes before the app is ready.
  app.on('open-file', (event, path) => {
    event.preventDefault()
    file = path
    void started.then((shell) => shell?.open(path))
  })
  // The second copy's own reading of its arguments, since Chromium reorders those that it passes on.
  app.on('second-instance', (_event, _args, _folder, data) => {
    void started.then((shell) => shell?.open((data as { file?: string } | null)?.file))
  })
}

// The lock lives in `userData`, so each PARKIET_HOME is a workstation of its own.
if (process.env.PARKIET_HOME) app.setPath('userData', join(DATA_FOLDER, 'window'))
const file = venueFile(process.argv.slice(1))
if (app.requestSingleInstanceLock(file ? { file } : {})) start(file)
else app.quit()

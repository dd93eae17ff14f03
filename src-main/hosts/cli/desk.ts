import { once } from 'node:events'
import { resolve } from 'node:path'
import open from 'open'
import { shippedPath } from '#main/locations.ts'
import { openWorkstation } from '#main/service/service.ts'
import { m } from '#shared/text/message.ts'
import { dataFolder } from '../data-folder.ts'
import { withTerminals } from '../web/terminal-server.ts'
import { deskToken } from '../web/token.ts'
import { startWebHost } from '../web/web-host.ts'
import type { Terminal } from './terminal.ts'
import { hasDisplay, runWindow } from './window.ts'

export interface DeskOptions {
  db?: string
  browser?: boolean
  port?: number
  open: boolean
}

const HOW_TO_STOP = m(
  'The desk runs for as long as this program does; Ctrl+C stops it.',
  'Pulpit działa, dopóki działa ten program; Ctrl+C go zatrzymuje.',
)

function stopSignal(): AbortSignal {
  const stop = new AbortController()
  // Not `once`: a terminal's Ctrl+C comes both directly and through the launcher, and must not cut the closing short.
  for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(name, () => stop.abort())
  return stop.signal
}

async function serve(options: DeskOptions, terminal: Terminal, stop: AbortSignal): Promise<void> {
  const folder = dataFolder()
  const rendererFolder = shippedPath('out/renderer')
  const host = await startWebHost({
    port: options.port,
    token: deskToken(folder),
    rendererFolder,
    openService: () =>
      openWorkstation({ dataFolder: folder, file: options.db, rendererFolder, log: terminal.tell }).then(withTerminals),
  })
  // Scripts read this line, so it is the same in both languages.
  terminal.print(`Desk: ${host.url}`)
  if (process.stderr.isTTY) terminal.tell(HOW_TO_STOP)
  // The address is printed already, so a browser that does not open costs only a click.
  if (options.open && hasDisplay()) open(host.url).catch(() => {})
  if (!stop.aborted) await once(stop, 'abort')
  await host.close()
}

export async function openDesk(given: DeskOptions, terminal: Terminal): Promise<void> {
  const options = { ...given, db: given.db && resolve(given.db) }
  const stop = stopSignal()
  if (!options.browser && options.open && options.port === undefined) {
    const obstacle = await runWindow(options.db, terminal, stop)
    if (!obstacle) return
    terminal.tell(obstacle)
  }
  await serve(options, terminal, stop)
}

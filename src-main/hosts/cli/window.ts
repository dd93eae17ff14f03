import { spawn } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { shippedPath } from '#main/locations.ts'
import { m, type Message } from '#shared/text/message.ts'
import type { Terminal } from './terminal.ts'

const NO_DISPLAY = m(
  'There is no display for a window, so the desk is served to the browser.',
  'Brak ekranu, na którym można otworzyć okno, więc pulpit działa w przeglądarce.',
)
const NO_ELECTRON = m(
  'Electron, which draws the window, is not available here, so the desk is served to the browser.',
  'Electron, który wyświetla okno, nie jest tu dostępny, więc pulpit działa w przeglądarce.',
)
const WINDOW_FAILED = m(
  'The window failed, so the desk is served to the browser.',
  'Okno przestało działać, więc pulpit działa w przeglądarce.',
)

const project = join(shippedPath('out/main'), '..', '..')

/** The installers' `parkiet` command runs on the app's own Electron. */
const isInstalledApp = process.versions.electron !== undefined
/** How long the window may take to close its venue before it is ended by force. */
const CLOSING_MS = 30_000

export function hasDisplay(): boolean {
  const { DISPLAY, WAYLAND_DISPLAY } = process.env
  return process.platform === 'win32' || process.platform === 'darwin' || Boolean(DISPLAY || WAYLAND_DISPLAY)
}

/** Found by hand, because loading the `electron` package would start its download. */
export function electronBinary(): string | undefined {
  if (isInstalledApp) return process.execPath
  const folder = join(project, 'node_modules', 'electron')
  const pointer = join(folder, 'path.txt')
  const binary = existsSync(pointer) ? join(folder, 'dist', readFileSync(pointer, 'utf8')) : undefined
  return binary && existsSync(binary) ? binary : undefined
}

/** Shows the desk in its window until that quits. If it cannot, returns what to tell the user. */
export async function runWindow(
  file: string | undefined,
  { language }: Terminal,
  stop: AbortSignal,
  binary = electronBinary(),
): Promise<Message | undefined> {
  if (!hasDisplay()) return NO_DISPLAY
  if (!binary) return NO_ELECTRON
  // Editors' terminals set this, and it would turn Electron into plain Node.
  const { ELECTRON_RUN_AS_NODE: _, ...env } = process.env
  const args = [...(isInstalledApp ? [] : [project]), `--lang=${language}`, ...(file ? [`--db=${file}`] : [])]
  const child = spawn(binary, args, { env, stdio: ['inherit', 'inherit', 'inherit', 'ipc'] })
  // On Windows any signal kills outright, which the venue would record as a crash. The shell quits on this instead.
  stop.addEventListener('abort', () => {
    if (child.connected) child.disconnect()
    setTimeout(() => child.kill('SIGKILL'), CLOSING_MS).unref()
  })
  const code = await new Promise((resolve) => child.on('error', resolve).on('exit', resolve))
  if (code === 2) process.exitCode = 2
  return code === 0 || code === 2 || stop.aborted ? undefined : WINDOW_FAILED
}

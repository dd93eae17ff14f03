import { appendFileSync, mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { app, BrowserWindow, dialog, type MessageBoxOptions, type MessageBoxReturnValue } from 'electron'
import { Problem } from '#shared/problem.ts'
import { m, type Message, type Sentence } from '#shared/text/message.ts'
import { translate, type Values } from '#shared/text/translate.ts'
import { dataFolder } from '../data-folder.ts'
import { systemLanguage } from '../system-language.ts'

/** Found once, since on Windows the search may touch a share. */
export const DATA_FOLDER = dataFolder()

const FAILED = m('That did not work: {cause}', 'Nie udało się: {cause}')
const CANCEL = m('Cancel', 'Anuluj')

export function t(message: Message | Sentence, values?: Values): string {
  return translate(systemLanguage(app.getLocale()), message, values)
}

/** An installed app has no terminal, so the line also goes to a file. */
export function log(line: string): void {
  process.stderr.write(`${line}\n`)
  try {
    mkdirSync(DATA_FOLDER, { recursive: true, mode: 0o700 })
    appendFileSync(join(DATA_FOLDER, 'window.log'), `${new Date().toISOString()} ${line}\n`)
  } catch {
    // A full disk is often the very thing being logged.
  }
}

/** Brings the window back from the tray or the taskbar. There is none until a venue has opened. */
export function showDesk(): BrowserWindow | undefined {
  const [window] = BrowserWindow.getAllWindows()
  if (window?.isMinimized()) window.restore()
  window?.show()
  return window
}

/** A blocking dialog would stop the market, and on macOS a message box blocks unless a shown window is its parent. */
function messageBox(options: MessageBoxOptions): Promise<MessageBoxReturnValue> {
  const window = showDesk()
  return window ? dialog.showMessageBox(window, options) : dialog.showMessageBox(options)
}

export async function showFailure(error: unknown): Promise<void> {
  const cause = error instanceof Error ? error.message : String(error)
  const message = error instanceof Problem ? t(error.sentence) : t(FAILED, { cause })
  log(error instanceof Error && !(error instanceof Problem) ? (error.stack ?? message) : message)
  await messageBox({ type: 'error', title: 'Parkiet', message })
}

/** Enter and Escape both cancel. */
export async function confirm(question: Message, consequence: Message, action: Message): Promise<boolean> {
  const { response } = await messageBox({
    type: 'warning',
    title: 'Parkiet',
    message: t(question),
    detail: t(consequence),
    buttons: [t(CANCEL), t(action)],
    defaultId: 0,
    cancelId: 0,
    noLink: true,
  })
  return response === 1
}

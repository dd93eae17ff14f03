import { ipcMain, type BrowserWindow, type IpcMainEvent, type IpcMainInvokeEvent } from 'electron'
import type { DeskService } from '#main/service/desk-service.ts'
import { connectDesk, type TextLink } from '../frames.ts'
import { CHANNELS } from './channels.ts'
import { chooseFolder, openFile, saveFile } from './files.ts'
import { isOurPage } from './pages.ts'
import { showDesk, showFailure } from './voice.ts'

/** The main process's end of the preload's bridge. `service` gives nothing while venues are being opened or closed. */
export function serveBridge(window: BrowserWindow, service: () => DeskService | undefined): void {
  const contents = window.webContents
  const isDesk = ({ sender, senderFrame }: IpcMainEvent | IpcMainInvokeEvent): boolean =>
    sender === contents && senderFrame?.parent === null && isOurPage(senderFrame.url)

  let current: { page: string; link: TextLink } | undefined
  const disconnect = (): void => {
    current?.link.close()
    current = undefined
  }
  contents.on('render-process-gone', disconnect)
  ipcMain.on(CHANNELS.message, (event, page: unknown, text: unknown) => {
    const open = service()
    if (!open || !isDesk(event) || typeof page !== 'string' || typeof text !== 'string') return
    if (current?.page !== page) {
      disconnect()
      const link = connectDesk(open, (answer) => {
        if (!contents.isDestroyed()) contents.send(CHANNELS.message, page, answer)
      })
      current = { page, link }
    }
    current.link.receive(text)
  })

  ipcMain.on(CHANNELS.showWindow, (event) => isDesk(event) && showDesk())

  /** A thrown error would lose its words on the way, so a failure is shown here and the page gets `otherwise`. */
  const handle = <Result>(channel: string, action: (file: unknown) => Promise<Result>, otherwise: Result): void =>
    ipcMain.handle(channel, (event, file: unknown) =>
      isDesk(event) ? action(file).catch((error: unknown) => showFailure(error).then(() => otherwise)) : otherwise,
    )
  handle(CHANNELS.saveFile, (file) => saveFile(window, file), false)
  handle(CHANNELS.openFile, openFile, undefined)
  handle(CHANNELS.chooseFolder, () => chooseFolder(window), null)
}

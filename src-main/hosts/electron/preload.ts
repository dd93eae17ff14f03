import { contextBridge, ipcRenderer } from 'electron'
import type { ServerMessage, ShellBridge } from '#shared/api/protocol.ts'
import { CHANNELS } from './channels.ts'

/** A reloaded page numbers its calls from the start again, so it must not get answers meant for the one before. */
const page = crypto.randomUUID()

const bridge: ShellBridge = {
  send: (message) => ipcRenderer.send(CHANNELS.message, page, JSON.stringify(message)),
  onMessage(listener) {
    const receive = (_: unknown, addressee: string, text: string): void => {
      if (addressee === page) listener(JSON.parse(text) as ServerMessage)
    }
    ipcRenderer.on(CHANNELS.message, receive)
    return () => void ipcRenderer.removeListener(CHANNELS.message, receive)
  },
  saveFile: (file) => ipcRenderer.invoke(CHANNELS.saveFile, file),
  openFile: (file) => ipcRenderer.invoke(CHANNELS.openFile, file),
  chooseFolder: () => ipcRenderer.invoke(CHANNELS.chooseFolder),
  showWindow: () => ipcRenderer.send(CHANNELS.showWindow),
}

contextBridge.exposeInMainWorld('parkiet', bridge)

import { app, Menu, nativeImage, Tray, type BrowserWindow, type MenuItemConstructorOptions as Item } from 'electron'
import { m, type Message } from '#shared/text/message.ts'
import { t } from './voice.ts'
import { ICON } from './window.ts'

export interface MenuActions {
  show(): void
  chooseVenue(): void
}

const IN_THE_TRAY = m('Parkiet: the live venue is running', 'Parkiet: giełda działa')

const role = (name: Item['role'], label: Message): Item => ({ role: name, label: t(label) })
const separator: Item = { type: 'separator' }
const quit = (): Item => ({
  label: t(m('Quit Parkiet', 'Zakończ Parkiet')),
  accelerator: 'CommandOrControl+Q',
  click: () => app.quit(),
})

const clipboardItems = (): Record<'cut' | 'copy' | 'paste' | 'selectAll', Item> => ({
  cut: role('cut', m('Cut', 'Wytnij')),
  copy: role('copy', m('Copy', 'Kopiuj')),
  paste: role('paste', m('Paste', 'Wklej')),
  selectAll: role('selectAll', m('Select all', 'Zaznacz wszystko')),
})

/** Electron has none of its own. */
export function serveContextMenu(window: BrowserWindow): void {
  window.webContents.on('context-menu', (_, { isEditable, selectionText, editFlags }) => {
    const { cut, copy, paste, selectAll } = clipboardItems()
    const inField = [
      { ...cut, enabled: editFlags.canCut },
      { ...copy, enabled: editFlags.canCopy },
      { ...paste, enabled: editFlags.canPaste },
      selectAll,
    ]
    if (isEditable || selectionText) Menu.buildFromTemplate(isEditable ? inField : [copy]).popup({ window })
  })
}

export function setMenu({ chooseVenue }: MenuActions): void {
  const program: Item[] = [
    { label: t(m('Open a venue file…', 'Otwórz plik giełdy…')), accelerator: 'CommandOrControl+O', click: chooseVenue },
    role('about', m('About Parkiet', 'O programie')),
    separator,
    role('close', m('Close the window', 'Zamknij okno')),
    quit(),
  ]
  // On macOS the editing keys work only if a menu has them.
  const edit = [
    role('undo', m('Undo', 'Cofnij')),
    role('redo', m('Redo', 'Ponów')),
    separator,
    ...Object.values(clipboardItems()),
  ]
  const view = [
    role('zoomIn', m('Zoom in', 'Powiększ')),
    role('zoomOut', m('Zoom out', 'Pomniejsz')),
    role('resetZoom', m('Actual size', 'Rozmiar rzeczywisty')),
    role('togglefullscreen', m('Full screen', 'Pełny ekran')),
    separator,
    role('reload', m('Reload the desk', 'Odśwież pulpit')),
  ]
  Menu.setApplicationMenu(
    Menu.buildFromTemplate([
      { label: 'Parkiet', submenu: program },
      { label: t(m('Edit', 'Edycja')), submenu: edit },
      { label: t(m('View', 'Widok')), submenu: view },
    ]),
  )
}

export function createTray({ show }: MenuActions): Tray {
  const size = process.platform === 'darwin' ? 18 : 32
  const tray = new Tray(nativeImage.createFromPath(ICON).resize({ width: size, height: size }))
  tray.setToolTip(t(IN_THE_TRAY))
  tray.setContextMenu(Menu.buildFromTemplate([{ label: t(m('Show the desk', 'Pokaż pulpit')), click: show }, quit()]))
  tray.on('click', show)
  return tray
}

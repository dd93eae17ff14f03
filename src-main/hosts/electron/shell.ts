import { app, dialog, powerMonitor, powerSaveBlocker, type BrowserWindow, type Tray } from 'electron'
import type { DeskService } from '#main/service/desk-service.ts'
import { m, type Message } from '#shared/text/message.ts'
import { serveBridge } from './bridge.ts'
import { createTray, serveContextMenu, setMenu } from './menus.ts'
import { confirm, showDesk, showFailure, t } from './voice.ts'
import { createWindow, loadDesk, showVenue } from './window.ts'

export const VENUE_EXTENSION = 'parkiet'
const WATCH_MS = 5000

const LIVE = m('The live venue is running.', 'Giełda działa w trybie rzeczywistym.')
const IF_QUITTING = m(
  'If you quit, members cannot trade until Parkiet is started again. Everything recorded so far is safe.',
  'Jeśli zakończysz program, członkowie nie będą mogli handlować do jego ponownego uruchomienia. Wszystkie dotychczasowe zapisy są bezpieczne.',
)
const IF_SWITCHING = m(
  'Opening another file closes it and disconnects the members. Everything recorded so far is safe.',
  'Otwarcie innego pliku zamknie ją i rozłączy członków. Wszystkie dotychczasowe zapisy są bezpieczne.',
)
const QUIT = m('Quit', 'Zakończ')
const OPEN = m('Open the file', 'Otwórz plik')
const VENUE_FILES = m('Parkiet venues', 'Pliki giełdy Parkiet')
const ALL_FILES = m('All files', 'Wszystkie pliki')

type OpenService = (file: string | undefined) => Promise<DeskService>

/** The app's life: one window on one service, which a live venue keeps running when the window is closed. */
export class Shell {
  readonly #openService: OpenService
  readonly #window: BrowserWindow
  #service: DeskService | undefined
  #file: string | undefined
  #whileLive: { tray: Tray; blocker: number } | undefined
  /** Opening and closing take turns, so that two services never hold a file at once. */
  #turn: Promise<void> = Promise.resolve()
  #asking = false
  #stopped = false

  constructor(openService: OpenService, service: DeskService, file: string | undefined) {
    this.#openService = openService
    this.#service = service
    this.#file = file
    this.#window = createWindow()
    serveBridge(this.#window, () => this.#service)
    setMenu(this)
    serveContextMenu(this.#window)

    this.#window.on('close', (event) => {
      if (this.#stopped) return
      event.preventDefault()
      // Hidden, not closed: the page still sounds its alerts.
      if (this.#watchLive()) this.#window.hide()
      else this.#stop()
    })
    app.on('before-quit', (event) => {
      if (this.#stopped) return
      event.preventDefault()
      void this.#mayInterrupt(IF_QUITTING, QUIT).then((yes) => yes && this.#stop())
    })
    app.on('activate', this.show)
    // The system does not wait for an answer, and Windows sends no `before-quit`.
    this.#window.on('session-end', () => this.#stop())
    powerMonitor.on('shutdown', () => this.#stop())
    for (const signal of ['SIGINT', 'SIGTERM', 'disconnect']) process.on(signal, () => this.#stop())
    // The command line that started the window may have let go of it already.
    if (process.send && !process.connected) this.#stop()
    powerMonitor.on('resume', () => this.#service?.catchUp())

    setInterval(() => this.#watchLive(), WATCH_MS).unref()
    this.#watchLive()
    loadDesk(this.#window)
  }

  readonly show = (): void => void showDesk()

  readonly chooseVenue = (): void => {
    const filters = [
      { name: t(VENUE_FILES), extensions: [VENUE_EXTENSION] },
      { name: t(ALL_FILES), extensions: ['*'] },
    ]
    this.show()
    void dialog
      .showOpenDialog(this.#window, { filters, properties: ['openFile'] })
      .then(({ filePaths: [file] }) => this.open(file))
  }

  /** Shows the desk, on `file` if one is given. A copy opens beside a live venue. If a file cannot be opened, what was open comes back. */
  async open(file: string | undefined): Promise<void> {
    this.show()
    if (!file || file === this.#file) return
    try {
      const beside = this.#service?.hasLiveVenue() && (await this.#service.openBeside(file))
      if (beside) return showVenue(this.#window, beside)
    } catch (error) {
      return this.#service && showFailure(error)
    }
    if (!(await this.#mayInterrupt(IF_SWITCHING, OPEN))) return
    this.#inTurn(async () => {
      await this.#closeService()
      try {
        this.#service = await this.#openService(file)
        this.#file = file
      } catch (error) {
        void showFailure(error)
        this.#service = await this.#openService(this.#file)
      }
      loadDesk(this.#window)
    })
  }

  #stop(): void {
    this.#inTurn(async () => {
      await this.#closeService()
      this.#stopped = true
      app.quit()
    })
  }

  #inTurn(step: () => Promise<void>): void {
    this.#turn = this.#turn
      .then(() => (this.#stopped ? undefined : step()))
      .catch((error: unknown) => showFailure(error).then(() => app.exit(2)))
  }

  async #closeService(): Promise<void> {
    const service = this.#service
    this.#service = undefined
    await service?.close()
  }

  async #mayInterrupt(consequence: Message, action: Message): Promise<boolean> {
    if (!this.#service?.hasLiveVenue()) return true
    if (this.#asking) return false
    this.#asking = true
    return confirm(LIVE, consequence, action).finally(() => (this.#asking = false))
  }

  /** A live venue has an icon in the tray, and keeps the computer awake. */
  #watchLive(): boolean {
    const live = this.#service?.hasLiveVenue() ?? false
    if (live) {
      this.#whileLive ??= { tray: createTray(this), blocker: powerSaveBlocker.start('prevent-app-suspension') }
    } else if (this.#whileLive) {
      this.#whileLive.tray.destroy()
      powerSaveBlocker.stop(this.#whileLive.blocker)
      this.#whileLive = undefined
    }
    return live
  }
}

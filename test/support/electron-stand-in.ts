import { EventEmitter } from 'node:events'
import { readFile } from 'node:fs/promises'
import { extname } from 'node:path'
import { onTestFinished, vi } from 'vitest'

type Listener = (...args: unknown[]) => unknown

const MEDIA_TYPES: Record<string, string> = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' }
const PROCESS_EVENTS = ['SIGINT', 'SIGTERM', 'uncaughtException'] as const

/** Emits an event that can be prevented, and says whether it went ahead. */
export function emitPreventable(emitter: EventEmitter, name: string, fields = {}, ...args: unknown[]): boolean {
  let prevented = false
  emitter.emit(name, { ...fields, preventDefault: () => (prevented = true) }, ...args)
  return !prevented
}

/**
 * A STAND-IN for Electron, written from its documentation. It shows that the shell's own logic holds together, and
 * nothing about the real thing. Whatever crosses between the processes goes through `structuredClone`.
 */
export function electronStandIn(temp: string) {
  const ready = Promise.withResolvers<void>()
  const windows: BrowserWindow[] = []
  const trays: Tray[] = []
  const handlers = new Map<string, Listener>()
  const state = { exitCode: undefined as number | undefined, blockers: new Set<number>(), isReady: false }

  class BrowserWindow extends EventEmitter {
    readonly options: { icon: string; webPreferences: { preload: string } }
    readonly webContents = Object.assign(new EventEmitter(), {
      renderer: new EventEmitter(),
      setWindowOpenHandler: vi.fn(),
      isDestroyed: () => false,
      send: (channel: string, ...args: unknown[]) => {
        const copy = structuredClone(args)
        setImmediate(() => this.webContents.renderer.emit(channel, {}, ...copy))
      },
    })
    visible = true
    loadURL = vi.fn(async (_url: string) => {})
    maximize = vi.fn()
    isDestroyed = () => false
    isMinimized = () => false
    show = () => (this.visible = true)
    hide = () => (this.visible = false)

    constructor(options: BrowserWindow['options']) {
      super()
      if (!state.isReady) throw new Error('Cannot create BrowserWindow before app is ready')
      this.options = options
      windows.push(this)
    }
  }

  class Tray extends EventEmitter {
    setToolTip = vi.fn()
    setContextMenu = vi.fn()
    destroy = () => trays.splice(trays.indexOf(this), 1)

    constructor() {
      super()
      trays.push(this)
    }
  }

  const app = Object.assign(new EventEmitter(), {
    whenReady: () => ready.promise,
    requestSingleInstanceLock: vi.fn(() => true),
    getLocale: vi.fn(() => 'en-GB'),
    getPath: () => temp,
    setPath: vi.fn(),
    setAppUserModelId: vi.fn(),
    exit: (code: number) => void (state.exitCode ??= code),
    quit(): void {
      const agreed = emitPreventable(app, 'before-quit') && windows.every((window) => emitPreventable(window, 'close'))
      if (agreed) state.exitCode ??= 0
    },
  })

  const main = {
    app,
    BrowserWindow,
    Tray,
    ipcMain: Object.assign(new EventEmitter(), { handle: handlers.set.bind(handlers) }),
    dialog: {
      showMessageBox: vi.fn(async () => ({ response: 0 })),
      showSaveDialog: vi.fn(async () => ({ canceled: true, filePath: '' })),
      showOpenDialog: vi.fn(async () => ({ canceled: true, filePaths: [] })),
    },
    protocol: {
      registerSchemesAsPrivileged: vi.fn(() => {
        if (state.isReady) throw new Error('registerSchemesAsPrivileged should be called before app is ready')
      }),
      handle: handlers.set.bind(handlers),
    },
    net: {
      fetch: async (url: string) =>
        new Response(await readFile(new URL(url)), { headers: { 'content-type': MEDIA_TYPES[extname(url)] ?? '' } }),
    },
    session: {
      defaultSession: {
        setPermissionCheckHandler: vi.fn(),
        setPermissionRequestHandler: vi.fn(),
        setSpellCheckerEnabled: vi.fn(),
      },
    },
    shell: { openPath: vi.fn(async () => '') },
    Menu: { buildFromTemplate: (template: unknown) => template, setApplicationMenu: vi.fn() },
    Notification: { isSupported: () => false },
    nativeImage: { createFromPath: () => ({ resize: () => ({}) }) },
    nativeTheme: { shouldUseDarkColors: false },
    powerMonitor: new EventEmitter(),
    powerSaveBlocker: { start: () => state.blockers.add(1).size, stop: (id: number) => state.blockers.delete(id) },
  }

  /** What a preload gets as `electron` in a page newly loaded from `url`; `exposed` is what it then gives the page. */
  function renderer(url?: string) {
    const { webContents, loadURL } = windows[0]!
    const event = { sender: webContents, senderFrame: { parent: null, url: url ?? loadURL.mock.lastCall?.[0] } }
    const exposed: Record<string, unknown> = {}
    const ipcRenderer = {
      on: webContents.renderer.on.bind(webContents.renderer),
      removeListener: webContents.renderer.removeListener.bind(webContents.renderer),
      send(channel: string, ...args: unknown[]) {
        const copy = structuredClone(args)
        setImmediate(() => main.ipcMain.emit(channel, event, ...copy))
      },
      invoke: async (channel: string, ...args: unknown[]) =>
        structuredClone(await handlers.get(channel)!(event, ...structuredClone(args))),
    }
    const contextBridge = { exposeInMainWorld: (name: string, api: unknown) => (exposed[name] = api) }
    return { electron: { ipcRenderer, contextBridge }, exposed }
  }

  const emitter: EventEmitter = process
  const before = new Set(PROCESS_EVENTS.flatMap((name) => emitter.listeners(name)))
  onTestFinished(() => {
    for (const name of PROCESS_EVENTS) {
      for (const listener of emitter.listeners(name)) if (!before.has(listener)) emitter.off(name, listener as Listener)
    }
  })

  return {
    main,
    renderer,
    windows,
    trays,
    state,
    becomeReady() {
      state.isReady = true
      ready.resolve()
    },
    fetch: (url: string) => handlers.get(new URL(url).protocol.slice(0, -1))!({ url }) as Promise<Response>,
  }
}

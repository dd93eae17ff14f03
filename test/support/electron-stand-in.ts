import { EventEmitter } from 'node:events'
import { readFile } from 'node:fs/promises'
import { extname } from 'node:path'
import { expect, onTestFinished, vi } from 'vitest'

type Listener = (...args: unknown[]) => unknown

const MEDIA_TYPES: Record<string, string> = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' }
const PROCESS_EVENTS = ['SIGINT', 'SIGTERM', 'disconnect', 'uncaughtException'] as const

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
  const state = {
    exitCode: undefined as number | undefined,
    blockers: new Set<number>(),
    isReady: false,
    blockedBy: [] as string[],
  }
  const popups: unknown[] = []
  const notifications: Notification[] = []
  const answer = vi.fn((_options: { message: string }) => ({ response: 0 }))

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
    static getAllWindows = () => windows
    visible = true
    minimized = false
    loadURL = vi.fn(async (_url: string) => {})
    maximize = vi.fn()
    isDestroyed = () => false
    isMinimized = () => this.minimized
    restore = () => (this.minimized = false)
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

  class Notification extends EventEmitter {
    static isSupported = () => true
    readonly body: string
    show = () => notifications.push(this)

    constructor({ body }: { body: string }) {
      super()
      this.body = body
    }
  }

  /** As on macOS, where a box that is not attached to a shown window stops the whole process until it is answered. */
  async function showMessageBox(...args: [BrowserWindow, { message: string }] | [{ message: string }]) {
    const [parent, options] = args.length === 2 ? args : [undefined, args[0]]
    if (!parent?.visible || parent.minimized) state.blockedBy.push(options.message)
    return answer(options)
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
      showMessageBox,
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
    Menu: {
      buildFromTemplate: (template: unknown) => ({ popup: () => popups.push(template) }),
      setApplicationMenu: vi.fn(),
    },
    Notification,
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
    if (windows.length > 0) expect(state.blockedBy, 'dialogs that would stop the market').toEqual([])
    for (const name of PROCESS_EVENTS) {
      for (const listener of emitter.listeners(name)) if (!before.has(listener)) emitter.off(name, listener as Listener)
    }
  })

  return {
    main,
    renderer,
    windows,
    trays,
    popups,
    notifications,
    answer,
    state,
    becomeReady() {
      state.isReady = true
      ready.resolve()
    },
    fetch: (url: string) => handlers.get(new URL(url).protocol.slice(0, -1))!({ url }) as Promise<Response>,
  }
}

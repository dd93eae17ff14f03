// The shell's source against a stand-in for Electron, and a service that only echoes.
import { existsSync, readFileSync } from 'node:fs'
import { basename, dirname, join, resolve } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { m } from '#shared/text/message.ts'
import { EchoService } from '#test/support/echo-service.ts'
import { electronStandIn, emitPreventable } from '#test/support/electron-stand-in.ts'
import { tempFolder } from '#test/support/temp.ts'

const PAPER = { name: 'wyniki.pdf', mediaType: 'application/pdf', base64: btoa('%PDF') }

async function launch({ args = [], live = false, beforeStart = () => {}, beforeReady = () => {} } = {}) {
  const folder = tempFolder()
  const standIn = electronStandIn(folder)
  const electron = standIn.main
  const services = []
  vi.resetModules()
  const { Problem } = await import('#shared/problem.ts')
  vi.doMock('electron', () => electron)
  vi.doMock('#main/hosts/web/terminal-server.ts', () => ({ withTerminals: (service) => service }))
  vi.doMock('#main/service/service.ts', () => ({
    async openWorkstation({ file, log }) {
      if (file?.includes('broken')) throw new Problem(m('That is no venue.', 'To nie giełda.'))
      services.push(Object.assign(new EchoService(), { file, live, log }))
      return services.at(-1)
    },
  }))
  vi.stubEnv('PARKIET_HOME', folder)
  vi.spyOn(process.stderr, 'write').mockReturnValue(true)
  const { argv } = process
  process.argv = ['electron', '.', ...args]
  onTestFinished(() => {
    process.argv = argv
    vi.restoreAllMocks()
    vi.unstubAllEnvs()
  })
  beforeStart(electron)
  await import('#main/hosts/electron/main.ts')
  beforeReady(electron)
  standIn.becomeReady()
  await vi.waitUntil(() => standIn.windows.length > 0 || standIn.state.exitCode !== undefined, 30_000)

  async function loadPage(url) {
    const renderer = standIn.renderer(url)
    vi.resetModules()
    vi.doMock('electron', () => renderer.electron)
    await import('#main/hosts/electron/preload.ts')
    const heard = []
    const bridge = renderer.exposed.parkiet
    return { bridge, heard, unsubscribe: bridge.onMessage((message) => heard.push(message.result)) }
  }
  const dialogs = () => standIn.answer.mock.calls.map(([{ message }]) => message)
  return { ...standIn, ...electron, window: standIn.windows[0], services, folder, loadPage, dialogs }
}

test('the window is sandboxed, goes nowhere else, and gets only the permissions that it uses', async () => {
  const { window, session } = await launch()
  expect(window.options.webPreferences).toMatchObject({
    sandbox: true,
    contextIsolation: true,
    nodeIntegration: false,
    spellcheck: false,
    backgroundThrottling: false,
  })
  expect(existsSync(window.options.icon)).toBe(true)
  const navigates = (url) => emitPreventable(window.webContents, 'will-navigate', { url })
  expect(['https://other.example/', 'file:///dropped.pdf'].filter(navigates)).toEqual([])
  expect(navigates('parkiet://desk/index.html#/markets')).toBe(true)
  expect(window.webContents.setWindowOpenHandler.mock.lastCall[0]()).toEqual({ action: 'deny' })
  const [granted] = session.defaultSession.setPermissionCheckHandler.mock.lastCall
  expect(granted(null, 'notifications', 'parkiet://desk')).toBe(true)
  expect(granted(null, 'notifications', 'parkiet://desktop')).toBe(false)
  expect(granted(null, 'media', 'parkiet://desk/')).toBe(false)
})

test('a reloaded page starts afresh, and gets no answer meant for the one before', async () => {
  const { loadPage, services } = await launch()
  const first = await loadPage()
  const second = await loadPage()
  first.bridge.send({ id: 1 })
  second.bridge.send({ id: 2 })
  await expect.poll(() => second.heard).toEqual([{ id: 2 }])
  expect(first.heard).toEqual([{ id: 1 }])
  expect(services[0].peers.size).toBe(1)

  const later = []
  second.unsubscribe()
  second.bridge.onMessage((message) => later.push(message.result))
  second.bridge.send({ id: 3 })
  await expect.poll(() => later).toEqual([{ id: 3 }])
  expect(second.heard).toHaveLength(1)
})

test('a page that is not the desk is not heard', async () => {
  const { loadPage, dialog } = await launch()
  const stranger = await loadPage('https://other.example/')
  const desk = await loadPage()
  stranger.bridge.send({ id: 1 })
  desk.bridge.send({ id: 2 })
  await expect.poll(() => desk.heard).toHaveLength(1)
  expect(stranger.heard).toEqual([])
  expect(await stranger.bridge.saveFile(PAPER)).toBe(false)
  expect(dialog.showSaveDialog).not.toHaveBeenCalled()
})

test('a file is saved where the chair says; a cancelled or failed save is false, and the failure is shown', async () => {
  const { loadPage, dialog, dialogs, folder } = await launch()
  const { bridge } = await loadPage()
  expect(await bridge.saveFile(PAPER)).toBe(false)
  expect(await bridge.chooseFolder()).toBe(null)
  const filePath = join(folder, 'saved.pdf')
  dialog.showSaveDialog.mockResolvedValueOnce({ filePath })
  expect(await bridge.saveFile(PAPER)).toBe(true)
  expect(readFileSync(filePath, 'utf8')).toBe('%PDF')
  dialog.showSaveDialog.mockResolvedValueOnce({ filePath: join(folder, 'gone', 'x.pdf') })
  expect(await bridge.saveFile(PAPER)).toBe(false)
  expect(dialogs()).toEqual([expect.stringContaining('x.pdf cannot be written: its folder does not exist')])
})

test('a paper opens in the system’s program, under a safe name; a program does not', async () => {
  const { loadPage, shell, dialogs, folder } = await launch()
  const { bridge } = await loadPage()
  await bridge.openFile({ ...PAPER, name: '../FW/07:17.pdf' })
  await bridge.openFile({ ...PAPER, name: 'scan.pdf.exe' })
  expect(shell.openPath).toHaveBeenCalledOnce()
  const [path] = shell.openPath.mock.lastCall
  expect([dirname(dirname(path)), basename(path)]).toEqual([folder, '..-FW-07-17.pdf'])
  expect(readFileSync(path, 'utf8')).toBe('%PDF')
  expect(dialogs()).toEqual([expect.stringContaining('scan.pdf.exe')])
})

test('closing a rehearsal’s window closes its venue and quits', async () => {
  const { window, services, state, dialogs } = await launch()
  emitPreventable(window, 'close')
  await expect.poll(() => state.exitCode).toBe(0)
  expect(services[0].closed).toBe(1)
  expect(dialogs()).toEqual([])
})

test('a live venue outlasts its window, keeps the computer awake, and quits only when confirmed', async () => {
  const { app, window, services, state, trays, answer, dialogs, powerMonitor } = await launch({ live: true })
  expect(state.blockers.size).toBe(1)
  emitPreventable(window, 'close')
  expect(window.visible).toBe(false)
  trays[0].emit('click')
  expect(window.visible).toBe(true)
  powerMonitor.emit('resume')
  expect(services[0].caughtUp).toBe(1)

  emitPreventable(window, 'close')
  app.quit()
  await new Promise(setImmediate)
  expect([dialogs(), state.exitCode, services[0].closed]).toEqual([['The live venue is running.'], undefined, 0])
  answer.mockReturnValueOnce({ response: 1 })
  app.quit()
  await expect.poll(() => state.exitCode).toBe(0)
  expect(services[0].closed).toBe(1)
})

test('when Windows shuts down, a live venue is closed without a question', async () => {
  const { window, services, dialogs } = await launch({ live: true })
  window.emit('session-end')
  await expect.poll(() => services[0].closed).toBe(1)
  expect(dialogs()).toEqual([])
})

test('when the command line lets go, as on Ctrl+C, a live venue is closed in good order', async () => {
  const before = new Set(process.listeners('disconnect'))
  const { services, state, dialogs } = await launch({ live: true })
  for (const listener of process.listeners('disconnect')) if (!before.has(listener)) listener()
  await expect.poll(() => state.exitCode).toBe(0)
  expect([services[0].closed, dialogs()]).toEqual([1, []])
})

test('a click on a notification brings the desk back from the tray, whichever process raised it', async () => {
  const { window, loadPage, services, notifications, folder } = await launch({ live: true })
  const [stranger, desk] = [await loadPage('https://other.example/'), await loadPage()]
  emitPreventable(window, 'close')
  window.minimized = true
  stranger.bridge.showWindow()
  await new Promise(setImmediate)
  expect(window.visible).toBe(false)
  desk.bridge.showWindow()
  await expect.poll(() => [window.visible, window.minimized]).toEqual([true, false])

  emitPreventable(window, 'close')
  services[0].log({ finished: { en: 'A fault.\n  at a stack', pl: '' } })
  notifications[0].emit('click')
  expect([notifications[0].body, window.visible]).toEqual(['A fault.', true])
  expect(readFileSync(join(folder, 'window.log'), 'utf8')).toContain('A fault.\n  at a stack')
})

test('a right click offers cut, copy and paste in a field, copy on a selection, and otherwise nothing', async () => {
  const { window, popups } = await launch()
  const editFlags = { canCut: false, canCopy: false, canPaste: true }
  for (const where of [{ isEditable: true }, { selectionText: '25,40' }, {}])
    window.webContents.emit('context-menu', {}, { isEditable: false, selectionText: '', editFlags, ...where })
  const shown = popups.map((menu) => menu.map(({ role, enabled = true }) => (enabled ? role : `(${role})`)))
  expect(shown).toEqual([['(cut)', '(copy)', 'paste', 'selectAll'], ['copy']])
})

test('a second copy hands over its file and opens no store', async () => {
  const beforeStart = ({ app }) => app.requestSingleInstanceLock.mockReturnValue(false)
  const { app, services, state } = await launch({ args: ['b.parkiet'], beforeStart })
  expect(app.requestSingleInstanceLock).toHaveBeenCalledWith({ file: resolve('b.parkiet') })
  expect([services, state.exitCode]).toEqual([[], 0])
})

test.each([
  [['--db', 'a.db'], 'a.db'],
  [['--lang=pl', '--db=a b.db'], 'a b.db'],
  [['--no-sandbox', 'Giełda.PARKIET'], 'Giełda.PARKIET'],
])('the arguments %j open %s', async (args, file) => {
  const { services } = await launch({ args })
  expect(services).toMatchObject([{ file: resolve(file) }])
})

test('a file that macOS names before the app is ready is the first to open', async () => {
  const beforeReady = ({ app }) => emitPreventable(app, 'open-file', {}, '/venues/a.parkiet')
  const { services } = await launch({ beforeReady })
  await new Promise(setImmediate)
  expect(services).toMatchObject([{ file: '/venues/a.parkiet', closed: 0 }])
})

test('another file replaces the open one; if it is no venue, the open one comes back', async () => {
  const { app, services, window, dialogs } = await launch()
  app.emit('second-instance', {}, [], '', { file: '/b.parkiet' })
  await expect.poll(() => window.loadURL).toHaveBeenCalledTimes(2)
  app.emit('second-instance', {}, [], '', { file: '/broken.parkiet' })
  await expect.poll(() => window.loadURL).toHaveBeenCalledTimes(3)
  expect(services).toMatchObject([{ closed: 1 }, { file: '/b.parkiet', closed: 1 }, { file: '/b.parkiet', closed: 0 }])
  expect(dialogs()).toEqual(['That is no venue.'])
})

test('another file does not close a live venue unless the chair agrees', async () => {
  const { app, services, dialogs } = await launch({ live: true })
  app.emit('second-instance', {}, [], '', { file: '/b.parkiet' })
  await new Promise(setImmediate)
  expect(dialogs()).toEqual(['The live venue is running.'])
  expect(services).toMatchObject([{ closed: 0 }])
})

test('a copy is shown beside a live venue, and nothing is asked or closed', async () => {
  const { app, services, window, dialogs } = await launch({ live: true })
  app.emit('second-instance', {}, [], '', { file: '/mirror.parkiet' })
  await expect.poll(() => window.loadURL).toHaveBeenLastCalledWith('parkiet://desk/index.html#venue=the-copy')
  expect(dialogs()).toEqual([])
  expect(services).toMatchObject([{ closed: 0 }])
})

test('a start on a file that is no venue says so in the system’s language, and exits with 2', async () => {
  const beforeStart = ({ app }) => app.getLocale.mockReturnValue('pl')
  const { state, dialogs, windows } = await launch({ args: ['broken.parkiet'], beforeStart })
  expect([dialogs(), state.exitCode, windows]).toEqual([['To nie giełda.'], 2, []])
})

test('a crashed page is logged and loaded again, but not in a loop', async () => {
  const { window, folder } = await launch()
  window.webContents.emit('render-process-gone', {}, { reason: 'oom' })
  window.webContents.emit('render-process-gone', {}, { reason: 'crashed' })
  await new Promise(setImmediate)
  expect(window.loadURL).toHaveBeenCalledTimes(2)
  expect(readFileSync(join(folder, 'window.log'), 'utf8')).toMatch(/gone: oom\n.*gone: crashed\n$/)
})

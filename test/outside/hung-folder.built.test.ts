import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { expect, onTestFinished, test } from 'vitest'
import { copiesIn } from '#main/store/copies/catalogue.ts'
import { readVenue } from '#main/store/venue-reader.ts'
import { crossing, opening } from '#test/engine/venue.ts'
import { Host } from '#test/support/host.ts'
import { hangingShare } from '#test/support/hung-folder.ts'
import { PASSWORD, TestClock, writeLiveVenue } from '#test/support/live.ts'
import { tempFolder } from '#test/support/temp.ts'
import { openSocket } from '#test/support/wire.ts'

const SILENT = 'does not answer'

/** One connection for many calls at once. A problem is thrown. */
async function signedIn(url: string, login: string) {
  const socket = await openSocket(url)
  onTestFinished(() => socket.terminate())
  const waiting: PromiseWithResolvers<string>[] = []
  socket.on('message', (frame: Buffer) => {
    const { id, problem, result, data } = JSON.parse(frame.toString())
    if (problem) waiting[id]?.reject(new Error(problem.message.en))
    else waiting[id]?.resolve(JSON.stringify(result ?? data ?? null))
  })
  async function call(type: string, name: string, params?: object) {
    const answer = Promise.withResolvers<string>()
    const id = waiting.push(answer) - 1
    socket.send(JSON.stringify({ type, id, name, params }))
    if (type === 'subscribe') socket.send(JSON.stringify({ type: 'unsubscribe', id }))
    return JSON.parse(await answer.promise)
  }
  await call('request', 'session.sign-in', { login, password: PASSWORD })
  return {
    request: (name: string, params?: object) => call('request', name, params),
    view: (name: string) => call('subscribe', name),
  }
}

test('LIVE-2: while a share hangs, orders trade throughout, the desk is told, no downtime is recorded, and Parkiet quits', async () => {
  const share = hangingShare()
  const host = new Host(tempFolder())
  onTestFinished(() => host.kill())
  const clock = new TestClock('2017-06-13 12:00')
  await writeLiveVenue(host.file, clock, opening('').slice(1))
  const sessionTime = `const{now}=Date,shift=${clock.now()}-now();Date.now=()=>now()+shift`
  await host.start({
    ...share.env,
    NODE_OPTIONS: `${share.env.NODE_OPTIONS} --import=data:text/javascript,${encodeURIComponent(sessionTime)}`,
  })
  const admin = await signedIn(host.url, 'admin')
  const [mirrorFolder, backupFolder] = [join(share.folder, 'mirror'), join(share.folder, 'backups')]
  const plan = { mirrorFolder, backupFolder, keep: 30 }
  const status = () => admin.view('backups.status')
  await admin.request('backups.plan', plan)
  await expect.poll(status).toMatchObject({ mirror: { behind: 0 }, backup: { last: {}, isRunning: false } })

  let trades = 0
  async function trade() {
    for (const order of crossing('PMOZE_A', 1, '25.00')) {
      const command = { ...order, onBehalf: 'to close a position' }
      expect(await admin.request('command', { command })).toMatchObject({ ok: true })
    }
    trades += 1
    await setTimeout(200)
  }

  await admin.request('day.choose-folder', { folder: join(share.folder, 'public') })
  await admin.request('tray.watch', { folder: share.folder })
  const faxFolder = async () => (await admin.view('tray')).folder
  share.hang()
  const certificate = join(share.folder, 'terminal.pem')
  const asked = [
    admin.request('backups.plan', { ...plan, keep: 31 }),
    admin.request('backups.now'),
    admin.request('backups.list', { folder: backupFolder }),
    admin.request('backups.restore', { path: join(mirrorFolder, 'any.parkiet') }),
    admin.request('day.write-reports', { folder: join(share.folder, 'reports'), date: '2017-06-13', language: 'en' }),
    admin.request('day.write-reports', { date: '2017-06-13', language: 'en', publicOnly: true }),
    admin.request('terminals.set', {
      settings: { port: 0, network: { address: '127.0.0.1', certificate, key: certificate } },
    }),
  ]
  const answers: string[] = []
  for (const answer of asked) void answer.then(JSON.stringify, String).then((said) => answers.push(said))
  while (answers.length < asked.length || !(await status()).mirror.problem || !(await faxFolder()).problem)
    await trade()
  expect(answers).toEqual(asked.map(() => expect.stringContaining(SILENT)))
  const problem = { finished: { en: expect.stringContaining(SILENT) } }
  expect(await status()).toMatchObject({ plan, mirror: { isLagging: true, problem }, backup: { problem } })
  expect(await faxFolder()).toMatchObject({ problem })

  share.answer()
  await expect.poll(faxFolder).toMatchObject({ problem: null })
  await expect.poll(async () => (await status()).mirror).toMatchObject({ behind: 0, problem: null })
  expect(copiesIn(mirrorFolder)[0]?.entries).toBeGreaterThan(2 * trades)

  // Leaving a mirror that hangs, and quitting with that and a backup stuck. The share never answers again.
  await admin.request('backups.plan', { ...plan, mirrorFolder: join(share.folder, 'second') })
  share.hang()
  await trade()
  const elsewhere = tempFolder()
  admin.request('backups.now').catch(() => {})
  await admin.request('backups.plan', { ...plan, mirrorFolder: elsewhere, backupFolder: '' })
  await expect.poll(async () => (await status()).mirror.behind).toBe(0)
  await trade()
  expect(await host.stop()).toBe(0)

  const venue = readVenue(host.file)
  onTestFinished(() => venue.close())
  expect(venue.state.counters.trade).toBe(trades)
  expect(venue.state.records.downtimes.count).toBe(0)
  expect(copiesIn(elsewhere)).toMatchObject([{ hash: venue.journal.head().hash }])
  expect(readdirSync(elsewhere)).toHaveLength(1)
})

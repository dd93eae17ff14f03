import { copyFileSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { openLive, PASSWORD, TestWorkstation } from '#test/support/live.ts'
import { MARKET, writeRehearsal } from '#test/support/live-days.ts'

const exchange = { name: 'Giełda Testowa', address: '', phone: '', fax: '', email: '', knfEmail: '', clearingEmail: '' }
const administrator = { name: 'Ewa Nowa', login: 'ewa', password: PASSWORD }

test('a live venue is set up once, a slip leaves no file, and from then on it opens first', async () => {
  const computer = new TestWorkstation('2017-06-13 10:00')
  onTestFinished(() => computer.remove())
  writeRehearsal(computer)
  await computer.start()
  const [desk, otherWindow] = [computer.connect('desk'), computer.connect('desk')]
  await otherWindow.view('venue')
  const setUp = (changes = {}) =>
    desk.request('venues.set-up', { exchange, administrator: { ...administrator, ...changes } })
  await expect(setUp({ login: 'Ewa Nowa' })).rejects.toThrow('A login has')
  expect(readdirSync(computer.folder).filter((name) => name.startsWith('live'))).toEqual([])

  const { venue } = await setUp()
  expect((await desk.view('session', {}, venue)).who).toMatchObject({ login: 'ewa', role: 'administrator' })
  expect(computer.venue.state.seed).toMatch(/^[0-9a-f]{64}$/)
  expect(computer.venue.state.records.downtimes.count).toBe(0)
  expect((await otherWindow.view('venue')).profile.mode).toBe('rehearsal')
  await expect(setUp()).rejects.toThrow('has a live venue already')

  await computer.stop()
  await computer.start()
  expect(computer.workstation.venues.map(({ id }) => id)).toEqual([venue])
  await computer.connect('desk').signIn('ewa')
})

test.each([
  ['missing', (file: string) => rmSync(file), 'There is no file'],
  ['emptied', (file: string) => writeFileSync(file, ''), 'holds no live venue'],
  ['cut short', (file: string) => writeFileSync(file, readFileSync(file).subarray(0, 9000)), 'damaged'],
])('when the live file is %s the rehearsal opens and says so, until a copy takes its place', async (_, spoil, said) => {
  const live = await openLive('2017-06-13 10:00', MARKET)
  const [file, copy] = [live.venue.stored.path, join(live.folder, 'copy.parkiet')]
  writeFileSync(join(live.folder, 'live-venue.txt'), `${file}\r\n`)
  await live.stop()
  copyFileSync(file, copy)
  spoil(file)
  writeRehearsal(live)
  await live.start()
  const venues = await live.connect('desk').view('venues')
  expect(venues.open.map(({ mode }) => mode)).toEqual(['rehearsal'])
  expect(venues.liveProblem.finished.en).toContain(said)
  expect(existsSync(file)).toBe(said !== 'There is no file')

  live.workstation.openLive(copy)
  expect(live.workstation.liveProblem).toBeNull()
  await live.stop()
  await live.start()
  expect(live.venue.stored.path).toBe(copy)
})

test('a file that cannot become the live venue leaves the present one running', async () => {
  const live = await openLive('2017-06-13 10:00', MARKET)
  const present = live.venue
  writeRehearsal(live)
  expect(() => live.workstation.openLive(join(live.folder, 'rehearsal.parkiet'))).toThrow('holds no live venue')
  expect([live.workstation.live, present.isClosed]).toEqual([present, false])
})

test('LIVE-2: a venue restored from its mirror keeps its passwords, and comes back suspended for the gap', async () => {
  const live = await openLive('2017-06-13 10:00', MARKET)
  const folder = join(live.folder, 'mirror')
  const admin = await live.signedIn('admin')
  await admin.request('backups.plan', { backupFolder: '', keep: 1, mirrorFolder: folder })
  await admin.request('people.password', { login: 'chair', password: 'the newest password' })
  await expect.poll(async () => (await admin.view('backups.status')).mirror.behind, { timeout: 30_000 }).toBe(0)
  const { path } = live.venue.stored
  await live.stop()
  rmSync(path)
  writeFileSync(join(live.folder, 'live-venue.txt'), path)
  writeRehearsal(live)
  live.clock.set('10:30')
  await live.start()

  const rescuer = live.connect('desk')
  const [copy] = await rescuer.request('backups.list', { folder })
  await rescuer.request('backups.restore', { path: copy.path })
  const chair = live.connect('desk')
  await chair.signIn('chair', 'the newest password')
  expect((await chair.view('live')).gaps).toMatchObject([{ suspensions: ['D1-RPM', 'D1-RIF'] }])
})

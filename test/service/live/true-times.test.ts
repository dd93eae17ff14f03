import { renameSync } from 'node:fs'
import Sqlite from 'better-sqlite3'
import { expect, onTestFinished, test, vi } from 'vitest'
import { tradesOn } from '#main/engine/state/lookup.ts'
import { DAY, MINUTE, printInstant } from '#shared/time.ts'
import { openLive, PASSWORD, type TestWorkstation } from '#test/support/live.ts'
import { BEFORE_THE_FIXING, order } from '#test/support/live-days.ts'

const open = () => openLive('2017-06-13 09:30', BEFORE_THE_FIXING)
const time = (at: number) => printInstant(at).slice(5, 19)
const gapsOf = async (chair) =>
  (await chair.view('live')).gaps.map(({ cause, since, until }) => `${cause} ${time(since)} ${time(until)}`)

function run(live: TestWorkstation, seconds: number): void {
  for (let passed = 0; passed < seconds; passed += 5) {
    live.clock.time += 5000
    live.workstation.catchUp()
  }
}

test.skipIf(process.platform === 'win32')(
  'LIVE-2: a file that is moved away for two minutes is reported without a command, and is a gap of two minutes',
  async () => {
    const live = await open()
    const chair = await live.signedIn('chair')
    await chair.subscribe('venue')
    const { path } = live.venue.stored
    renameSync(path, `${path}.away`)
    run(live, 5)
    await expect.poll(() => JSON.stringify(chair.received.at(-1))).toContain('has been deleted, moved or replaced')
    run(live, 115)
    renameSync(`${path}.away`, path)
    live.workstation.catchUp()
    expect(await gapsOf(chair)).toEqual(['unwritable 06-13T10:50:00 06-13T10:52:00'])
    expect(live.venue.fault).toBeNull()
  },
)

test('LIVE-2: while the journal takes no entry the heartbeat stops too, though it could be written', async () => {
  const live = await open()
  const chair = await live.signedIn('chair')
  const saboteur = new Sqlite(live.venue.stored.path)
  onTestFinished(() => void saboteur.close())
  async function failFor(seconds: number) {
    saboteur.exec('CREATE TRIGGER failing BEFORE UPDATE ON head BEGIN SELECT abs(-9223372036854775807 - 1); END')
    await expect(live.venue.submit({ command: order('ALFA', 'refused', 'buy') })).rejects.toThrow('live.parkiet')
    run(live, seconds)
    saboteur.exec('DROP TRIGGER failing')
    live.workstation.catchUp()
    expect(live.venue.fault).toBeNull()
    run(live, 60)
  }
  await failFor(10)
  expect(await gapsOf(chair)).toEqual([])
  await failFor(120)
  expect(await gapsOf(chair)).toEqual(['unwritable 06-13T10:51:10 06-13T10:53:10'])
})

test('LIVE-2: a second stop before trading is resumed is shown too, though it suspends nothing new', async () => {
  const live = await open()
  for (const at of ['10:52', '10:55']) {
    await live.stop()
    live.clock.set(at)
    await live.start()
  }
  expect(await gapsOf(await live.signedIn('chair'))).toEqual([
    'closed 06-13T10:50:00 06-13T10:52:00',
    'closed 06-13T10:52:00 06-13T10:55:00',
  ])
})

test('LIVE-1: a clock that jumps 9 days is not followed: trading goes on in true time, and a mended clock leaves no trace', async () => {
  const live = await open()
  const chair = await live.signedIn('chair')
  await chair.subscribe('live')
  live.clock.jump(9 * DAY)
  live.workstation.catchUp()
  await expect.poll(() => chair.received.at(-1)?.data?.unconfirmed?.isRunning).toBe(true)
  run(live, 11 * 60)
  expect(await chair.request('command', { command: { cmd: 'clearing.confirm' } })).toMatchObject({ ok: true })
  expect(tradesOn(live.venue.state, '2017-06-13').map(({ at }) => time(at))).toEqual([
    '06-13T11:00:00',
    '06-13T11:00:00',
  ])

  live.clock.jump(0)
  run(live, 5)
  expect(await chair.view('live')).toEqual({ behind: null, unconfirmed: null, gaps: [] })
  expect([time(live.venue.now()), live.venue.speed]).toEqual(['06-13T11:01:05', 1])
})

test('LIVE-1: a jump is followed once a chair confirms it, a restart does not confirm it, and one under an hour needs nobody', async () => {
  const live = await open()
  live.clock.jump(5 * MINUTE)
  expect(await gapsOf(await live.signedIn('chair'))).toEqual(['jump 06-13T10:50:00 06-13T10:55:00'])

  live.clock.jump(5 * MINUTE + DAY)
  live.workstation.catchUp()
  await live.stop()
  await live.start()
  const chair = await live.signedIn('chair')
  expect([time(live.venue.now()), (await chair.view('live')).unconfirmed.isRunning]).toEqual(['06-13T10:55:00', false])
  await chair.request('live.confirm-time', { computerTime: live.clock.now() })

  live.clock.jump(5 * MINUTE + 2 * DAY)
  await expect(
    (await live.signedIn('auditor')).request('live.confirm-time', { computerTime: live.clock.now() }),
  ).rejects.toThrow('auditor')
  expect(time(live.venue.now())).toBe('06-14T10:55:00')
  await chair.request('live.confirm-time', { computerTime: live.clock.now() })
  expect((await gapsOf(chair)).at(-1)).toBe('jump 06-14T10:55:00 06-15T10:55:00')
  expect(live.venue.journal.row(live.venue.journal.head().seq)?.sender).toBe('Cezary Wzorcowy (chair)')
})

test('LIVE-1: with the system’s own uptime, a jump of the date is told from sleep', async () => {
  const live = await open()
  await live.stop()
  await live.start({ wallClock: { now: live.clock.now } })
  live.clock.jump(9 * DAY)
  live.workstation.catchUp()
  expect(live.venue.state.today).toBe('2017-06-13')
  expect((await (await live.signedIn('chair')).view('live')).unconfirmed.isRunning).toBe(true)
})

test('a broken invariant is logged with its stack, its command, its time and the journal’s head', async () => {
  const live = await open()
  const { seq, hash } = live.venue.journal.head()
  vi.spyOn(live.venue.state.members, 'get').mockImplementation(function brokenLookup() {
    throw new Error('Broken invariant: a member is missing')
  })
  const sent = live.venue.submit({ command: order('ALFA', 'fatal', 'buy'), sender: 'Makler ALFA (alfa)' })
  await expect(sent).rejects.toThrow('fault of its own')
  expect(live.logged).toHaveLength(1)
  for (const part of [
    'time: 2017-06-13T10:50',
    '"id":"fatal"',
    'Makler ALFA',
    `journal head: ${seq} ${hash}`,
    'brokenLookup',
  ])
    expect(live.logged[0]).toContain(part)
})

test('LIVE-1: nobody is on the record as present at the time at which the clock stands', async () => {
  const live = await openLive('2017-06-13 10:50')
  await live.stop()
  live.clock.set('2017-07-03 09:00')
  await live.start()
  const { seq } = live.venue.journal.head()
  await (await live.signedIn('auditor')).request('session.sign-out')
  await live.stop()
  live.clock.set('09:20')
  await live.start()
  const admin = await live.signedIn('admin')
  for (const [name, params] of Object.entries({
    'people.add': { login: 'nowa', name: 'Nina Nowa', role: 'chair', password: PASSWORD },
    'people.update': { login: 'chair', active: false },
    'people.password': { login: 'chair', password: PASSWORD },
    'session.take-shift': { login: 'chair', password: PASSWORD },
  }))
    await expect(admin.request(name, params)).rejects.toThrow('date is right')
  expect(live.venue.journal.head().seq).toBe(seq)

  await admin.request('live.confirm-time', { computerTime: live.clock.time })
  const signings = () =>
    Array.from(live.venue.journal.entries(seq + 1))
      .filter(({ events }) => events.some(({ type }) => type.startsWith('person.signed')))
      .map(({ at, command }) => ({ at, command }))
  const made = (cmd: string, id: string, time: string) => ({
    at: live.clock.time,
    command: { cmd, id, note: expect.stringContaining(`03.07.2017 ${time}`) },
  })
  const all = [
    made('person.sign-in', 'auditor', '09:00'),
    made('person.sign-out', 'auditor', '09:00'),
    made('person.sign-in', 'admin', '09:20'),
  ]
  await expect.poll(signings).toEqual(all)
  await live.stop()
  await live.start()
  live.workstation.catchUp()
  expect(signings()).toEqual(all)
})

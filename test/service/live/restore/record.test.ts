import { cpSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { tradesOn } from '#main/engine/state/lookup.ts'
import { writeHeartbeat } from '#main/service/live/heartbeat.ts'
import { markRestored } from '#main/service/live/restore/mark.ts'
import { cutAt, writeBranch } from '#main/service/time-travel/branch.ts'
import { StoredVenue } from '#main/store/stored-venue.ts'
import { readVenue } from '#main/store/venue-reader.ts'
import { verifyVenue } from '#main/store/verify.ts'
import { tellEvent, tellNotice } from '#shared/story/index.ts'
import { MINUTE, printInstant } from '#shared/time.ts'
import { openLive, TestWorkstation } from '#test/support/live.ts'
import { readPdf } from '#test/support/pdf.ts'
import { tempFolder } from '#test/support/temp.ts'
import { asExchange } from '#test/service/terminal/venue.ts'
import { BEFORE_THE_FIXING, writeRehearsal } from '#test/support/live-days.ts'
import { cross, dayAfterABackup, NEW_PASSWORD } from '#test/support/lost-day.ts'

const time = (at: number) => printInstant(at).slice(11, 16)
const numbersOfTrades = ({ venue: { state } }: TestWorkstation) =>
  tradesOn(state, state.today).map(({ number }) => number)
const lastGap = async (client) => (await client.view('live')).gaps.at(-1)

async function tradeAgain(live: TestWorkstation, at: string): Promise<number[]> {
  for (const { id, status } of live.venue.state.records.suspensions.live.values())
    if (status === 'active') await asExchange(live, { cmd: 'trading.resume', id })
  live.runUntil(at)
  await cross(live, at)
  return numbersOfTrades(live)
}

/** Restores a copy on a computer that has never had the venue. */
async function elsewhere(at: string, path: string): Promise<TestWorkstation> {
  const computer = new TestWorkstation(at)
  onTestFinished(() => computer.remove())
  writeRehearsal(computer)
  await computer.start()
  await computer.connect('desk').request('backups.restore', { path })
  return computer
}

/** The venue's own file stands for the copy. */
async function restartAsRestored(live: TestWorkstation, at: string, isMirror: boolean, heartbeatAt = live.clock.time) {
  const { path } = live.venue.stored
  await live.stop()
  const copy = StoredVenue.open(path)
  writeHeartbeat(copy, { at: heartbeatAt, state: 'running' })
  markRestored(copy, { name: 'copy.parkiet', isMirror })
  copy.close()
  live.clock.set(at)
  await live.start()
}

test('LIVE-8: a backup restored over the running venue records all that it lacks, and tells everybody', async () => {
  const { live, admin, ticket, terminal, backup, mirror } = await dayAfterABackup()
  const lastOrder = live.venue.state.counters.order
  live.runUntil('11:45')
  expect(await admin.request('restore.compare', { path: mirror.path })).toMatchObject({ isComplete: true, entries: 0 })
  const restoring = () => admin.request('backups.restore', { path: backup.path })
  const twice = await Promise.allSettled([restoring(), restoring()])
  expect(twice.map(({ status }) => status).toSorted()).toEqual(['fulfilled', 'rejected'])

  expect(await live.connect('terminal').request('session.resume', { token: ticket.token })).toEqual({ resumed: false })
  await expect(live.signedIn('beta')).rejects.toThrow('wrong')
  await expect(live.connect('desk').signIn('chair', NEW_PASSWORD)).rejects.toThrow('wrong')
  expect(time((await live.connect('desk').view('venues')).passwordsOf)).toBe('10:50')
  const chair = await live.signedIn('chair')
  const { restore } = await lastGap(chair)
  expect(restore).toMatchObject({
    copy: { name: backup.path, isMirror: false, entries: backup.entries },
    loss: { isComplete: true, trades: 3, orders: 2, revertedOrders: 4 },
    next: { trade: 4, order: lastOrder + 1 },
  })
  expect(restore.items.people.map(({ id, change }) => `${id} ${change}`)).toEqual([
    'beta closed',
    'nowa added',
    'chair password',
  ])
  expect(restore.items.others.map(({ en }) => en).join()).toMatch(/70.000/)
  expect(await chair.view('terminals.door')).toMatchObject({
    url: null,
    settings: { port: Number(new URL(terminal).port) },
  })
  const entry = live.venue.journal.row(backup.entries + 1)
  expect([entry?.sender, JSON.parse(entry?.command ?? '').cmd]).toEqual(['Ada Przykładowa (admin)', 'restore.record'])

  const [told, ...suspensions] = live.venue.state.records.notices.onDates('2017-06-13')
  expect(told.recipients.map(({ to, member }) => member ?? to)).toEqual(['ALFA', 'BETA', 'members', 'knf', 'clearing'])
  expect(tellNotice(told, told.recipients[0]).body.finished.en).toMatch(/with 3 trades.*your trades no\. 1, 2, 3\./)
  expect(suspensions.map(({ facts }) => time(facts.since))).toEqual(['11:45', '11:45'])
  for (const paper of ['protocol', 'trades']) {
    const { base64 } = await chair.request('papers.make', {
      job: paper,
      request: { paper },
      format: 'pdf',
      language: 'en',
    })
    const text = (await readPdf(Buffer.from(base64, 'base64'))).text.replaceAll(/\s+/g, ' ')
    expect(text).toMatch(/record is incomplete from 13.06.2017 10:50.* to 13.06.2017 11:45/)
    expect(text).not.toContain('There were no trades')
    expect(text.includes('Trades missing from the restored record')).toBe(paper === 'protocol')
  }

  const branch = readVenue(await writeBranch(live.venue, cutAt(live.venue, { time: '11:45' }), tempFolder(), true))
  const disguised = JSON.stringify([...branch.journal.rows()])
  branch.close()
  expect(disguised).toContain('restore.recorded')
  expect(disguised).not.toMatch(/ALFA|BETA|Nina|Cezary|"beta|\.parkiet/)

  expect(await tradeAgain(live, '11:55')).toEqual([4, 5, 6])
  const { path } = live.venue.stored
  await live.stop()
  await live.start()
  expect(live.venue.state.records.restores.count).toBe(1)
  await live.stop()
  expect(verifyVenue(path).fault).toBeNull()

  // The mirror of the morning is now a branch that the venue has left, and parts from it at the backup.
  await live.start()
  const [left] = (
    await (await live.signedIn('admin')).request('backups.list', { folder: join(mirror.path, '..') })
  ).filter(({ hash }) => hash === mirror.hash)
  await (await live.signedIn('admin')).request('backups.restore', { path: left.path })
  const second = (await lastGap(await live.signedIn('admin'))).restore
  expect([second.items.trades.map(({ number }) => number), second.next.trade]).toEqual([[4, 5, 6], 7])
})

test('LIVE-2, LIVE-8: when the wrong copy was restored first, the second restore still says since when trading has stood', async () => {
  const { live, admin, backup, mirror } = await dayAfterABackup()
  const kept = join(tempFolder(), 'kept-mirror.parkiet')
  cpSync(mirror.path, kept)
  live.runUntil('11:35')
  await admin.request('backups.restore', { path: backup.path })
  live.runUntil('11:50')
  await (await live.signedIn('admin')).request('backups.restore', { path: kept })

  const { since, until } = await lastGap(await live.signedIn('admin'))
  expect([time(since), time(until), numbersOfTrades(live)]).toEqual(['11:35', '11:50', [1, 2, 3]])
  const [, ...suspensions] = live.venue.state.records.notices.onDates('2017-06-13')
  expect(suspensions.map(({ facts }) => time(facts.since))).toEqual(['11:35', '11:35'])
  const imposed = [...live.venue.journal.entries(mirror.entries + 1)]
    .flatMap(({ events }) => events)
    .find(({ type }) => type === 'suspension.imposed')!
  expect(tellEvent(imposed, () => 'MWh').finished.en).toContain('It applies from 13.06.2017 11:35')
})

test('LIVE-8: with the computer lost, a newer mirror tells what the backup lacks, and numbers pass what nobody saw', async () => {
  const { live, backup, mirror, copies } = await dayAfterABackup()
  await live.stop()
  const alone = join(tempFolder(), 'alone.parkiet')
  cpSync(backup.path, alone)

  const first = await elsewhere('2017-06-13 12:00', alone)
  const admin = await first.signedIn('admin')
  const { restore } = await lastGap(admin)
  expect(restore.loss).toMatchObject({ name: mirror.path, isComplete: false, trades: 3 })
  expect(restore.next).toEqual({ trade: 182_001, order: 182_001, notice: 111 })
  expect((await admin.view('terminals.door')).settings).not.toBeNull()
  const given = await tradeAgain(first, '12:10')
  expect(given).toEqual([182_001, 182_002, 182_003])
  await first.stop()

  rmSync(copies, { recursive: true })
  const second = await elsewhere('2017-06-13 12:20', alone)
  const unknown = (await lastGap(await second.signedIn('admin'))).restore
  expect(unknown.loss).toMatchObject({ name: null, isComplete: false, entries: 0 })
  expect(unknown.next.trade).toBeGreaterThan(182_003)
  const [notice] = second.venue.state.records.notices.onDates('2017-06-13')
  expect(tellNotice(notice).body.finished.en).toMatch(/is not known.*trading may have gone on/s)
})

test('LIVE-8, LIVE-1: an old copy ends its sessions at once, and is recorded when the date is confirmed', async () => {
  const live = await openLive('2017-06-13 09:30', BEFORE_THE_FIXING)
  const { token } = await live.connect('terminal').signIn('beta')
  await restartAsRestored(live, '2017-07-03 09:00', false)
  await live.stop()
  await live.start()
  expect(await live.connect('terminal').request('session.resume', { token })).toEqual({ resumed: false })
  const chair = await live.signedIn('chair')
  expect(live.venue.state.records.restores.count).toBe(0)
  await chair.request('live.confirm-time', { computerTime: live.clock.time })
  expect((await lastGap(chair)).restore).toMatchObject({ copy: { name: 'copy.parkiet' }, date: '2017-07-03' })
})

test.skipIf(process.platform === 'win32')(
  'LIVE-2, LIVE-8: a deleted file stops the heartbeat, so the notices after its restore have the true times',
  async () => {
    const { live, admin, mirror } = await dayAfterABackup()
    live.runUntil('11:40')
    rmSync(live.venue.stored.path)
    for (let seconds = 0; seconds < 120; seconds += 5) {
      live.clock.time += 5000
      live.workstation.catchUp()
      expect(live.venue.fault?.finished.en).toContain('has been deleted')
    }
    await admin.request('backups.restore', { path: mirror.path })
    const chair = live.connect('desk')
    await chair.signIn('chair', NEW_PASSWORD)
    const { since, until, restore } = await lastGap(chair)
    expect([time(since), time(until), restore.next.trade]).toEqual(['11:40', '11:42', 4])
    expect((await chair.view('venues')).passwordsOf).toBeNull()
    const notices = live.venue.state.records.notices.onDates('2017-06-13')
    expect(notices.map(({ facts }) => `${facts.kind} ${time(facts.since)}`)).toEqual([
      'suspension 11:40',
      'suspension 11:40',
    ])
  },
)

test('LIVE-8: a mirror whose heartbeat is newer than its entries does not hold the fixing a second time', async () => {
  const live = await openLive('2017-06-13 09:30', BEFORE_THE_FIXING)
  await restartAsRestored(live, '2017-06-13 12:00', true, live.clock.time + 40 * MINUTE)
  const { since, restore } = await lastGap(await live.signedIn('chair'))
  expect([time(restore.since), time(since), numbersOfTrades(live)]).toEqual(['10:50', '11:30', []])
})

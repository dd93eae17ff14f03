import { randomUUID } from 'node:crypto'
import { cpSync, existsSync } from 'node:fs'
import { join } from 'node:path'
import Sqlite from 'better-sqlite3'
import { expect, onTestFinished, test, vi } from 'vitest'
import { tradesOn } from '#main/engine/state/lookup.ts'
import { verifyVenue } from '#main/store/verify.ts'
import { printInstant } from '#shared/time.ts'
import { openLive, TestWorkstation } from '#test/support/live.ts'
import { BEFORE_THE_FIXING, MARKET, order, send } from '#test/support/live-days.ts'

const TUESDAY = '2017-06-13 09:30'
const MONDAY = '2017-06-12 09:00'
const time = (at: number) => printInstant(at).slice(11, 19)
const trades = ({ venue: { state } }: TestWorkstation) => tradesOn(state, '2017-06-01', state.today)
const dutiesOf = async (chair) => (await chair.view('duties')).map(({ kind }) => kind)

/** A crash leaves the files as they are at that moment, so a copy of them stands for one. */
async function afterCrash(live: TestWorkstation, at: string) {
  const next = new TestWorkstation(at)
  onTestFinished(() => next.remove())
  for (const name of ['live.parkiet', 'live.parkiet-wal'])
    if (existsSync(join(live.folder, name))) cpSync(join(live.folder, name), join(next.folder, name))
  await next.start()
  return next
}

const WAYS_DOWN = {
  crash: (live: TestWorkstation) => afterCrash(live, '2017-06-13 11:20'),
  async closed(live: TestWorkstation) {
    await live.stop()
    live.clock.set('11:20')
    await live.start()
    return live
  },
  async silence(live: TestWorkstation) {
    live.clock.set('11:20')
    return live
  },
}

test.each(Object.entries(WAYS_DOWN))(
  'LIVE-2, HALT-5: down on a Tuesday from 10:50 to 11:20 (%s), a member cancels first and the fixing comes 5 minutes after the chair resumes',
  async (cause, goDown) => {
    const before = await openLive(TUESDAY, BEFORE_THE_FIXING)
    before.runUntil('10:50:20')
    const live = await goDown(before)
    const [chair, alfa] = [await live.signedIn('chair'), await live.signedIn('alfa')]

    const [gap, ...others] = (await chair.view('live')).gaps
    expect(others).toEqual([])
    expect(gap).toMatchObject({ cause, fixings: ['PMOZE_A', 'PMEF_F'], suspensions: ['D1-RPM', 'D1-RIF'] })
    expect([time(gap.since), time(gap.until)]).toEqual(['10:50:20', '11:20:00'])
    expect(await dutiesOf(chair)).toEqual(expect.arrayContaining(['deliver-notice', 'resume-trading']))
    expect((await chair.view('live.recovery')).restingOrders).toEqual({ 'D1-RPM': 4, 'D1-RIF': 0 })

    const asMember = (command: object) => alfa.request('terminal.command', { command, requestId: randomUUID() })
    expect(await asMember(order('ALFA', 'new', 'buy'))).toMatchObject({ refusal: { code: 'suspended' } })
    expect(await asMember({ cmd: 'order.cancel', id: 'regret' })).toMatchObject({ ok: true })

    live.runUntil('11:32')
    for (const id of gap.suspensions)
      expect(await send(chair, { cmd: 'trading.resume', id })).toMatchObject({ ok: true })
    live.runUntil('11:36:59')
    expect(trades(live)).toEqual([])
    live.runUntil('11:40')
    expect(trades(live).map(({ at, price, quantity }) => [time(at), price, quantity])).toEqual([
      ['11:37:00', 2540, 1000],
    ])

    await chair.request('live.dealt-with', { id: gap.id })
    expect((await chair.view('live')).gaps).toEqual([])
    const { path } = live.venue.stored
    await live.stop()
    expect(verifyVenue(path).fault).toBeNull()
  },
)

test('LIVE-2: on waking, an order that was already waiting meets the suspension, and so does a preview', async () => {
  const live = await openLive(TUESDAY, BEFORE_THE_FIXING)
  const waiting = live.venue.submit({ command: order('ALFA', 'late', 'buy') })
  live.clock.set('11:20')
  expect(time(live.venue.now())).toBe('10:50:00')
  expect(await waiting).toMatchObject({ refusal: { code: 'suspended' } })
  expect(trades(live)).toEqual([])
})

test('LIVE-2: the suspension never lapses, a second gap adds none, and neither can be put away while it lasts', async () => {
  const live = await openLive(TUESDAY, BEFORE_THE_FIXING)
  live.clock.set('11:20')
  live.workstation.catchUp()
  await live.stop()
  live.clock.set('2017-06-14 10:00')
  await live.start()
  const chair = await live.signedIn('chair')
  await chair.request('live.dealt-with', { id: 'D2' })
  expect((await chair.view('live')).gaps.map(({ id }) => id)).toEqual(['D1', 'D2'])
  expect((await chair.view('suspensions')).map(({ id, status }) => `${id} ${status}`).toSorted()).toEqual([
    'D1-RIF active',
    'D1-RPM active',
  ])
  expect(trades(live)).toEqual([])
})

test('LIVE-2: a few seconds of silence are no gap, and a closed night with nothing open troubles nobody', async () => {
  const live = await openLive('2017-06-13 20:00', [MARKET[2]])
  live.clock.set('20:00:14')
  live.workstation.catchUp()
  expect(live.venue.state.records.downtimes.count).toBe(0)
  await live.stop()
  live.clock.set('2017-06-14 07:00')
  await live.start()
  expect(live.venue.state.records.downtimes.count).toBe(1)
  expect((await (await live.signedIn('chair')).view('live')).gaps).toEqual([])
})

test('the clock tries a failing disk only every two seconds, and a command tries at once', async () => {
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval', 'performance'] })
  onTestFinished(() => void vi.useRealTimers())
  const live = await openLive(TUESDAY, BEFORE_THE_FIXING)
  const saboteur = new Sqlite(live.venue.stored.path)
  saboteur.exec('CREATE TRIGGER failing BEFORE INSERT ON settings BEGIN SELECT abs(-9223372036854775807 - 1); END')
  live.runUntil('10:50:02')
  const tries = vi.spyOn(live.venue, 'catchUp')
  vi.advanceTimersByTime(5000)
  expect([tries.mock.calls.length, live.venue.fault !== null]).toEqual([2, true])

  saboteur.exec('DROP TRIGGER failing').close()
  expect(await live.venue.submit({ command: order('ALFA', 'again', 'buy') })).toMatchObject({ ok: true })
  expect(live.venue.fault).toBeNull()
})

test('LIVE-2: a disk that takes nothing is a gap too, and people can still sign in to see why', async () => {
  const live = await openLive(TUESDAY, BEFORE_THE_FIXING)
  const saboteur = new Sqlite(live.venue.stored.path)
  const failing = 'CREATE TRIGGER failing BEFORE INSERT ON settings BEGIN SELECT abs(-9223372036854775807 - 1); END'
  saboteur.exec(failing)
  live.runUntil('10:50:02')
  expect(live.venue.fault).not.toBeNull()
  saboteur.exec('DROP TRIGGER failing')
  live.workstation.catchUp()
  expect([live.venue.fault, live.venue.state.records.downtimes.count]).toEqual([null, 0])

  saboteur.exec(failing)
  for (let seconds = 0; seconds < 15 * 60; seconds += 10) {
    live.clock.time += 10_000
    live.workstation.catchUp()
  }
  const chair = await live.signedIn('chair')
  expect((await chair.view('venue')).fault).not.toBeNull()
  saboteur.exec('DROP TRIGGER failing').close()
  live.workstation.catchUp()
  expect((await chair.view('venue')).fault).toBeNull()
  expect((await chair.view('live')).gaps.map(({ since, until }) => [time(since), time(until)])).toEqual([
    ['10:50:02', '11:05:02'],
  ])
  expect(trades(live)).toEqual([])
})

test('LIVE-2: a fixing that the journal could not take is deferred, not dated back', async () => {
  const live = await openLive(TUESDAY, BEFORE_THE_FIXING)
  live.runUntil('10:59:55')
  const saboteur = new Sqlite(live.venue.stored.path)
  saboteur.exec('CREATE TRIGGER failing BEFORE UPDATE ON head BEGIN SELECT abs(-9223372036854775807 - 1); END')
  for (const at of ['11:00:05', '11:00:15', '11:00:25']) {
    live.clock.set(at)
    live.workstation.catchUp()
  }
  saboteur.exec('DROP TRIGGER failing').close()
  live.workstation.catchUp()
  expect((await (await live.signedIn('chair')).view('live')).gaps).toMatchObject([{ fixings: ['PMOZE_A', 'PMEF_F'] }])
  expect(trades(live)).toEqual([])
})

test('LIVE-3, LIVE-4: down on a Monday from 12:40 to 14:30, the faxes received meanwhile are typed in and accepted', async () => {
  const live = await openLive(MONDAY, [...MARKET, { at: '12:40', cmd: 'wait' }])
  await live.stop()
  live.clock.set('14:30')
  await live.start()
  const chair = await live.signedIn('chair')
  const refusalOf = async (command: object) => (await send(chair, command)).refusal?.reason
  const terms = {
    cmd: 'fax.record',
    id: 'F1',
    seller: 'BETA',
    buyer: 'ALFA',
    instrument: 'PMEF_F',
    quantity: 1_000_000,
    price: '900.00',
  }
  const notification = { ...terms, form: 'notification', issuer: 'BETA' }

  const [{ since, until, isOutage }] = (await chair.view('live.recovery')).otc
  expect([time(since), time(until), isOutage]).toEqual(['12:40:00', '14:30:00', false])
  expect((await send(chair, { ...notification, receivedAt: '12:55' })).refusal.code).toBe('no-outage')
  await send(chair, {
    cmd: 'outage.start',
    reason: 'power cut',
    since: printInstant(since),
    until: printInstant(until),
  })
  expect((await chair.view('live.recovery')).otc[0].isOutage).toBe(true)

  expect(await refusalOf(notification)).toBe('live-needs-time')
  expect(await refusalOf({ ...notification, receivedAt: '12:55' })).toBeUndefined()
  expect(await refusalOf({ ...terms, form: 'confirmation', issuer: 'ALFA', receivedAt: '13:10' })).toBeUndefined()
  expect(await refusalOf({ cmd: 'otc.accept', trayEmpty: true })).toBe('acceptance-after-downtime')
  await send(chair, { cmd: 'trading.resume', id: 'D1-RPM' })
  expect(await refusalOf({ cmd: 'otc.accept' })).toBe('fax-tray-unchecked')
  expect(await refusalOf({ cmd: 'otc.accept', trayEmpty: true })).toBeUndefined()
  expect(trades(live)).toMatchObject([{ date: '2017-06-12', seller: 'BETA', buyer: 'ALFA', quantity: 1_000_000 }])
})

test('LIVE-5: midnight accepts and hands over nothing, and both are then done for the day that they belong to', async () => {
  const deal = { id: 'T1', quantity: 1_000_000, price: '900.00' }
  const live = await openLive(MONDAY, [
    ...MARKET,
    {
      at: '10:00',
      cmd: 'otc.enter',
      member: 'BETA',
      ...deal,
      instrument: 'PMEF_F',
      kind: 'tpnr',
      side: 'sell',
      counterparty: 'ALFA',
    },
    { cmd: 'otc.confirm', member: 'ALFA', ...deal },
  ])
  live.runUntil('2017-06-13 07:00')
  const chair = await live.signedIn('chair')
  expect(trades(live)).toEqual([])
  expect((await chair.view('live.recovery')).overdueDuties).toBeGreaterThan(0)

  const date = '2017-06-12'
  expect(await send(chair, { cmd: 'otc.accept', date })).toMatchObject({ ok: true })
  expect(trades(live)).toMatchObject([{ date }])
  expect(live.venue.state.records.days.find(date)?.handedOver.RPM).toBeUndefined()
  expect(await send(chair, { cmd: 'clearing.handover', market: 'RPM', date })).toMatchObject({ ok: true })
  expect(live.venue.state.records.days.find(date)?.handedOver.RPM).toMatchObject({ typedBy: 'Cezary Wzorcowy (chair)' })
})

test('LIVE-6: a decision of the Board needs who took it, when, and its reference', async () => {
  const chair = await (await openLive(TUESDAY, MARKET)).signedIn('chair')
  const holiday = { cmd: 'calendar.set', market: 'RIF', date: '2017-06-16', day: 'holiday', by: 'board' }
  const decision = { decider: 'B. Zarządowa', decidedAt: '09:00', ref: '12/2017' }
  for (const missing of Object.keys(decision))
    expect((await send(chair, { ...holiday, ...decision, [missing]: undefined })).refusal.reason).toBe(
      'live-needs-decider',
    )
  expect(await send(chair, { ...holiday, ...decision })).toMatchObject({ ok: true })
})

test('LIVE-1: the computer’s clock set back an hour harms nothing, and the desk says so', async () => {
  const live = await openLive(TUESDAY, BEFORE_THE_FIXING)
  live.runUntil('11:30')
  expect(trades(live)).toHaveLength(2)
  live.clock.set('10:30')
  const chair = await live.signedIn('chair')
  expect((await chair.view('live')).behind).toMatchObject({ minutes: 60 })
  const { now, speed } = await chair.view('clock')
  expect([time(now), speed]).toEqual(['11:30:00', 0])
  await expect(chair.request('clock.skip')).rejects.toThrow('not open to you')

  for (const command of [order('ALFA', 'b', 'buy'), order('BETA', 's', 'sell')]) await live.venue.submit({ command })
  live.runUntil('11:10')
  live.runUntil('11:31')
  expect(await chair.view('live')).toEqual({ behind: null, unconfirmed: null, gaps: [] })
  expect(trades(live).map(({ at }) => time(at))).toEqual(['11:00:00', '11:00:00', '11:30:00'])

  await live.stop()
  live.clock.set('10:31')
  await live.start()
  expect(time(live.venue.now())).toBe('11:31:00')
  const times = Array.from(live.venue.journal.entries(), ({ at }) => at)
  expect(times).toEqual(times.toSorted((a, b) => a - b))
  const { path } = live.venue.stored
  await live.stop()
  expect(verifyVenue(path).fault).toBeNull()
})

test('LIVE-1: a date far ahead moves nothing until the chair confirms it, so a wrong one can be mended', async () => {
  const live = await openLive(TUESDAY, BEFORE_THE_FIXING)
  live.clock.set('2071-06-13 10:50')
  const chair = await live.signedIn('chair')
  expect(printInstant((await chair.view('live')).unconfirmed.computerTime)).toMatch(/^2071/)
  await expect(send(chair, { cmd: 'day.open' })).rejects.toThrow('date is right')

  live.clock.set('2017-07-03 09:00')
  await chair.request('live.confirm-time', { computerTime: live.clock.time + 54 * 365 * 86_400_000 })
  expect(live.venue.state.today).toBe('2017-06-13')
  await chair.request('live.confirm-time', { computerTime: live.clock.time })
  expect(live.venue.state.today).toBe('2017-07-03')
  expect((await chair.view('live')).unconfirmed).toBeNull()
  expect(trades(live)).toEqual([])
})

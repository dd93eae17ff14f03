import { randomBytes } from 'node:crypto'
import { readdirSync } from 'node:fs'
import { unzipSync } from 'fflate'
import { expect, test } from 'vitest'
import { openLive, type TestClient } from '#test/support/live.ts'
import { readPdf } from '#test/support/pdf.ts'
import { tempFolder } from '#test/support/temp.ts'
import { BEFORE_THE_FIXING, order } from '#test/support/live-days.ts'

const lookAt = async (client: TestClient, time: string, from?: string): Promise<string> =>
  (await client.request('travel.look', { moment: { time } }, from)).venue

async function afterTheFixing() {
  const live = await openLive('2017-06-13 09:30', BEFORE_THE_FIXING)
  live.runUntil('11:20')
  return { live, chair: await live.signedIn('chair'), auditor: await live.signedIn('auditor') }
}

test('two people look at the live venue’s past at once, each as who they are, and nothing is written', async () => {
  const { live, chair, auditor } = await afterTheFixing()
  const [files, head] = [readdirSync(live.folder, { recursive: true }), live.venue.journal.head()]
  const [before, after] = await Promise.all([lookAt(chair, '10:55'), lookAt(auditor, '11:10')])
  expect((await chair.view('venue', {}, before)).profile.mode).toBe('live')
  expect(await auditor.view('session', {}, after)).toMatchObject({ mode: 'live', who: { role: 'auditor' } })
  expect([before, after].map((id) => live.workstation.venue(id).state.counters.trade)).toEqual([0, 2])
  expect((await chair.view('clock', {}, before)).speed).toBe(0)
  expect(live.workstation.live?.origin).toBeNull()
  await expect(live.connect('desk').view('today', {}, before)).rejects.toThrow('Sign in first')

  const changes = {
    command: { command: order('ALFA', 'late', 'buy') },
    'day.write-reports': { date: '2017-06-13', language: 'en' },
    'backups.now': {},
  }
  for (const [name, params] of Object.entries(changes))
    await expect(chair.request(name, params, before)).rejects.toThrow('This is a look at the past')

  const next = await lookAt(chair, '11:15', before)
  await expect(chair.view('venue', {}, before)).rejects.toThrow('not open')
  expect(live.workstation.venues.map(({ id }) => id)).toEqual([live.venue.id, after, next])
  expect([readdirSync(live.folder, { recursive: true }), live.venue.journal.head()]).toEqual([files, head])

  live.workstation.closeVenue(live.venue)
  expect(live.workstation.venues).toEqual([])
})

test('a paper from the live venue’s past holds only what had happened, says when, and is no rehearsal’s', async () => {
  const { chair } = await afterTheFixing()
  async function tradeList(venue?: string) {
    const wanted = { job: 'j', request: { paper: 'trades' }, format: 'pdf', language: 'en' }
    return (await readPdf(Buffer.from((await chair.request('papers.make', wanted, venue)).base64, 'base64'))).text
  }
  const past = await tradeList(await lookAt(chair, '10:55'))
  expect(past).toMatch(/There were no trades.*As it stood on 13\.06\.2017 10:55/s)
  expect(past).not.toContain('REHEARSAL')
  expect(await tradeList()).toMatch(/ALFA.*Prepared 13\.06\.2017 11:20/s)
})

test('LIVE-2: a look into a gap shows no fixing that never took place', async () => {
  const live = await openLive('2017-06-13 09:30', BEFORE_THE_FIXING)
  await live.stop()
  live.clock.set('11:20')
  await live.start()
  const look = live.workstation.venue(await lookAt(await live.signedIn('chair'), '11:10'))
  expect([look.state.counters.trade, look.now()]).toEqual([0, live.clock.time - 10 * 60_000])
})

test('a large paper comes in parts that join into the same file, and only to whoever asked for it', async () => {
  const { live, chair, auditor } = await afterTheFixing()
  const scan = randomBytes(500_000)
  const attached = { thing: 'member', id: 'ALFA', name: 'a.png', mediaType: 'image/png', bytes: scan.length, pages: 1 }
  const command = { cmd: 'scan.attach', sha256: live.venue.attachments.put(scan), ...attached }
  expect(await live.venue.submit({ command })).toMatchObject({ ok: true })
  const wanted = { job: 'j', request: { paper: 'inspection' }, format: 'zip', language: 'en', inParts: true }
  const parts = [await chair.request('papers.make', wanted)]
  await expect(auditor.request('papers.next-part', { job: 'j' })).rejects.toThrow('Prepare it again')
  while (parts.at(-1).hasMore) parts.push(await chair.request('papers.next-part', { job: 'j' }))
  expect(parts.length).toBeGreaterThan(2)
  const files = unzipSync(Buffer.from(parts.map(({ base64 }) => base64).join(''), 'base64'))
  expect(scan.equals(files['scans/1_a.png']!)).toBe(true)
  await expect(chair.request('papers.next-part', { job: 'j' })).rejects.toThrow('Prepare it again')
})

test('an account’s history grows with the venue, and in a look holds only what had been entered', async () => {
  const { live, chair } = await afterTheFixing()
  const history = (venue?: string) => chair.view('registry.history', { member: 'BETA', year: 2017 }, venue)
  const before = await history()
  live.runUntil('11:30')
  await live.venue.submit({
    command: { cmd: 'clearing.holding', member: 'BETA', instrument: 'PMOZE_A', quantity: 7_000_000 },
  })
  expect((await history()).slice(1)).toEqual(before)
  expect(before.length).toBeGreaterThan(0)
  expect(await history(await lookAt(chair, '11:25'))).toEqual(before)
  expect(await chair.view('registry.history', { member: 'BETA', year: 2016 })).toEqual([])
})

test('a look at the past does not say that a venue with backups has none', async () => {
  const { live, chair } = await afterTheFixing()
  const plan = { backupFolder: tempFolder(), mirrorFolder: '', keep: 30 }
  await (await live.signedIn('admin')).request('backups.plan', plan)
  await expect.poll(() => chair.view('backups.status', {})).toMatchObject({ backup: { last: {}, isRunning: false } })
  expect(await chair.view('backups.status', {}, await lookAt(chair, '11:10'))).toMatchObject({ plan, backup: {} })
})

test('REG-1 COR-3: the list of certificates follows voiding and entering anew, and a look shows it as it stood', async () => {
  const { live, chair } = await afterTheFixing()
  const terms = { owner: 'BETA', kind: 'renewable', issuedOn: '2017-06-01', productionStart: '2017-01-01' }
  const steps = {
    '11:30': { cmd: 'certificate.enter', id: 'PL 17', quantity: 50, ...terms },
    '11:40': { cmd: 'certificate.void', id: 'pl17', reason: 'Mistyped' },
    '11:50': { cmd: 'certificate.enter', id: 'PL17', quantity: 5, ...terms },
  }
  for (const [time, command] of Object.entries(steps)) {
    live.runUntil(time)
    expect(await live.venue.submit({ command })).toMatchObject({ ok: true })
  }
  const list = (venue?: string) => chair.view('registry.certificates', { year: 2017 }, venue)
  const voided = { quantity: 50, voided: { reason: 'Mistyped' } }
  expect(await list()).toMatchObject([{ quantity: 5, voided: null }, voided])
  expect(await list(await lookAt(chair, '11:45'))).toMatchObject([voided])
  expect(await list(await lookAt(chair, '11:35'))).toMatchObject([{ quantity: 50, voided: null }])
  expect(await chair.view('registry.certificates', { year: 2016 })).toEqual([])
})

import { copyFileSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { brotliDecompressSync } from 'node:zlib'
import { expect, onTestFinished, test } from 'vitest'
import { tradesOn } from '#main/engine/state/lookup.ts'
import { SAMPLE_MEMBERS } from '#main/rehearsal/market/sample-venue.ts'
import { StoredVenue } from '#main/store/stored-venue.ts'
import { verifyVenue } from '#main/store/verify.ts'
import { HOUR, MINUTE } from '#shared/time.ts'
import { FIRMS, OPENED_ON, OTHER_VENUE, openOtherVenue, releasedFile } from '#test/rehearsal/other-venue.ts'
import { parkiet } from '#test/support/cli.ts'
import { openLive, TestWorkstation } from '#test/support/live.ts'
import { tempFolder } from '#test/support/temp.ts'

/** Twelve of the members are enough here. */
const SMALLER = OTHER_VENUE.filter(({ id }) => !FIRMS.slice(12).includes(String(id)))

async function openOwn(time = '10:30') {
  const live = await openLive(`${OPENED_ON}T06:00`, [...SMALLER.slice(1), { at: time, cmd: 'wait' }])
  const chair = await live.signedIn('chair')
  return { live, chair, venue: (id: string) => live.workstation.venue(id) }
}

test('a live venue’s branch trades under invented names, takes an incident, and is debriefed', async () => {
  const { live, chair, venue } = await openOwn()
  const head = live.venue.journal.head()
  const { venue: id } = await chair.request('travel.branch', { moment: { time: '10:30' }, inventNames: true })
  await venue(id).skipTo(venue(id).now() + HOUR)
  const { state, journal } = venue(id)
  const markets = tradesOn(state, OPENED_ON).map(({ instrument }) => state.instruments.get(instrument)!.rules.market)
  expect(new Set(markets)).toEqual(new Set(['RPM', 'RIF']))
  expect(state.members.get('JAWOR')!.details.name).toBe('Jawor Energia S.A.')
  expect([...journal.rows()].map((row) => JSON.stringify(row)).join()).not.toMatch(/Prawdziwa|TAJNY|"F1\d\d"|X-\d/)

  await chair.request('rehearsal.inject', { inMinutes: 0, what: 'error-consent' }, id)
  await venue(id).skipTo(venue(id).now() + 20 * MINUTE)
  const { letters } = await chair.view('rehearsal.cockpit', {}, id)
  const names = [...state.members.values()].map(({ details }) => details.name)
  expect(names).toContain(letters.at(-1).from.finished.en)
  const { marks } = await chair.request('rehearsal.debrief', {}, id)
  expect(marks.some((mark) => mark.id.startsWith('1-'))).toBe(true)
  expect(live.venue.journal.head()).toEqual(head)
})

test('a drill on the live venue needs a sign-in, keeps real names for staff, and is played again on the same market', async () => {
  const { live, chair, venue } = await openOwn()
  const drill = { drill: 'board-ends-early', seed: '1' }
  const sample = await chair.request('rehearsal.drill', drill)
  const stranger = live.connect('desk')
  expect(await stranger.request('rehearsal.venues', {}, sample)).toMatchObject([{ source: 'this' }])
  await expect(stranger.request('rehearsal.drill', { ...drill, on: { source: 'live' } }, sample)).rejects.toThrow(
    /sign in/i,
  )

  const first = await chair.request('rehearsal.drill', { ...drill, on: { source: 'live', prices: { ZIEL: 77_00 } } })
  expect(venue(first).state.members.get('F101')!.details.name).toBe('Prawdziwa Firma F101 S.A.')
  expect(venue(first).state.instruments.get('ZIEL')!.last! / 77_00).toBeCloseTo(1, 1)
  await expect(stranger.view('rehearsal.cockpit', {}, first)).rejects.toThrow(/sign in/i)
  expect(verifyVenue(venue(first).stored.path).fault).toBeNull()

  const again = await chair.request('rehearsal.drill', { ...drill, on: { source: 'again' } }, first)
  expect(tradesOn(venue(again).state, OPENED_ON)).toEqual(tradesOn(venue(first).state, OPENED_ON))
  await expect(stranger.view('rehearsal.cockpit', {}, again)).rejects.toThrow(/sign in/i)
})

test('AMD-3: a new rehearsal takes amendments, and names one that it cannot take', async () => {
  const { chair, venue } = await openOwn()
  const start = (amendments: unknown[]) =>
    chair.request('rehearsal.start', { date: OPENED_ON, time: '10:10', mood: 'calm', amendments })
  const id = await start([OTHER_VENUE[1]])
  expect(tradesOn(venue(id).state, OPENED_ON).some(({ kind }) => kind === 'fixing')).toBe(true)
  await expect(start([{ ...OTHER_VENUE[1], set: { sessionDays: ['mon'] } }])).rejects.toThrow(/^Amendment 1 cannot be/)
  await expect(start([{ cmd: 'wait' }])).rejects.toThrow('Only amendments')
})

test('a venue without members or instruments cannot be rehearsed on, and says so', async () => {
  const chair = await (await openLive(`${OPENED_ON}T06:00`)).signedIn('chair')
  await expect(chair.request('rehearsal.drill', { drill: 'bad-day', on: { source: 'live' } })).rejects.toThrow(
    'at least two members and one listed instrument',
  )
})

async function openFile(write: (file: string) => void) {
  const station = new TestWorkstation('2030-01-01T12:00')
  onTestFinished(() => station.remove())
  const file = join(station.folder, 'saved.parkiet')
  write(file)
  await station.start({ file })
  return station
}

function writeOtherVenue(file: string) {
  const stored = StoredVenue.open(file)
  openOtherVenue(stored, SMALLER)
  stored.commit()
  stored.close()
}

test('a saved rehearsal without simulated members gets its own on request', async () => {
  const station = await openFile(writeOtherVenue)
  const desk = station.connect('desk')
  expect(await desk.view('rehearsal.cockpit', {})).toBeNull()
  await desk.request('rehearsal.alive', {})
  await station.venue.skipTo(station.venue.now() + 5 * HOUR)
  expect(station.venue.state.counters.trade).toBeGreaterThan(10)
  expect(await desk.view('rehearsal.cockpit', {})).toMatchObject({ briefing: null, letters: [] })
})

test('a drill saved by the released Parkiet plays on, with the sample’s members', async () => {
  const saved = brotliDecompressSync(releasedFile('error-with-consent.parkiet.br'))
  const station = await openFile((file) => writeFileSync(file, saved))
  const desk = station.connect('desk')
  const before = station.venue.state.counters.trade
  await desk.request('rehearsal.finish', {})
  expect(station.venue.state.counters.trade).toBeGreaterThan(before + 10)
  const { letters } = await desk.view('rehearsal.cockpit', {})
  expect(SAMPLE_MEMBERS.map(({ name }) => name)).toContain(letters.at(-1).from.finished.en)
  expect((await desk.request('rehearsal.debrief', {})).result.missed).toBeGreaterThan(0)
  expect(verifyVenue(station.venue.stored.path).fault).toBeNull()
})

test('parkiet simulate --db continues a venue with its own members, and leaves its file alone', async () => {
  const folder = tempFolder()
  const [file, copy, scenario] = ['venue.parkiet', 'copy.parkiet', 'day.jsonl'].map((name) => join(folder, name))
  writeOtherVenue(file!)
  copyFileSync(file!, copy!)
  const simulate = (date: string, db = file!) =>
    parkiet(['simulate', '--seed', 's', '--date', date, '--mood', 'calm', '--db', db])
  const printed = await simulate('2026-03-11')
  expect(readFileSync(file!).equals(readFileSync(copy!))).toBe(true)
  const members = printed.stdout
    .trim()
    .split('\n')
    .flatMap((line) => JSON.parse(line).member ?? [])
  expect(new Set(members)).toEqual(new Set(FIRMS.slice(0, 12)))

  writeFileSync(scenario!, printed.stdout)
  const run = await parkiet(['run', scenario!, '--db', copy!, '--json'])
  expect([printed.code, run.code]).toEqual([0, 0])
  expect(run.stdout).toContain('"kind":"fixing"')
  expect(run.stdout).not.toContain('"ok":false')
  expect(await simulate('2026-03-10', copy)).toMatchObject({
    code: 2,
    stdout: '',
    stderr: expect.stringContaining('has reached 11.03.2026'),
  })
})

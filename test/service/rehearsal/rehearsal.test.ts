import { mkdirSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { planOf } from '#main/rehearsal/drills/drill.ts'
import { DrillRun } from '#main/rehearsal/drills/drill-run.ts'
import { shippedDrills } from '#main/rehearsal/drills/library.ts'
import { faxOf } from '#main/papers/rehearsal/fax.ts'
import { render } from '#main/papers/render/render.ts'
import { scriptOf } from '#main/rehearsal/world/world.ts'
import type { OpenVenue } from '#main/service/open-venue.ts'
import { StoredVenue } from '#main/store/stored-venue.ts'
import { MINUTE, printInstant } from '#shared/time.ts'
import { paperPdf } from '#test/papers/venue.ts'
import { TestWorkstation } from '#test/support/live.ts'
import { readPdf, strayRuns } from '#test/support/pdf.ts'
import { runToEnd } from '#test/rehearsal/chairs.ts'

/** Its first venue is a bare rehearsal, without a simulated world. */
async function openWorkstation() {
  const station = new TestWorkstation('2030-01-01T12:00')
  const file = join(station.folder, 'bare.parkiet')
  const bare = StoredVenue.open(file)
  bare.execute({ command: { cmd: 'venue.open', seed: 'bare' }, at: Date.parse('2017-06-13T08:00Z') })
  bare.commit()
  bare.close()
  await station.start({ file })
  onTestFinished(() => station.remove())
  return {
    folder: station.folder,
    venue: (id: string) => station.workstation.venue(id),
    ask: (name: string, params?: unknown, venue?: string) => station.connect('desk').request(name, params, venue),
    status: (venue?: string) => station.connect('desk').view('rehearsal.cockpit', {}, venue),
    venues: () => station.connect('desk').view('venues'),
    async restart() {
      await station.stop()
      await station.start({ file })
    },
  }
}

const dayOf = ({ journal }: OpenVenue) =>
  [...journal.rows()]
    .filter(({ command }) => command !== '{"cmd":"wait"}')
    .map(({ at, command, events }) => at + command + events)

test('one seed gives the same day when skipped, when run at speed across a restart, and on a branch', async () => {
  const { venue, ask, status, restart } = await openWorkstation()
  const start = (seed: string) => ask('rehearsal.drill', { drill: 'error-with-consent', seed })
  const skipped = await start('same')
  const { startsAt, endsAt } = (await status(skipped)).briefing
  await ask('rehearsal.finish', {}, skipped)
  const day = dayOf(venue(skipped))
  const { letters } = await status(skipped)
  expect(day.length).toBeGreaterThan(300)
  expect(letters).toHaveLength(2)

  const branch = (await ask('travel.branch', { moment: { time: printInstant(startsAt + 500) } }, skipped)).venue
  await ask('rehearsal.finish', {}, branch)
  expect(dayOf(venue(branch))).toEqual(day)

  const run = await start('same')
  const file = basename(venue(run).stored.path)
  await ask('clock.speed', { speed: 900 }, run)
  await expect.poll(() => venue(run).now()).toBeGreaterThan(startsAt + 2 * MINUTE)
  await ask('clock.speed', { speed: 0 }, run)
  await restart()
  await ask('rehearsal.reopen', { file })
  await ask('rehearsal.finish', {}, run)
  expect(dayOf(venue(run)).filter((entry) => Number.parseInt(entry) <= endsAt)).toEqual(day)
  expect((await status(run)).letters).toEqual(letters)

  expect(dayOf(venue(await start('other'))).slice(100, 200)).not.toEqual(day.slice(100, 200))
})

test('HALT-1: a call outlives a restart, a branch from before it forgets it, and the debrief is a paper', async () => {
  const { venue, ask, status, restart } = await openWorkstation()
  const drill = await ask('rehearsal.drill', { drill: 'clearing-demand', seed: 's' })
  const file = basename(venue(drill).stored.path)
  await expect(ask('rehearsal.call', { ask: '1-suspend' }, drill)).rejects.toThrow('nothing to call about')
  await ask('clock.skip', {}, drill)
  const demandedAt = venue(drill).now()
  await ask('clock.skip', { to: demandedAt + 6 * MINUTE }, drill)
  await ask('rehearsal.call', { ask: '1-suspend' }, drill)
  const command = { cmd: 'trading.suspend', id: 'z', market: 'RIF', ground: 'clearing', reason: 'x' }
  await ask('command', { command }, drill)
  expect(await ask('rehearsal.debrief', {}, drill)).toBeNull()
  await expect(paperPdf(venue(drill).stored, { paper: 'debrief' })).rejects.toThrow('its debrief comes then')

  await restart()
  await ask('rehearsal.reopen', { file })
  expect(await status(drill)).toMatchObject({ asks: [], awaited: [{ finished: { en: 'The officer on duty' } }] })
  await ask('rehearsal.finish', {}, drill)
  expect((await ask('rehearsal.debrief', {}, drill)).result).toMatchObject({ late: 1, missed: 1, score: 25 })
  const paper = await paperPdf(venue(drill).stored, { paper: 'debrief' })
  expect(paper.text.replaceAll(/\s+/g, ' ')).toMatch(
    /Not passed.*25 \/ 100.*Late.*Missed.*What a good chair.*Refused commands.*Timeline/,
  )
  expect(strayRuns(paper)).toEqual([])

  const branch = (await ask('travel.branch', { moment: { time: printInstant(demandedAt) } }, drill)).venue
  await ask('clock.skip', { to: demandedAt + 10 * MINUTE }, branch)
  expect(await status(branch)).toMatchObject({ asks: [{ id: '1-suspend' }], letters: [{ id: '1-demand' }] })
  await restart()
  expect((await ask('rehearsal.hangar')).attempts).toMatchObject([{ result: { score: 25 } }, { result: null }])
})

test('COV-5 CLR-1: in a free rehearsal the figures come by themselves, and “Next event” stops when the RIF can be handed over', async () => {
  const { venue, ask } = await openWorkstation()
  const free = await ask('rehearsal.start', { date: '2017-06-19', time: '14:00', mood: 'calm', seed: 's' })
  await ask('clock.skip', {}, free)
  expect(venue(free).now()).toBeLessThan(Date.parse('2017-06-19T14:16+02:00'))
  expect(await ask('command', { command: { cmd: 'clearing.handover', market: 'RIF' } }, free)).toMatchObject({
    ok: true,
  })
  await ask('clock.skip', { to: Date.parse('2017-06-19T18:00+02:00') }, free)
  expect(
    venue(free)
      .state.records.duties.onDates('2017-06-19')
      .filter(({ kind }) => kind === 'get-figures'),
  ).toMatchObject([
    { subject: 'morning 2017-06-19', status: 'done' },
    { subject: 'evening 2017-06-19', status: 'done' },
  ])
})

test('BAL-1: an injected jump strikes a contract that is trading, and waits once none is', async () => {
  const { venue, ask, status } = await openWorkstation()
  const free = await ask('rehearsal.start', { date: '2017-06-23', time: '08:30', mood: 'calm', seed: 's' })
  const jump = () => ask('rehearsal.inject', { inMinutes: 0, what: 'balancing' }, free)
  const contracts = [...venue(free).state.instruments.values()].filter(({ listing }) => listing.contract)
  for (const _ of contracts) await jump()
  expect(new Set(contracts.map(({ phase }) => phase))).toEqual(new Set(['balancing']))
  await jump()
  const [held, ...others] = (await status(free)).heldUp
  expect([held?.isWaiting, others]).toEqual([true, []])
  expect(held?.cause.finished.en).toContain('neither suspended nor in balancing')
})

test('an injected message comes as typed; what cannot happen, and what cannot be read, is said', async () => {
  const { ask, status, folder } = await openWorkstation()
  const what = { from: 'knf', via: 'email', subject: '{a} <b>', text: "It's {urgent" }
  expect(await status()).toBeNull()
  await expect(ask('rehearsal.inject', { inMinutes: 0, what })).rejects.toThrow('no simulated members')

  const free = await ask('rehearsal.start', { date: '2017-06-24', time: '06:00', mood: 'calm' })
  await expect(ask('rehearsal.inject', { inMinutes: 0, what: 'index' }, free)).rejects.toThrow('running RIF session')
  await ask('rehearsal.inject', { inMinutes: 0, what }, free)
  expect((await status(free)).letters).toMatchObject([
    { subject: { finished: { pl: what.subject } }, body: { finished: { en: what.text } }, isRead: false },
  ])

  mkdirSync(join(folder, 'drills'))
  writeFileSync(join(folder, 'drills', 'half.yaml'), 'title: x\nsummary: [')
  writeFileSync(join(folder, 'rehearsals', 'torn.parkiet'), 'not a venue')
  const { problems, attempts } = await ask('rehearsal.hangar')
  expect(problems).toMatchObject([{ finished: { en: expect.stringContaining('half.yaml, line 2') } }])
  expect(attempts).toHaveLength(1)
  await expect(ask('rehearsal.reopen', { file: '../bare.parkiet' })).rejects.toThrow('no longer there')
})

test.each([
  ['error-without-consent', ['request', 'again'], /Request to cancel/],
  ['additional-tpr', ['report', 'request'], /PMEF_F/],
  ['pile-of-faxes', ['F11-notification'], /F11/],
])('ERR-3 TPR-2 FAX-1: the faxes of %s are one page each, stamped with their time', async (id, keys, words) => {
  const drillRun = new DrillRun(
    planOf(
      shippedDrills().drills.find(({ briefing }) => briefing.id === id)!,
      's',
    ),
  )
  runToEnd(drillRun)
  const faxes = scriptOf(drillRun).letters.filter(
    (letter) => keys.includes(letter.id.slice(2)) || letter.form?.paper === 'cancellation-statement',
  )
  expect(faxes.length).toBeGreaterThanOrEqual(keys.length)
  for (const letter of faxes) {
    const bytes = await render({ document: faxOf(drillRun.state, letter, 'en'), format: 'pdf', language: 'en' })
    const { text, pages } = await readPdf(bytes)
    expect(pages).toHaveLength(1)
    expect(text).toContain(printInstant(letter.at).slice(11, 16))
    if (letter.form?.paper !== 'cancellation-statement') expect(text).toMatch(words)
  }
})

test('a drill that is added replaces the one with its id, whatever their files are called', async () => {
  const { ask } = await openWorkstation()
  for (const name of ['mine.yaml', '01-mine.yaml']) {
    const drill = { title: name, summary: 'b', briefing: 'c', date: '2017-06-24', start: '10:00', end: '10:02' }
    await ask('drills.add', { name, base64: Buffer.from(JSON.stringify(drill)).toString('base64') })
  }
  const { drills } = await ask('rehearsal.hangar')
  expect(drills.filter(({ isOwn }) => isOwn).map(({ title }) => title.finished.en)).toEqual(['01-mine.yaml'])
})

test('a free rehearsal says whether its date or its time is wrong', async () => {
  const { ask } = await openWorkstation()
  const start = (date: string, time: string) => ask('rehearsal.start', { date, time, mood: 'calm' })
  await expect(start('1917-06-13', '10:00')).rejects.toThrow('years 2000 to 2099, not on 13.06.1917')
  await expect(start('2017-06-13', '25:00')).rejects.toThrow('“25:00” is not a time of day')
})

test('the list of venues tells a drill by its title, its trainee and when it was begun', async () => {
  const { ask, venues } = await openWorkstation()
  await ask('rehearsal.drill', { drill: 'board-ends-early', trainee: 'Żaneta Łęcka' })
  expect((await venues()).open).toMatchObject([
    { file: 'bare.parkiet' },
    { attempt: { finished: { en: 'The Board shortens the session · Żaneta Łęcka · 12:00' } } },
  ])
})

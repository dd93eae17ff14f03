import { randomUUID } from 'node:crypto'
import { existsSync, readFileSync, rmSync, truncateSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import Sqlite from 'better-sqlite3'
import { expect, onTestFinished, test } from 'vitest'
import { render } from '#main/papers/render/render.ts'
import { trainingPaper } from '#main/service/training/papers.ts'
import { StoredVenue } from '#main/store/stored-venue.ts'
import type { TrainingPaper } from '#shared/api/training.ts'
import { MINUTE, printInstant } from '#shared/time.ts'
import { paperPdf } from '#test/papers/venue.ts'
import { openLive, TestWorkstation, type TestClient } from '#test/support/live.ts'
import { readPdf, strayRuns } from '#test/support/pdf.ts'
import { addQuietDrill } from '#test/support/quiet-drill.ts'
import { tempFolder } from '#test/support/temp.ts'

const ANNA = 'Anna <b>{Zmyślona}</b>'
const SUSPEND = { cmd: 'trading.suspend', id: 'z', market: 'RPM', ground: 'technical', reason: 'x' }

async function openStation() {
  const station = new TestWorkstation('2030-01-15T12:00')
  const file = join(station.folder, 'bare.parkiet')
  const bare = StoredVenue.open(file)
  bare.execute({ command: { cmd: 'venue.open', seed: 'bare' }, at: Date.parse('2017-06-13T08:00Z') })
  bare.commit()
  bare.close()
  addQuietDrill(station.folder, 'quiet', 'A quiet morning')
  await station.start({ file })
  onTestFinished(() => station.remove())
  const ask: TestClient['request'] = (...request) => station.connect('desk').request(...request)
  return {
    station,
    ask,
    venue: (id: string) => station.workstation.venue(id),
    records: async () => (await ask('training.overview')).records,
    async restart() {
      await station.stop()
      await station.start({ file })
    },
    async paper(wanted: TrainingPaper) {
      const { document } = await trainingPaper(wanted, station.workstation)
      const pdf = await readPdf(await render({ document, format: 'pdf', language: 'en' }))
      expect(strayRuns(pdf)).toEqual([])
      return pdf.text
    },
  }
}

async function sitExam(ask: TestClient['request'], trainee: string, ...commands: object[]): Promise<string> {
  const exam = await ask('rehearsal.drill', { drill: 'quiet', trainee, isExam: true })
  for (const command of commands) await ask('command', { command }, exam)
  await ask('rehearsal.finish', {}, exam)
  return (await ask('training.sitting', {}, exam)).record.id
}

async function addCourse(ask: TestClient['request'], change: object = {}) {
  const { id, title } = (await ask('rehearsal.hangar')).drills.find((drill: { id: string }) => drill.id === 'quiet')
  const course = {
    id: randomUUID(),
    name: 'Chair’s course',
    drills: [{ id, title }],
    months: 12,
    isRemoved: false,
    ...change,
  }
  await ask('training.course', course)
  return course
}

const editJson = (path: string, change: object): void =>
  writeFileSync(path, JSON.stringify({ ...JSON.parse(readFileSync(path, 'utf8')), ...change }))

test('practice counts hints, pauses and rewinds, and its debrief names the trainee, the date and the rules', async () => {
  const { ask, venue, records, restart } = await openStation()
  const drill = await ask('rehearsal.drill', { drill: 'quiet', seed: '7', trainee: `  ${ANNA} ` })
  const startsAt = venue(drill).now()
  await ask('rehearsal.hint', {}, drill)
  await ask('rehearsal.hint', {}, drill)
  for (const speed of [0, 1, 10, 0, 0]) await ask('clock.speed', { speed }, drill)
  await ask('clock.skip', { to: startsAt + 20 * MINUTE }, drill)
  expect(await records()).toEqual([])
  await ask('rehearsal.finish', {}, drill)
  await ask('rehearsal.hint', {}, drill)
  const paper = await paperPdf(venue(drill).stored, { paper: 'debrief' })
  expect(paper.text).toContain(`Trainee ${ANNA} Date played 15.01.2030 12:00 Played as Practice`)
  expect(paper.text).toMatch(/hints: 2, pauses: 1, rewinds: 0 Rules in force .*RIF.* on 20.06.2017, not amended/)

  const rewound = (await ask('travel.branch', { moment: { time: printInstant(startsAt + MINUTE) } }, drill)).venue
  await ask('rehearsal.finish', {}, rewound)
  await ask('rehearsal.finish', {}, await ask('rehearsal.drill', { drill: 'quiet' }))
  await restart()
  const kept = await records()
  expect(kept).toMatchObject(
    [0, 1].map(() => ({ trainee: ANNA, seed: '7', isExam: false, aids: { hints: 2, pauses: 1 } })),
  )
  expect(kept.map(({ aids }: { aids: { rewinds: number } }) => aids.rewinds).toSorted()).toEqual([0, 1])
})

test('AMD-1 HALT-1: a record on an amended venue names the resolution, and its check ignores what was done after the end', async () => {
  const { ask, venue, records } = await openStation()
  const free = await ask('rehearsal.start', { date: '2017-06-19', time: '07:10', mood: 'calm', seed: 's' })
  const amendment = { id: 'A', market: 'RPM', from: '2017-06-20', reason: 'x', set: { suspensionHours: 7 } }
  await ask('command', { command: { cmd: 'amendment.record', ...amendment, by: 'board', ref: '12/2017' } }, free)
  const drill = await ask(
    'rehearsal.drill',
    { drill: 'clearing-demand', seed: 's', trainee: ANNA, on: { source: 'this' } },
    free,
  )
  await ask('clock.skip', {}, drill)
  await ask('rehearsal.call', { ask: '1-suspend' }, drill)
  await ask('rehearsal.finish', {}, drill)
  const [record] = await records()
  expect(record).toMatchObject({ rules: { resolutions: ['12/2017'] }, result: { grade: 'failed' }, end: { calls: 1 } })
  expect(record.result.onTime).toBeGreaterThan(0)
  await ask('command', { command: SUSPEND }, drill)
  await ask('clock.skip', { to: venue(drill).now() + MINUTE }, drill)
  expect(await ask('training.check', { id: record.id })).toBeNull()
  expect(await records()).toEqual([{ ...record, check: expect.objectContaining({ fault: null }) }])
})

test('an exam hides its drawn seed, refuses every aid, and is spoilt by a restart', async () => {
  const { station, ask, venue, records, restart, paper } = await openStation()
  const start = (other: object) => ask('rehearsal.drill', { drill: 'quiet', trainee: ANNA, isExam: true, ...other })
  await expect(start({ trainee: ' ' })).rejects.toThrow('needs the trainee’s name')
  await expect(start({ seed: '7' })).rejects.toThrow('draws its own seed')
  const exam = await start({})
  const file = basename(venue(exam).stored.path)
  const startsAt = venue(exam).now()
  expect((await station.connect('desk').view('rehearsal.cockpit', {}, exam)).seed).toBeNull()
  expect((await ask('rehearsal.hangar')).attempts).toMatchObject([{ seed: null }])
  expect(venue(exam).speed).toBe(0)
  await ask('clock.skip', { to: startsAt + MINUTE }, exam)
  expect(venue(exam).speed).toBe(1)

  const moment = { time: printInstant(startsAt) }
  const look = (await ask('travel.look', { moment }, exam)).venue
  for (const at of [exam, look]) {
    await expect(ask('rehearsal.hint', {}, at)).rejects.toThrow('no hints')
    await expect(ask('travel.branch', { moment }, at)).rejects.toThrow('cannot be rewound')
  }
  for (const speed of [0, 0.01]) await expect(ask('clock.speed', { speed }, exam)).rejects.toThrow('cannot be stopped')
  await expect(ask('rehearsal.inject', { inMinutes: 1, what: 'x' }, exam)).rejects.toThrow('into an exam')
  await expect(start({ isExam: false })).rejects.toThrow('is still running')

  await restart()
  await ask('rehearsal.reopen', { file })
  await ask('rehearsal.finish', {}, exam)
  const [record] = await records()
  expect(record).toMatchObject({ isExam: true, aids: { pauses: 1 }, result: { grade: 'passed' } })
  expect(record.seed).toMatch(/^\d{9}$/)
  await expect(paper({ paper: 'exam-certificate', record: record.id })).rejects.toThrow('not interrupted')

  const rewound = (await ask('travel.branch', { moment }, exam)).venue
  expect((await ask('training.sitting', {}, rewound)).sitting).toMatchObject({ isExam: false, aids: { rewinds: 1 } })
})

test('HALT-1: a course certifies only a pass that holds, stands, and is borne out by its file', async () => {
  const { station, ask, restart, paper, records } = await openStation()
  const course = await addCourse(ask)
  await expect(addCourse(ask, { name: ' chair’s  COURSE' })).rejects.toThrow('already')
  const passed = await sitExam(ask, ANNA)
  const failed = await sitExam(ask, 'Bogdan Fikcyjny', SUSPEND)
  const certificate = (trainee: string) => paper({ paper: 'course-certificate', course: course.id, trainee })
  expect(await certificate(ANNA)).toMatch(/holds until 15.01.2031.*A quiet morning Giełda Próbna 15.01.2030 15.01.2031/)
  expect(await paper({ paper: 'exam-certificate', record: passed })).toContain(
    `${ANNA} passed the exam “A quiet morning”`,
  )
  await expect(certificate('Bogdan Fikcyjny')).rejects.toThrow('does not hold a pass')
  expect(await paper({ paper: 'sheet', course: course.id })).toContain(
    `${ANNA} Trained until 15.01.2031 until 15.01.2031 Bogdan Fikcyjny 0 of 1 not passed`,
  )

  await ask('training.strike', { id: passed, reason: 'Somebody else sat it.' })
  await expect(certificate(ANNA)).rejects.toThrow('does not hold a pass')
  await ask('training.strike', { id: passed, reason: null })
  expect(await certificate(ANNA)).toContain('holds until')

  // The failure is made a pass, in the record and in its file alike.
  const all = await records()
  const { file } = all.find(({ id }: { id: string }) => id === failed)
  const { result } = all.find(({ id }: { id: string }) => id === passed)
  await station.stop()
  const path = join(station.folder, 'parkiet-training', `record-${failed}.json`)
  editJson(path, { result })
  const db = new Sqlite(join(station.folder, 'rehearsals', file))
  db.prepare(`UPDATE settings SET value = ? WHERE name = 'training-record'`).run(readFileSync(path, 'utf8'))
  db.close()
  await restart()
  await expect(certificate('Bogdan Fikcyjny')).rejects.toThrow('Replayed, the file gives “Not passed” with 0 points')
  expect(await paper({ paper: 'sheet', course: course.id })).not.toContain('Bogdan')

  station.clock.set('2031-01-16T08:00')
  await expect(certificate(ANNA)).rejects.toThrow('does not hold a pass')
})

test('an export is merged once, without the records that were altered or damaged on the way', async () => {
  const [here, there, stick] = [await openStation(), await openStation(), tempFolder()]
  const course = await addCourse(here.ask)
  const [sound, renamed, cut] = [
    await sitExam(here.ask, ANNA),
    await sitExam(here.ask, 'B'),
    await sitExam(here.ask, 'C'),
  ]
  await expect(there.ask('training.merge', { folder: stick })).rejects.toThrow('no training records in')
  await expect(here.ask('training.export', { folder: 'stick' })).rejects.toThrow('whole path')
  expect(await here.ask('training.export', { folder: stick })).toEqual({ added: 3, known: 0, courses: 1, problems: [] })

  const folder = join(stick, 'parkiet-training')
  editJson(join(folder, `record-${renamed}.json`), { trainee: 'Somebody Else' })
  truncateSync(join(folder, `record-${cut}.parkiet`), 10_000)
  writeFileSync(join(folder, 'record-torn.json'), '{"id":')
  const merged = await there.ask('training.merge', { folder: stick })
  expect(merged).toMatchObject({ added: 1, known: 0, courses: 1 })
  expect(merged.problems.map(({ finished }: { finished: { en: string } }) => finished.en).toSorted()).toEqual([
    expect.stringContaining('record-torn.json is damaged'),
    expect.stringMatching(/^Left out: C, .*damaged/),
    expect.stringMatching(/^Left out: Somebody Else, .*differ from those in its file/),
  ])
  expect(await there.records()).toMatchObject([{ id: sound, trainee: ANNA, check: { fault: null } }])

  await there.ask('training.course', { ...course, isRemoved: true })
  expect(await there.ask('training.merge', { folder })).toMatchObject({ added: 0, known: 1, courses: 0 })
  expect((await there.ask('training.overview')).courses).toEqual([])
  rmSync(stick, { recursive: true })
  expect(await there.ask('training.check', { id: sound })).toBeNull()
})

test('records go to the live venue’s copies and come back from them, and an instructor must sign in', async () => {
  const backupFolder = tempFolder()
  async function liveWithBackups() {
    const live = await openLive('2030-01-15T12:00')
    addQuietDrill(live.folder, 'quiet', 'A quiet morning')
    const admin = await live.signedIn('admin')
    await admin.request('backups.plan', { backupFolder, keep: 1, mirrorFolder: '' })
    return { live, ask: admin.request.bind(admin) }
  }
  const first = await liveWithBackups()
  expect(await first.ask('training.trainees')).toEqual({ names: [], own: 'Ada Przykładowa' })
  const id = await sitExam(first.ask, ANNA)
  const rehearsal = first.live.workstation.venues.at(-1)?.id
  const strike = { id, reason: 'x' }
  await expect(first.live.connect('desk').request('training.strike', strike, rehearsal)).rejects.toThrow('Sign in')
  await expect((await first.live.signedIn('auditor')).request('training.strike', strike)).rejects.toThrow('auditor')
  await expect.poll(() => existsSync(join(backupFolder, 'parkiet-training', `record-${id}.json`))).toBe(true)

  const second = await liveWithBackups()
  await expect.poll(async () => (await second.ask('training.overview')).records).toMatchObject([{ id, trainee: ANNA }])
})

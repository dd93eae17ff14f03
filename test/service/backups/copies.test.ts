import { execFileSync, spawnSync } from 'node:child_process'
import { copyFileSync, existsSync, mkdirSync, readdirSync, readFileSync, utimesSync, writeFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { brotliDecompressSync } from 'node:zlib'
import { expect, onTestFinished, test } from 'vitest'
import { SPOILT_CACHES } from '#main/service/backups/warnings.ts'
import { setPasswordOffline } from '#main/service/people/reset-password.ts'
import { backUp } from '#main/store/copies/backup.ts'
import { copiesIn, copyPrefix } from '#main/store/copies/catalogue.ts'
import { verifyVenue } from '#main/store/verify.ts'
import { crossing, opening } from '#test/engine/venue.ts'
import { contentsOf } from '#test/store/contents.ts'
import { tamper } from '#test/store/stored.ts'
import { openLive, PASSWORD, TestWorkstation, type TestClient } from '#test/support/live.ts'
import { tempFolder } from '#test/support/temp.ts'

const SAMPLES = join(import.meta.dirname, '../../store/formats/1-copies')
const RELEASED = JSON.parse(readFileSync(join(SAMPLES, 'contents.json'), 'utf8'))
const NO_FOLDERS = { mirrorFolder: '', backupFolder: '', keep: 30 }

/** A live venue of the first release, with the backup that it made at 12:00 and its mirror. */
function released(kind: 'venue' | 'backup' | 'mirror', folder = tempFolder()) {
  const path = join(folder, RELEASED[kind].name)
  writeFileSync(path, brotliDecompressSync(readFileSync(join(SAMPLES, `${kind}.parkiet.br`))))
  return path
}

function workstation() {
  const desk = new TestWorkstation('2017-06-13 12:45')
  onTestFinished(() => desk.remove())
  return desk
}

const mirrorOf = (admin: TestClient) => expect.poll(async () => (await admin.view('backups.status')).mirror)
const LEVEL = { behind: 0, isLagging: false, problem: null }

test.for(['backup', 'mirror'] as const)(
  'LIVE-8: a %s of format 1 opens whole and read-only, stays as it is, and is restored on the record',
  async (kind) => {
    const path = released(kind)
    const before = readFileSync(path)
    const { contents } = RELEASED[kind]
    const desk = workstation()
    await desk.start({ file: path })
    const admin = await desk.signedIn('admin')
    desk.workstation.catchUp()
    expect(desk.workstation.hasLiveVenue()).toBe(false)
    expect(contentsOf(desk.venue)).toMatchObject(contents)
    expect(await admin.view('backups.shown')).toMatchObject({ path, isMirror: kind === 'mirror' })
    expect(await admin.view('clock')).toMatchObject({ speed: 0 })
    for (const name of ['command', 'backups.plan', 'backups.now', 'terminals.set', 'day.write-reports', 'people.add'])
      await expect(admin.request(name, {})).rejects.toThrow('can only be read')
    await expect((await desk.signedIn('chair')).request('backups.restore', { path })).rejects.toThrow('administrator')

    await admin.request('backups.restore', { path })
    expect(desk.workstation.venues).toEqual([desk.workstation.live])
    expect(desk.venue.journal.row(contents.head.seq)?.hash).toBe(contents.head.hash)
    expect(desk.venue.state.records.restores.count).toBe(1)
    expect(contentsOf(desk.venue).trades).toEqual(contents.trades)
    expect(verifyVenue(desk.venue.stored.path).fault).toBeNull()
    expect(readdirSync(join(desk.folder, 'shown'))).toEqual([])
    expect(readdirSync(dirname(path))).toEqual([basename(path)])
    expect(readFileSync(path).equals(before)).toBe(true)
  },
)

test('LIVE-8: a live venue’s copy does not run under another name, in the venue’s place, or beside the running one', async () => {
  const live = await openLive('2017-06-13 12:00')
  const copy = join(tempFolder(), 'archive.parkiet')
  backUp(live.venue.stored.path, copy)
  const before = readFileSync(copy)
  await expect(setPasswordOffline({ file: copy, login: 'admin', readPassword: async () => PASSWORD })).rejects.toThrow(
    'is a backup or a mirror of a live venue',
  )
  expect(readFileSync(copy).equals(before)).toBe(true)

  const beside = workstation()
  await beside.start({ dataFolder: live.folder, file: copy })
  await expect((await beside.signedIn('admin')).request('backups.restore', { path: copy })).rejects.toThrow(
    'running in another Parkiet',
  )

  const byHand = workstation()
  copyFileSync(copy, join(byHand.folder, 'live.parkiet'))
  await byHand.start()
  expect(byHand.workstation.hasLiveVenue()).toBe(false)
  expect(byHand.workstation.liveProblem?.finished.en).toContain('restore it at the desk')

  // The first release turned a copy that it ran into a WAL file.
  const ran = released('backup')
  tamper(ran, 'PRAGMA journal_mode = WAL')
  const later = workstation()
  await later.start({ file: ran })
  expect(later.venue.copy?.path).toBe(ran)
})

test('after an upgrade, the mirror of format 1 goes on', async () => {
  const desk = workstation()
  released('venue', desk.folder)
  const mirror = released('mirror')
  await desk.start()
  const admin = await desk.signedIn('admin')
  await admin.request('backups.plan', { ...NO_FOLDERS, mirrorFolder: dirname(mirror) })
  await mirrorOf(admin).toEqual(LEVEL)
  const { seq, hash } = desk.venue.journal.head()
  await desk.stop()
  expect(seq).toBeGreaterThan(RELEASED.mirror.contents.head.seq)
  expect(copiesIn(dirname(mirror))).toMatchObject([{ path: mirror }])
  expect(verifyVenue(mirror)).toEqual({ entries: seq, hash, fault: null })
})

test('a damaged mirror is set aside and another begun, until its disk has spoilt too many', async () => {
  const live = await openLive('2017-06-13 12:00', opening('').slice(1))
  const mirrorFolder = tempFolder()
  const admin = await live.signedIn('admin')
  await admin.request('backups.plan', { ...NO_FOLDERS, mirrorFolder })
  await mirrorOf(admin).toEqual(LEVEL)
  const path = join(mirrorFolder, `${copyPrefix(live.venue.journal)}-mirror.parkiet`)
  const setAside = () => readdirSync(mirrorFolder).filter((name) => /damaged.*parkiet$/.test(name))

  // Only reading it back finds this, as each start does.
  await live.stop()
  tamper(path, 'UPDATE journal SET at = at + 1 WHERE seq = 7')
  await live.start()
  const again = await live.signedIn('admin')
  const spoil = async (bytes: Buffer | string) => {
    writeFileSync(path, bytes)
    for (const command of crossing('PMOZE_A', 10, '25.00')) await live.venue.submit({ command })
  }
  async function expectReplaced(count: number) {
    await expect.poll(setAside).toHaveLength(count)
    await mirrorOf(again).toEqual(LEVEL)
    expect(verifyVenue(path)).toMatchObject({ entries: live.venue.journal.head().seq, fault: null })
  }
  await expectReplaced(1)
  await spoil(readFileSync(path).subarray(0, 20_000))
  await expectReplaced(2)
  await spoil('not a database at all')
  await expectReplaced(3)
  const { warnings } = await again.view('backups.status')
  expect(warnings).toContainEqual(expect.objectContaining({ kind: 'mirror-replaced' }))
  expect(warnings).toContainEqual(expect.objectContaining({ kind: 'same-disk' }))

  await spoil('not a database at all')
  await mirrorOf(again).toMatchObject({ problem: { finished: { en: expect.stringContaining('another disk') } } })
  expect(setAside()).toHaveLength(3)
})

test('backups made by hand push out only each other, and put off no daily one', async () => {
  const live = await openLive('2017-06-13 12:00')
  const backupFolder = tempFolder()
  const admin = await live.signedIn('admin')
  const made = () =>
    readdirSync(backupFolder).flatMap(
      (name) => /06-(\d\d-\d{4})00-\d+(-manual)?\.parkiet$/.exec(name)?.slice(1).join('') ?? [],
    )
  await admin.request('backups.plan', { ...NO_FOLDERS, backupFolder, keep: 2 })
  await expect.poll(made).toEqual(['13-1200'])
  for (const time of ['13 12:01', '13 12:02', '14 00:00']) {
    live.runUntil(`2017-06-${time}`)
    await Promise.all([admin.request('backups.now'), admin.request('backups.now')])
  }
  await expect.poll(() => made().toSorted()).toEqual(['13-1200', '13-1202-manual', '14-0000', '14-0000-manual'])
})

test('a start clears what a crash left behind, and nothing else', async () => {
  const live = await openLive('2017-06-13 12:00')
  const backupFolder = tempFolder()
  const admin = await live.signedIn('admin')
  await admin.request('backups.plan', { ...NO_FOLDERS, backupFolder })
  await expect.poll(async () => (await admin.view('backups.status')).backup.last).not.toBeNull()
  const own = join(backupFolder, `${copyPrefix(live.venue.journal)}-2017-06-12-160000-9.parkiet`)
  await live.stop()

  const ended = spawnSync(process.execPath, ['-e', '']).pid
  const old = join(backupFolder, `archive.parkiet.${ended}.partial`)
  const left = [
    old,
    `${own}.${ended}.partial`,
    `${own}.${ended}.partial-journal`,
    join(live.folder, `restored-2017-06-13-1a2b3c4d.parkiet.${ended}.partial`),
    join(live.folder, 'past', '0123456789ab', 'branch-2017-06-13-1a2b3c4d.parkiet'),
    join(live.folder, 'shown', `${ended}-1a2b3c4d.parkiet`),
  ]
  const others = [
    `${own}.${process.pid}.partial`,
    join(backupFolder, 'film.mp4.partial'),
    join(backupFolder, `venue-00000000-2017-06-13-120000-9.parkiet.${ended}.partial`),
  ]
  for (const path of [...left, ...others]) {
    mkdirSync(dirname(path), { recursive: true })
    writeFileSync(path, 'part')
  }
  for (const path of [old, others[1]!]) utimesSync(path, 0, 0)
  await live.start()
  await expect.poll(() => [...left, ...others].filter((path) => existsSync(path))).toEqual(others)
})

test('a small disk is warned of, and no backup takes the last of it', async ({ skip }) => {
  const folder = tempFolder()
  if (spawnSync('mount', ['-t', 'tmpfs', '-o', 'size=8m', 'parkiet-test', folder]).status !== 0)
    skip('it needs the right to mount a small disk')
  onTestFinished(() => void execFileSync('umount', ['-l', folder]))
  const admin = await (await openLive('2017-06-13 12:00')).signedIn('admin')
  await admin.request('backups.plan', { ...NO_FOLDERS, mirrorFolder: folder, backupFolder: folder })
  await expect(admin.request('backups.now')).rejects.toThrow('only 8 MB are free')
  await expect
    .poll(async () => (await admin.view('backups.status')).warnings)
    .toContainEqual(expect.objectContaining({ kind: 'little-room', about: 'mirror' }))
  expect((await admin.view('backups.status')).warnings).not.toContainEqual(
    expect.objectContaining({ kind: 'same-disk' }),
  )
})

test('LIVE-8: a copy opens beside the running venue, whose own administrator alone can restore it', async () => {
  const live = await openLive('2017-06-13 12:00')
  const running = live.venue
  const path = join(tempFolder(), 'archive.parkiet')
  backUp(running.stored.path, path)
  expect(await live.workstation.openBeside(running.stored.path)).toBe(running.id)
  expect(await live.workstation.openBeside(released('venue'))).toBeNull()
  const id = (await live.workstation.openBeside(path))!
  expect(live.workstation.venues.map(({ copy }) => copy?.path)).toEqual([undefined, path])

  const desk = live.connect('desk')
  await desk.request('session.sign-in', { login: 'admin', password: PASSWORD }, id)
  await desk.signIn('chair')
  expect(await desk.request('command', { command: { cmd: 'day.open' } })).toMatchObject({ ok: true })
  for (const name of ['backups.restore', 'restore.compare'])
    await expect(desk.request(name, { path }, id)).rejects.toThrow('Sign in to the live venue first')
  await desk.signIn('admin')
  await desk.request('backups.restore', { path }, id)
  expect([running.isClosed, live.workstation.venues.length, live.venue.state.records.restores.count]).toEqual([
    true,
    1,
    1,
  ])
})

test('a damaged cache costs no backup, is told, and is rebuilt at the next start', async () => {
  const trading = [...opening('').slice(1), ...crossing('PMOZE_A', 1000, '25.40')]
  const live = await openLive('2017-06-13 12:00', trading)
  const { path } = live.venue.stored
  const { trades } = contentsOf(live.venue)
  await live.stop()
  tamper(path, `UPDATE history SET records = replace(records, '2540', '2541')`)
  await live.start()
  expect(contentsOf(live.venue).trades).not.toEqual(trades)
  const admin = await live.signedIn('admin')
  const backupFolder = tempFolder()
  await admin.request('backups.plan', { ...NO_FOLDERS, backupFolder })
  await admin.request('backups.now')
  expect(verifyVenue(copiesIn(backupFolder)[0]!.path)).toMatchObject({
    hash: live.venue.journal.head().hash,
    fault: null,
  })
  expect((await admin.view('backups.status')).warnings[0].kind).toBe('spoilt-caches')

  await live.stop()
  await live.start()
  expect(contentsOf(live.venue).trades).toEqual(trades)
  expect(verifyVenue(path).fault).toBeNull()
  expect((await (await live.signedIn('admin')).view('backups.status')).warnings).not.toContainEqual(SPOILT_CACHES)
})

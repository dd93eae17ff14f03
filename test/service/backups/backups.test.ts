import { mkdirSync, readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { writeState } from '#main/engine/state/snapshot.ts'
import { endOutsideWork } from '#main/outside/job-process.ts'
import { OpenVenue } from '#main/service/open-venue.ts'
import { Backups } from '#main/service/backups/backups.ts'
import { copiesIn } from '#main/store/copies/catalogue.ts'
import { COPY_JOBS } from '#main/store/copies/jobs.ts'
import { StoredVenue } from '#main/store/stored-venue.ts'
import { verifyVenue } from '#main/store/verify.ts'
import { at, crossing } from '#test/engine/venue.ts'
import { runOn, venueFile } from '#test/store/stored.ts'
import { tempFolder } from '#test/support/temp.ts'
import { NO_BACKUPS, type BackupPlan } from '#shared/api/backups.ts'

function serve(path: string, plan?: Partial<BackupPlan>) {
  const venue = new OpenVenue('test', StoredVenue.open(path))
  onTestFinished(() => close())
  function close() {
    venue.close()
    return endOutsideWork()
  }
  const backups = new Backups(venue)
  venue.parts.push(backups)
  backups.start()
  if (plan) backups.adopt({ ...NO_BACKUPS, ...plan })
  const mirrored = () =>
    expect.poll(() => backups.status().mirror).toEqual({ behind: 0, isLagging: false, problem: null })
  return { venue, backups, mirrored, close }
}

test.skipIf(process.platform === 'win32')(
  'a venue file deleted in mid-session comes back from the mirror, scans included',
  async () => {
    const mirrorFolder = tempFolder()
    const { venue, mirrored } = serve(venueFile(), { mirrorFolder })
    const sha256 = venue.attachments.put(Buffer.from('a fax'))
    const scan = {
      cmd: 'scan.attach',
      thing: 'member',
      id: 'ALFA',
      sha256,
      name: 'fax.png',
      mediaType: 'image/png',
      bytes: 5,
      pages: 1,
    }
    runOn(venue.stored, [scan, ...Array.from({ length: 1100 }, () => crossing('PMOZE_A', 10, '25.00')).flat()])
    await mirrored()
    const head = venue.journal.head()
    rmSync(dirname(venue.stored.path), { recursive: true })

    const out = join(tempFolder(), 'restored.parkiet')
    COPY_JOBS.restore(copiesIn(mirrorFolder)[0]!.path, out)
    const restored = serve(out).venue
    expect(restored.journal.head()).toEqual(head)
    expect(writeState(restored.state)).toBe(writeState(venue.state))
    expect(restored.attachments.get(sha256)?.toString()).toBe('a fax')
    expect(restored.part(Backups).status().mirror).toBeNull()
  },
)

test('a mirror whose folder goes away says so and lags, holds up no command, and catches up by itself', async () => {
  vi.useFakeTimers({ toFake: ['performance'] })
  onTestFinished(() => void vi.useRealTimers())
  const mirrorFolder = join(tempFolder(), 'share')
  mkdirSync(mirrorFolder)
  const { venue, backups, mirrored } = serve(venueFile(), { mirrorFolder })
  await mirrored()
  renameSync(mirrorFolder, `${mirrorFolder}-unplugged`)
  expect(await venue.submit({ command: { cmd: 'wait' } })).toMatchObject({ ok: true })
  await expect.poll(() => backups.status().mirror?.problem?.finished.en).toContain('does not exist')

  renameSync(`${mirrorFolder}-unplugged`, mirrorFolder)
  vi.advanceTimersByTime(11_000)
  expect(backups.status().mirror).toMatchObject({ behind: 1, isLagging: true })
  await mirrored()
  expect(copiesIn(mirrorFolder)).toMatchObject([{ entries: 15, isMirror: true }])
})

test('closing mirrors the last entries, and a mirror that is ahead of its venue is kept aside', async () => {
  const mirrorFolder = tempFolder()
  const first = serve(venueFile(), { mirrorFolder })
  const older = join(tempFolder(), 'older.parkiet')
  COPY_JOBS.restore(first.venue.stored.path, older)
  await first.mirrored()
  runOn(first.venue.stored, crossing('PMOZE_A', 10, '25.00'))
  await first.close()
  expect(copiesIn(mirrorFolder)).toMatchObject([{ entries: 16 }])

  await serve(older, { mirrorFolder }).mirrored()
  expect(
    copiesIn(mirrorFolder)
      .map(({ path }) => verifyVenue(path).entries)
      .toSorted((a, b) => a - b),
  ).toEqual([14, 16])
})

test('each day ends with a verified backup, and only this venue’s oldest are removed', async () => {
  const backupFolder = tempFolder()
  writeFileSync(join(backupFolder, 'somebody-elses.parkiet'), 'not ours')
  const { venue, backups } = serve(venueFile(), { backupFolder, keep: 2 })
  for (const date of ['2017-06-13', '2017-06-14', '2017-06-15']) {
    await venue.skipTo(at(`${date}T00:00`))
    await expect.poll(() => backups.status().backup?.last?.name).toContain(date)
  }
  expect(readdirSync(backupFolder).map((name) => /2017-06-\d\d|somebody/.exec(name)?.[0])).toEqual([
    'somebody',
    '2017-06-14',
    '2017-06-15',
  ])
  expect(backups.status().backup?.last?.entries).toBe(venue.journal.head().seq)
})

test('a folder or a number that will not do is refused by its field, in words, and nothing is saved', async () => {
  const { venue, backups } = serve(venueFile())
  const faults = await backups.propose({
    mirrorFolder: 'copies',
    backupFolder: join(venue.stored.path, 'copies'),
    keep: 0,
  })
  expect(faults.mirrorFolder?.finished.en).toContain('whole path')
  expect(faults.backupFolder?.finished.en).toContain('cannot be made or written to')
  expect(faults.keep?.finished.en).toBe('The number of backups to keep must be a whole number from 1 to 10,000.')
  for (const keep of [-1, 1.5, 10_001]) expect(await backups.propose({ ...NO_BACKUPS, keep })).toHaveProperty('keep')
  expect(backups.status().plan).toEqual(NO_BACKUPS)
})

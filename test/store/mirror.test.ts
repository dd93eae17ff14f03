import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { copiesIn } from '#main/store/copies/catalogue.ts'
import { COPY_JOBS } from '#main/store/copies/jobs.ts'
import { batchAfter, BYTES_PER_BATCH, NO_ENTRIES } from '#main/store/copies/mirror-batch.ts'
import { appendToMirror, checkMirror } from '#main/store/copies/mirror.ts'
import { StoredVenue } from '#main/store/stored-venue.ts'
import { verifyVenue } from '#main/store/verify.ts'
import { crossing } from '#test/engine/venue.ts'
import { tempFolder } from '#test/support/temp.ts'
import { layDown, PAGE_BYTES, statesWhileAppending, type CutOff } from './cut-off.ts'
import { runOn, tamper, venueFile } from './stored.ts'

const trades = (count: number) => Array.from({ length: count }, () => crossing('PMOZE_A', 10, '25.00')).flat()

function attach(venue: StoredVenue, bytes: Buffer) {
  const scan = { sha256: venue.attachments.put(bytes), name: 'fax.png', mediaType: 'image/png', pages: 1 }
  runOn(venue, [{ cmd: 'scan.attach', thing: 'member', id: 'ALFA', bytes: bytes.length, ...scan }])
}

function mirroredVenue() {
  const venue = StoredVenue.open(venueFile())
  onTestFinished(() => venue.close())
  const mirror = join(tempFolder(), 'venue-mirror.parkiet')
  appendToMirror(mirror, batchAfter(venue, NO_ENTRIES))
  return { venue, mirror, head: venue.journal.head() }
}

function withMoreToMirror() {
  const { venue, mirror, head } = mirroredVenue()
  runOn(venue, trades(30))
  const batch = batchAfter(venue, head)
  function expectWhole(state: CutOff) {
    layDown(mirror, state)
    expect(verifyVenue(mirror)).toEqual({ entries: head.seq, hash: head.hash, fault: null })
    const out = join(tempFolder(), 'restored.parkiet')
    COPY_JOBS.restore(mirror, out)
    expect(verifyVenue(out)).toMatchObject({ hash: head.hash, fault: null })
    expect(copiesIn(dirname(mirror))).toMatchObject([{ entries: head.seq, isMirror: true }])

    layDown(mirror, state)
    expect(appendToMirror(mirror, batch)).toEqual(venue.journal.head())
    expect(verifyVenue(mirror).fault).toBeNull()
  }
  return { mirror, batch, expectWhole }
}

test('a mirror that is cut off at any page write verifies, is listed, restores, and goes on', () => {
  const { mirror, batch, expectWhole } = withMoreToMirror()
  const states = statesWhileAppending(mirror, batch)
  expect(states.length).toBeGreaterThan(8)
  for (const state of states) expectWhole(state)

  // Without its journal such a file is really broken.
  writeFileSync(mirror, states.at(-2)!.file)
  expect(verifyVenue(mirror).fault).not.toBeNull()
})

test.skipIf(process.platform === 'win32')('so is one whose writer the system kills at each page in turn', () => {
  const { mirror, batch, expectWhole } = withMoreToMirror()
  const before = readFileSync(mirror)
  const batchFile = join(tempFolder(), 'batch.json')
  writeFileSync(batchFile, JSON.stringify(batch))
  const writer = [process.execPath, join(import.meta.dirname, 'mirror-writer.ts'), mirror, batchFile]
  let halfWritten = 0
  for (let pages = 1; ; pages++) {
    writeFileSync(mirror, before)
    rmSync(`${mirror}-journal`, { force: true })
    const limits = `ulimit -c 0; ulimit -f ${(pages * PAGE_BYTES) / 512}; exec "$@"`
    const { status, signal } = spawnSync('sh', ['-c', limits, 'sh', ...writer])
    if (status === 0) break
    expect(signal).toBe('SIGXFSZ')
    const state = { file: readFileSync(mirror), journal: readFileSync(`${mirror}-journal`) }
    if (!state.file.equals(before)) halfWritten += 1
    expectWhole(state)
  }
  expect(halfWritten).toBeGreaterThan(3)
  expect(existsSync(`${mirror}-journal`)).toBe(false)
})

test('a batch is bounded by its bytes, scans included, and always holds an entry', () => {
  const { venue, head } = mirroredVenue()
  for (const fill of [1, 2, 3]) attach(venue, Buffer.alloc(BYTES_PER_BATCH, fill))
  const afterScans = venue.journal.head()
  runOn(venue, trades(600))

  expect(batchAfter(venue, head)).toMatchObject({ rows: { length: 1 }, scans: { length: 1 } })
  const { rows } = batchAfter(venue, afterScans)
  expect(rows.length).toBeGreaterThan(100)
  expect(rows.reduce((sum, row) => sum + row.command.length + row.events.length, 0)).toBeLessThan(BYTES_PER_BATCH)
})

test.for([
  `UPDATE journal SET events = replace(events, '2540', '2541') WHERE seq = 13`,
  'DELETE FROM journal WHERE seq = 9',
  `UPDATE attachments SET bytes = x'00'`,
  'DROP TABLE attachments',
])('reading a mirror back finds what appending does not: %s', (sql) => {
  const { venue, mirror, head } = mirroredVenue()
  attach(venue, Buffer.from('a fax'))
  appendToMirror(mirror, batchAfter(venue, head))
  expect(checkMirror(mirror, NO_ENTRIES)).toEqual(venue.journal.head())
  tamper(mirror, sql)
  expect(checkMirror(mirror, NO_ENTRIES)).toBe('damaged')
})

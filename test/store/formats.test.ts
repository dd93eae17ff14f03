import { spawnSync } from 'node:child_process'
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { brotliDecompressSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { backUp } from '#main/store/copies/backup.ts'
import { openPlain } from '#main/store/database.ts'
import { FORMAT_VERSION } from '#main/store/format.ts'
import { journalAppender } from '#main/store/journal-appender.ts'
import { StoredVenue } from '#main/store/stored-venue.ts'
import { readVenue } from '#main/store/venue-reader.ts'
import { verifyVenue } from '#main/store/verify.ts'
import { tempFolder } from '#test/support/temp.ts'
import { DAY } from '#shared/time.ts'
import { contentsOf } from './contents.ts'

const versions = Array.from({ length: FORMAT_VERSION }, (_, index) => index + 1)

const saved = (name: string) => readFileSync(join(import.meta.dirname, 'formats', name))
const savedContents = (version: number) => JSON.parse(saved(`${version}.json`).toString())

function savedFile(version: number) {
  const path = join(tempFolder(), 'old.parkiet')
  writeFileSync(path, brotliDecompressSync(saved(`${version}.parkiet.br`)))
  return path
}

/** As the released Parkiet reads it. */
const formatInHeader = (path: string) => readFileSync(path).readInt32BE(60)
const keptBeside = (path: string) => readdirSync(dirname(path)).filter((name) => name.includes('.format-'))
const KEPT = `old.parkiet.format-1-${savedContents(1).head.hash.slice(0, 8)}`

function expectReleasedContents(path: string) {
  const venue = readVenue(path)
  expect(contentsOf(venue)).toMatchObject(savedContents(1))
  venue.close()
}

// If verify fails here, a command now gives other events, or the state has another shape: see docs/architecture.md.
test.for(versions)('a venue saved in format %i opens whole, goes on, and verifies', (version) => {
  const path = savedFile(version)
  const venue = StoredVenue.open(path)
  expect(contentsOf(venue)).toMatchObject(savedContents(version))
  expect(verifyVenue(path).fault).toBeNull()
  expect(venue.execute({ command: { cmd: 'clearing.confirm' }, at: venue.state.now + DAY }).refusal).toBeNull()
  venue.commit()
  venue.close()
  expect(verifyVenue(path).fault).toBeNull()
})

test('reading, verifying and backing up leave a file of format 1 as it is, and so its backup', () => {
  const path = savedFile(1)
  const before = readFileSync(path)
  const backup = join(tempFolder(), 'backup.parkiet')
  expectReleasedContents(path)
  expect(verifyVenue(path).fault).toBeNull()
  expect(backUp(path, backup).fault).toBeNull()
  expectReleasedContents(backup)
  expect(readFileSync(path).equals(before)).toBe(true)
  expect([formatInHeader(backup), keptBeside(path)]).toEqual([1, []])
})

test('a mirror of format 1 gets today’s format only when it is added to', () => {
  const mirror = join(tempFolder(), 'mirror.parkiet')
  backUp(savedFile(1), mirror)
  const db = openPlain(mirror)
  expect(formatInHeader(mirror)).toBe(1)
  journalAppender(db)([])
  db.close()
  expect(formatInHeader(mirror)).toBe(FORMAT_VERSION)
})

test('a migration that is killed at any step leaves the old format or its copy, and is finished next time', () => {
  const script = join(import.meta.dirname, 'killed-migration.ts')
  let step = 0
  for (let isDone = false; !isDone;) {
    const path = savedFile(1)
    isDone = spawnSync(process.execPath, [script, path, String(++step)], { encoding: 'utf8' }).stdout === 'migrated'
    expect(formatInHeader(path)).toBe(isDone ? FORMAT_VERSION : 1)
    expect(step).toBeLessThan(20)

    StoredVenue.open(path).close()
    expect([formatInHeader(path), keptBeside(path)]).toEqual([FORMAT_VERSION, [KEPT]])
    expect(formatInHeader(join(dirname(path), KEPT))).toBe(1)
    for (const file of [path, join(dirname(path), KEPT)]) expectReleasedContents(file)
  }
  expect(step).toBeGreaterThan(5)
})

test('a file whose copy cannot be made is not migrated, and a restored copy needs none', () => {
  const path = savedFile(1)
  mkdirSync(join(dirname(path), `${KEPT}.partial`))
  expect(() => StoredVenue.open(path)).toThrow('could not keep a copy')
  expect(formatInHeader(path)).toBe(1)

  const restored = savedFile(1)
  StoredVenue.open(restored, { isCopy: true }).close()
  expect([formatInHeader(restored), keptBeside(restored)]).toEqual([FORMAT_VERSION, []])
})

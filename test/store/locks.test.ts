import { spawnSync } from 'node:child_process'
import { closeSync, linkSync, mkdirSync, openSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, onTestFinished, test } from 'vitest'
import { writeWhole } from '#main/files/write-file.ts'
import { readCertificate } from '#main/hosts/web/certificate.ts'
import { writeInFolder } from '#main/outside/folders.ts'
import { libraryOf } from '#main/rehearsal/drills/library.ts'
import { backUp } from '#main/store/copies/backup.ts'
import { describeCopy } from '#main/store/copies/catalogue.ts'
import { StoredVenue } from '#main/store/stored-venue.ts'
import { readVenue } from '#main/store/venue-reader.ts'
import { verifyVenue } from '#main/store/verify.ts'
import { crossing } from '#test/engine/venue.ts'
import { parkiet } from '#test/support/cli.ts'
import { tempFolder } from '#test/support/temp.ts'
import { runOn, venueFile } from './stored.ts'

/** Whether a second process can take the file for itself. `sqlite3 FILE "select …"` then deletes the log on leaving. */
function isFreeToOthers(path: string) {
  const script = `new (require('better-sqlite3'))(process.argv[1], { timeout: 0 })
    .exec('PRAGMA locking_mode = EXCLUSIVE; SELECT count(*) FROM journal')`
  const { status, stderr } = spawnSync(process.execPath, ['-e', script, path], { cwd: import.meta.dirname })
  if (status !== 0) expect(String(stderr)).toContain('SQLITE_BUSY')
  return status === 0
}

function runningVenue() {
  const venue = StoredVenue.open(venueFile())
  onTestFinished(() => venue.close())
  runOn(venue, crossing('PMOZE_A', 10, '25.00'))
  return venue
}

describe.skipIf(process.platform === 'win32')('where closing a file drops its locks', () => {
  test('a plain open and close of a running venue’s file does drop its lock', () => {
    const { path } = runningVenue()
    expect(isFreeToOthers(path)).toBe(false)
    closeSync(openSync(path, 'r'))
    expect(isFreeToOthers(path)).toBe(true)
  })

  test('nothing that Parkiet is pointed at a running venue’s files with drops its locks, or replaces them', async () => {
    const venue = runningVenue()
    const { path } = venue
    const folder = tempFolder()
    const [alias, drills] = [join(folder, 'alias.pem'), join(folder, 'drills')]
    symlinkSync(path, alias)
    mkdirSync(drills)
    linkSync(path, join(drills, 'linked.yaml'))

    expect(backUp(path, join(folder, 'backup.parkiet')).fault).toBeNull()
    expect(verifyVenue(alias).entries).toBe(16)
    expect(describeCopy(path).entries).toBe(16)
    readVenue(path).close()
    expect(() => StoredVenue.open(path)).toThrow('already open')
    expect(libraryOf(drills).problems).toHaveLength(1)
    expect(() => backUp(path, `${path}-journal`)).toThrow('belongs to one')
    for (const own of [path, `${path}-wal`, `${path}-shm`, `${path}.lock`]) {
      await expect(writeWhole(own, Buffer.from('a paper'))).rejects.toThrow('belongs to one')
      await expect(readCertificate({ certificate: own, key: alias })).rejects.toThrow(/no certificate|cannot be read/)
      if (own !== path) expect(() => readVenue(own)).toThrow('is not a Parkiet venue file')
    }
    await expect(writeInFolder(folder, [{ path, bytes: Buffer.from('a paper') }])).rejects.toThrow('belongs to one')

    expect(isFreeToOthers(path)).toBe(false)
    runOn(venue, crossing('PMOZE_A', 10, '25.00'))
    expect((await parkiet(['verify', '--db', path])).stdout).toContain('18')
    const second = await parkiet(['run', '-', '--db', path], { input: '{"cmd":"wait"}' })
    expect(second.stderr).toContain('already open in another Parkiet')
  })
})

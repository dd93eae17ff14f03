import { execFileSync, spawnSync } from 'node:child_process'
import { chmodSync, readdirSync, readFileSync, rmSync, statSync, truncateSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import Sqlite from 'better-sqlite3'
import { describe, expect, onTestFinished, test } from 'vitest'
import { writeState } from '#main/engine/state/snapshot.ts'
import { OpenVenue } from '#main/service/open-venue.ts'
import { chainHash, Journal } from '#main/store/journal.ts'
import { StoredVenue } from '#main/store/stored-venue.ts'
import { verifyVenue } from '#main/store/verify.ts'
import { order } from '#test/engine/venue.ts'
import { tempFolder } from '#test/support/temp.ts'
import { survivesKills } from './kills.ts'
import { runOn, SHORT_DAY, tamper, venueFile } from './stored.ts'

const faultOf = (path: string) => verifyVenue(path).fault?.finished.en
const anOrder = () => ({ command: order('ALFA', 'buy', 'PMOZE_A', 10, '20.00', { note: 'x'.repeat(2000) }) })

function serve(path: string) {
  const venue = new OpenVenue('test', StoredVenue.open(path))
  onTestFinished(() => venue.close())
  return venue
}

test('kill -9 under load loses nothing that was acknowledged, and the file verifies and goes on', async () => {
  expect(await survivesKills(4, 1)).toBeGreaterThan(0)
})

describe('an altered file', () => {
  test.for([
    ['an event', `UPDATE journal SET events = replace(events, '2540', '2541') WHERE seq = 13`, 13],
    ['a command', `UPDATE journal SET command = replace(command, 'ALFA', 'BETA') WHERE seq = 5`, 5],
    ['a time', 'UPDATE journal SET at = at + 1 WHERE seq = 7', 7],
    ['a sender', `UPDATE journal SET sender = 'somebody' WHERE seq = 2`, 2],
    ['an entry taken out', 'DELETE FROM journal WHERE seq = 9', 9],
    ['the end cut off', 'DELETE FROM journal WHERE seq > 11', 12],
  ] as const)('verify names the first bad entry: %s', ([, sql, entry]) => {
    const path = venueFile()
    tamper(path, sql)
    expect(verifyVenue(path).entries).toBe(entry - 1)
    expect(faultOf(path)).toContain(`damaged at entry ${entry};`)
  })

  test('a forged entry with a mended chain does not follow from its command', () => {
    const path = venueFile()
    const db = new Sqlite(path)
    const journal = new Journal(db)
    const forged = { ...journal.row(14)!, events: journal.row(14)!.events.replace('"value":2540', '"value":1') }
    const hash = chainHash(journal.row(13)!.hash, forged)
    db.prepare('UPDATE journal SET events = ?, hash = ? WHERE seq = 14').run(forged.events, hash)
    db.prepare('UPDATE head SET hash = ?').run(hash)
    db.close()
    expect(faultOf(path)).toBe('Entry 14 does not follow from its command.')
  })

  test.for([
    `UPDATE snapshot SET state = replace(state, '2540', '2541')`,
    `UPDATE history SET records = replace(records, '2540', '2541')`,
    'DELETE FROM history',
    'UPDATE history_keys SET place = place + 1',
    `INSERT INTO history_keys VALUES ('trade', '7', 1, 0)`,
  ])('verify finds a cache that the journal does not give: %s', (sql) => {
    const path = venueFile()
    tamper(path, sql)
    expect(faultOf(path)).toContain('The stored state differs')
  })

  test.for([`UPDATE snapshot SET state = 'x'`, 'UPDATE snapshot SET version = 0', 'DELETE FROM snapshot'])(
    'the journal rebuilds a lost cache: %s',
    (sql) => {
      const path = venueFile()
      const whole = StoredVenue.open(path)
      whole.close()
      tamper(path, sql)
      const rebuilt = StoredVenue.open(path)
      expect(writeState(rebuilt.state)).toBe(writeState(whole.state))
      rebuilt.close()
      expect(verifyVenue(path)).toMatchObject({ entries: 14, fault: null })
    },
  )

  test('a venue whose last entries are gone is not opened', () => {
    const path = venueFile()
    tamper(path, 'DELETE FROM journal WHERE seq > 11')
    expect(() => StoredVenue.open(path)).toThrow('restore the venue from a backup')
  })

  test('a file that was cut short is named as such, and left as it is', () => {
    const path = venueFile()
    truncateSync(path, statSync(path).size / 2)
    const before = readFileSync(path)
    expect(() => StoredVenue.open(path)).toThrow('is damaged or cut short')
    expect(faultOf(path)).toContain('is damaged or cut short')
    expect(readFileSync(path).equals(before)).toBe(true)
  })
})

test.for([
  ['text', (path: string) => writeFileSync(path, 'member;limit\n'), 'is not a Parkiet venue file'],
  [
    'another program’s database',
    (path: string) => tamper(path, 'CREATE TABLE notes (text)'),
    'is not a Parkiet venue file',
  ],
  [
    'a newer format',
    (path: string) => tamper(path, 'PRAGMA application_id = 1347570516; PRAGMA user_version = 999'),
    'was saved by a newer Parkiet',
  ],
] as const)('%s is refused, untouched and with nothing left beside it', ([, make, message]) => {
  const path = join(tempFolder(), 'other.parkiet')
  make(path)
  const before = readFileSync(path)
  expect(() => StoredVenue.open(path)).toThrow(message)
  expect(readFileSync(path).equals(before)).toBe(true)
  expect(readdirSync(dirname(path))).toEqual(['other.parkiet'])
})

test('a second writer is kept out while a reader is let in, and the lock goes with the first', () => {
  const path = venueFile()
  const first = StoredVenue.open(path)
  expect(() => StoredVenue.open(path)).toThrow('is already open in another Parkiet')
  expect(verifyVenue(path).entries).toBe(14)
  first.close()
  StoredVenue.open(path).close()
})

describe.skipIf(process.platform === 'win32')(
  'where files have Unix permissions, and can be deleted while open',
  () => {
    test('a read-only folder is named as the cause, and its venue can still be verified', () => {
      const path = venueFile()
      const isRoot = process.geteuid?.() === 0
      for (const name of readdirSync(dirname(path))) chmodSync(join(dirname(path), name), 0o444)
      chmodSync(dirname(path), 0o555)
      if (isRoot) process.seteuid?.(65_534)
      try {
        expect(() => StoredVenue.open(path)).toThrow('cannot be written to')
        expect(verifyVenue(path)).toMatchObject({ entries: 14, fault: null })
      } finally {
        if (isRoot) process.seteuid?.(0)
        chmodSync(dirname(path), 0o755)
      }
    })

    test('nothing is acknowledged once the file has been deleted', async () => {
      const venue = serve(venueFile())
      rmSync(venue.stored.path)
      await expect(venue.submit(anOrder())).rejects.toThrow('has been deleted')
      expect(venue.state.counters.order).toBe(2)
    })
  },
)

test('on a full disk nothing is acknowledged, and the venue goes on once there is room', async ({ skip }) => {
  const folder = tempFolder()
  if (spawnSync('mount', ['-t', 'tmpfs', '-o', 'size=1m', 'parkiet-test', folder]).status !== 0)
    skip('it needs the right to mount a small disk')
  onTestFinished(() => void execFileSync('umount', ['-l', folder]))
  writeFileSync(join(folder, 'ballast'), Buffer.alloc(500_000))
  const venue = serve(join(folder, 'venue.parkiet'))
  runOn(venue.stored, SHORT_DAY)

  let acknowledged = 0
  const fillUp = async () => {
    for (; acknowledged < 1000; acknowledged++) await venue.submit(anOrder())
  }
  await expect(fillUp()).rejects.toThrow('is full, so nothing new was saved')
  expect(venue.fault?.finished.pl).toContain('jest pełny')
  expect(venue.state.counters.order).toBe(2 + acknowledged)

  rmSync(join(folder, 'ballast'))
  expect(await venue.submit(anOrder())).toMatchObject({ ok: true })
  expect(venue.fault).toBeNull()
  expect(verifyVenue(venue.stored.path)).toMatchObject({ entries: 15 + acknowledged, fault: null })
})

test('a venue that cannot be read back takes nothing more, and leaves no gap in its journal', () => {
  const path = venueFile()
  const venue = StoredVenue.open(path)
  const submit = () => venue.execute({ command: anOrder().command, at: venue.state.now })
  submit()
  tamper(path, 'ALTER TABLE head RENAME TO lost')
  expect(() => venue.commit()).toThrow('is damaged')
  tamper(path, 'ALTER TABLE lost RENAME TO head')
  expect(submit).toThrow('is damaged')
  expect(() => venue.commit()).toThrow('is damaged')
  venue.close()
  expect(verifyVenue(path)).toMatchObject({ entries: 14, fault: null })
})

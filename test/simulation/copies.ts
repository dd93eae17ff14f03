import assert from 'node:assert/strict'
import { existsSync, mkdirSync, readdirSync, renameSync, statSync, truncateSync } from 'node:fs'
import { join } from 'node:path'
import { backupName, copiesIn, copyPrefix, mirrorName, type BackupKind } from '#main/store/copies/catalogue.ts'
import { COPY_JOBS } from '#main/store/copies/jobs.ts'
import { batchAfter, isPrefixOf, NO_ENTRIES, type MirrorBatch } from '#main/store/copies/mirror-batch.ts'
import { appendToMirror, setMirrorAside } from '#main/store/copies/mirror.ts'
import type { StoredVenue } from '#main/store/stored-venue.ts'
import { layDown, statesWhileAppending } from '#test/store/cut-off.ts'
import type { Dice } from '#test/support/dice.ts'
import type { Copy } from '#shared/api/backups.ts'
import { Problem } from '#shared/problem.ts'

const KEEP = 2

export type CopyFault = 'mirror unplugged' | 'mirror cut off' | 'mirror damaged' | 'backup unplugged' | 'backup damaged'

/** A venue's mirror and backups, made by the keepers' own jobs at moments that the seed picks, on a disk that fails. */
export class Copies {
  readonly #folder: string
  readonly #dice: Dice
  readonly #count: (fault: CopyFault) => void
  /** The last entry that the mirror has acknowledged. */
  #mirrored = NO_ENTRIES

  constructor(folder: string, dice: Dice, count: (fault: CopyFault) => void) {
    mkdirSync(folder)
    this.#folder = folder
    this.#dice = dice
    this.#count = count
  }

  mirror(venue: StoredVenue): void {
    const dice = this.#dice
    const path = join(this.#folder, mirrorName(copyPrefix(venue.journal)))
    const batch = batchAfter(venue, this.#mirrored, dice.between(1, 200_000))
    if (this.#mirrored.seq > 0 && batch.rows.length > 0 && isPrefixOf(this.#mirrored, venue.journal)) {
      if (dice.chance(0.05)) return this.#unplugged('mirror unplugged', () => appendToMirror(path, batch))
      if (dice.chance(0.05)) return this.#cutOff(path, batch)
      if (dice.chance(0.02)) this.#damageMirror(path, batch)
    }
    if (!isPrefixOf(this.#mirrored, venue.journal)) {
      setMirrorAside(path, `until-${this.#mirrored.seq}`)
      this.#mirrored = NO_ENTRIES
    }
    // Most of the time it catches up, so that a restore loses little.
    do {
      const head = appendToMirror(path, batchAfter(venue, this.#mirrored, dice.between(1, 200_000)))
      assert.ok(head !== 'damaged' && isPrefixOf(head, venue.journal), 'the mirror holds the beginning of the journal')
      this.#mirrored = head
    } while (this.#mirrored.seq < venue.journal.head().seq && dice.chance(0.95))
  }

  backUp(venue: StoredVenue, at: number): void {
    const kind = this.#dice.pick<BackupKind>(['daily', 'manual'])
    const retention = { prefix: copyPrefix(venue.journal), kind, keep: KEEP }
    const { seq } = venue.journal.head()
    const name = backupName(retention, at, seq)
    const work = () => COPY_JOBS.backUp(venue.path, this.#folder, name, retention)
    const others = this.#backups().filter((other) => other.includes('manual') !== (kind === 'manual'))
    if (this.#dice.chance(0.3)) this.#unplugged('backup unplugged', work)
    assert.deepEqual(work(), { entries: seq, hadSpoiltCaches: false })
    const ofKind = this.#backups().filter((other) => !others.includes(other))
    assert.ok(ofKind.includes(name) && ofKind.length <= KEEP, 'the newest backups of a kind are kept')
    assert.equal(this.#backups().length, ofKind.length + others.length, 'a backup pushes out none of the other kind')
    if (this.#dice.chance(0.3)) this.#damageBackup(join(this.#folder, name))
  }

  /** Restores one of the newest copies to `out`, if there is any. */
  restore(out: string): Copy | undefined {
    const copies = copiesIn(this.#folder).filter(({ path }) => !/until|damaged/.test(path))
    const mirror = copies.find(({ isMirror }) => isMirror)
    assert.equal(mirror?.hash ?? '', this.#mirrored.hash, 'the mirror is listed, with all that it acknowledged')
    const backup = copies.filter((copy) => copy !== mirror).toSorted((a, b) => b.lastAt - a.lastAt)[0]
    const copy = this.#dice.chance(0.5) ? (backup ?? mirror) : (mirror ?? backup)
    if (copy) COPY_JOBS.restore(copy.path, out)
    return copy
  }

  #backups(): string[] {
    return readdirSync(this.#folder).filter((name) => !name.includes('mirror'))
  }

  #unplugged(fault: CopyFault, work: () => unknown): void {
    renameSync(this.#folder, `${this.#folder}-unplugged`)
    assert.throws(work, Problem)
    renameSync(`${this.#folder}-unplugged`, this.#folder)
    this.#count(fault)
  }

  #cutOff(path: string, batch: MirrorBatch): void {
    // This undoes an earlier cut.
    appendToMirror(path, { ...batch, rows: [] })
    const states = statesWhileAppending(path, batch)
    layDown(path, this.#dice.pick(states))
    this.#count('mirror cut off')
  }

  #damageMirror(path: string, batch: MirrorBatch): void {
    appendToMirror(path, { ...batch, rows: [] })
    truncateSync(path, this.#dice.between(1, statSync(path).size / 2))
    assert.equal(appendToMirror(path, batch), 'damaged')
    setMirrorAside(path, 'damaged')
    this.#mirrored = NO_ENTRIES
    this.#count('mirror damaged')
  }

  #damageBackup(path: string): void {
    truncateSync(path, this.#dice.between(1, statSync(path).size / 2))
    const out = `${this.#folder}-refused.parkiet`
    assert.throws(() => COPY_JOBS.restore(path, out), Problem)
    assert.ok(!existsSync(out), 'a damaged backup is not restored')
    this.#count('backup damaged')
  }
}

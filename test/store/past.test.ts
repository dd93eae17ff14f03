import { copyFileSync } from 'node:fs'
import { expect, onTestFinished, test } from 'vitest'
import { tradesOn } from '#main/engine/state/lookup.ts'
import { writeState } from '#main/engine/state/snapshot.ts'
import { StoredVenue } from '#main/store/stored-venue.ts'
import { verifyVenue } from '#main/store/verify.ts'
import { Problem } from '#shared/problem.ts'
import { m } from '#shared/text/message.ts'
import { venueOfDays } from './days.ts'
import { tamper } from './stored.ts'

function opened(path: string) {
  const venue = StoredVenue.open(path)
  onTestFinished(() => venue.close())
  return venue
}

function lookAt(venue: StoredVenue, seq: number) {
  const work = venue.stepsBackTo({ seq, at: venue.journal.row(seq)!.at }, new Problem(m('Past.', 'Przeszłość.')))
  for (let steps = 0; ; steps++) {
    const step = work.next()
    if (step.done) return { past: step.value, steps }
  }
}

test.for([
  ['as they were written', 'SELECT 1'],
  ['rebuilt from the journal', 'DELETE FROM snapshot; DROP TABLE day_snapshots'],
])('every past moment is as it stood, at most a day’s entries from a snapshot: %s', ([, sql]) => {
  const { path, states } = venueOfDays()
  tamper(path, sql!)
  const venue = opened(path)
  for (const [index, [seq, text]] of [...states].entries()) {
    const { past, steps } = lookAt(venue, seq)
    expect(writeState(past.state)).toBe(text)
    expect(steps).toBeLessThan(1200)
    expect(tradesOn(past.state, '', '9999')).toHaveLength(50 * (index + 1))
    expect(past.journal.head()).toEqual({ seq, hash: venue.journal.row(seq)!.hash })
    expect([...past.journal.rows(seq), past.journal.entriesBackFrom().next().value]).toMatchObject([{ seq }, { seq }])
    expect(() => past.execute({ command: { cmd: 'wait' }, at: past.state.now })).toThrow('Past.')
    past.close()
  }
  expect(verifyVenue(path).fault).toBeNull()
})

test('verify finds an altered day’s snapshot, and a look passes over a damaged one', () => {
  const { path, states } = venueOfDays()
  const changes = ['history_blocks = history_blocks - 1', 'seq = seq + 1', `state = x'00'`]
  for (const [index, change] of changes.entries()) {
    const copy = `${path}-${index}`
    copyFileSync(path, copy)
    tamper(copy, `UPDATE day_snapshots SET ${change} WHERE seq = (SELECT min(seq) FROM day_snapshots)`)
    expect(verifyVenue(copy).fault?.finished.en).toContain('The stored state differs')
    const [seq, text] = [...states][15]!
    expect(writeState(lookAt(opened(copy), seq).past.state)).toBe(text)
  }
})

import * as fc from 'fast-check'
import { expect, onTestFinished, test } from 'vitest'
import { openScratch } from '#main/store/database.ts'
import { journalAppender } from '#main/store/journal-appender.ts'
import { Journal, type Row } from '#main/store/journal.ts'

const rowOf = (seq: number, filled: readonly string[] = []): Row => ({
  seq,
  at: 1_497_344_704_848 + seq,
  sender: filled.includes('sender') ? `Żak ${seq}` : null,
  requestId: filled.includes('requestId') ? `r${seq}` : null,
  engine: 1 + (seq % 2),
  command: `{"cmd":"c${seq}"}`,
  events: `[${seq}]`,
  refusal: filled.includes('refusal') ? `{"code":"x${seq}"}` : null,
  hash: `h${seq}`,
})

test('commits of any size give back their rows, whichever of them have a sender, a request id or a refusal', async () => {
  const commit = fc
    .subarray(['sender', 'requestId', 'refusal'])
    .chain((used) => fc.array(fc.subarray(used), { minLength: 1, maxLength: 100, size: 'max' }))
  await fc.assert(
    fc.property(fc.array(commit, { minLength: 1, maxLength: 6 }), (commits) => {
      const file = openScratch()
      const [append, journal] = [journalAppender(file.db), new Journal(file.db)]
      let seq = 0
      const lots = commits.map((fillings) => fillings.map((filled) => rowOf(++seq, filled)))
      for (const lot of lots) append(lot)
      expect([[...journal.rows()], journal.head()]).toEqual([lots.flat(), { seq, hash: `h${seq}` }])
      file.close()
    }),
    { numRuns: 40 },
  )
})

test('a commit that fails at its last row leaves none of its rows', () => {
  const file = openScratch()
  onTestFinished(() => file.close())
  const [append, journal] = [journalAppender(file.db), new Journal(file.db)]
  append([rowOf(1)])
  const rows = Array.from({ length: 70 }, (_, index) => rowOf(index + 2))
  expect(() => append([...rows, rowOf(1)])).toThrow('UNIQUE')
  expect([[...journal.rows()], journal.head()]).toEqual([[rowOf(1)], { seq: 1, hash: 'h1' }])
})

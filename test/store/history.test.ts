import { describe, expect, onTestFinished, test } from 'vitest'
import { History, type Shelf } from '#main/engine/state/history.ts'
import { createState } from '#main/engine/state/state.ts'
import { HistoryTable, writeCaches } from '#main/store/caches.ts'
import { openForWriting } from '#main/store/database.ts'
import { tempFolder } from '#test/support/temp.ts'

interface Note {
  id: string
  date: string
  sum: bigint
}

const NOTES: Shelf<Note> = { name: 'note', rich: true, keyOf: ({ id }) => id, dateOf: ({ date }) => date }
const OTHERS: Shelf<Note> = { ...NOTES, name: 'other' }

function inMemory() {
  return { history: new History(), checkpoint() {} }
}

function inFile() {
  const file = openForWriting(`${tempFolder()}/venue.parkiet`)
  onTestFinished(() => file.close())
  const history = new History(new HistoryTable(file.db))
  return { history, checkpoint: () => writeCaches(file.db, createState(history), 0) }
}

describe.for([inMemory, inFile])('a history %o', (open) => {
  test('NUM-4: gives back exactly what was put, on its own shelf alone', () => {
    const { history, checkpoint } = open()
    const note = { id: `'; -- "Ż\n`, date: '2017-06-13', sum: 2n ** 70n }
    history.put(NOTES, note)
    checkpoint()
    expect(history.get(NOTES, note.id)).toEqual(note)
    expect(history.get(OTHERS, note.id)).toBeUndefined()
  })

  test('lists the newest record of each key, by dates with both ends included', () => {
    const { history, checkpoint } = open()
    for (const day of [12, 13, 14, 15]) history.put(NOTES, { id: `n${day}`, date: `2017-06-${day}`, sum: 1n })
    checkpoint()
    history.put(NOTES, { id: 'n13', date: '2017-06-13', sum: 2n })
    const sums = () =>
      Object.fromEntries(history.list(NOTES, '2017-06-13', '2017-06-14').map(({ id, sum }) => [id, sum]))
    expect(sums()).toEqual({ n13: 2n, n14: 1n })
    checkpoint()
    expect(sums()).toEqual({ n13: 2n, n14: 1n })
  })

  test('is read by a copy, which adds nothing to it', () => {
    const { history } = open()
    history.put(NOTES, { id: 'old', date: '2017-06-13', sum: 1n })
    const copy = new History(history)
    copy.put(NOTES, { id: 'new', date: '2017-06-13', sum: 1n })
    expect(copy.list(NOTES, '2017-06-13', '2017-06-13')).toHaveLength(2)
    expect(history.get(NOTES, 'new')).toBeUndefined()
  })
})

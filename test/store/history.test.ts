import { describe, expect, onTestFinished, test } from 'vitest'
import { History, type RecordKind } from '#main/engine/state/history.ts'
import { tradesOn } from '#main/engine/state/lookup.ts'
import { openForWriting } from '#main/store/database.ts'
import { HistoryTable, historyWriter } from '#main/store/history-table.ts'
import { StoredVenue } from '#main/store/stored-venue.ts'
import { readVenue } from '#main/store/venue-reader.ts'
import { verifyVenue } from '#main/store/verify.ts'
import { crossing } from '#test/engine/venue.ts'
import { tempFolder } from '#test/support/temp.ts'
import { runOn, venueFile } from './stored.ts'

interface Note {
  id: string
  date: string
  sum: bigint
}

const NOTES: RecordKind<Note> = { name: 'note', rich: true, keyOf: ({ id }) => id, dateOf: ({ date }) => date }
const OTHERS: RecordKind<Note> = { ...NOTES, name: 'other' }

function inMemory() {
  return { history: new History(), checkpoint() {} }
}

function inFile() {
  const file = openForWriting(`${tempFolder()}/venue.parkiet`)
  onTestFinished(() => file.close())
  const history = new History(new HistoryTable(file.db))
  return { history, checkpoint: () => historyWriter(file.db)(history) }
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

  test('tells apart keys that are not well-formed text', () => {
    const { history, checkpoint } = open()
    const ids = ['\ud801', '\ud802', '\ufffd', 'a\0b', 'a\0c', JSON.stringify('\ud801')]
    for (const id of ids) history.put(NOTES, { id, date: '2017-06-13', sum: 1n })
    checkpoint()
    expect(ids.map((id) => history.get(NOTES, id)?.id)).toEqual(ids)
  })

  test('finds each of many records, and the later of two that are written together', () => {
    const { history, checkpoint } = open()
    const notes = Array.from({ length: 200 }, (_, index) => ({
      id: `n${index >> 1}`,
      date: '2017-06-13',
      sum: BigInt(index),
    }))
    for (const note of notes) history.put(NOTES, note)
    checkpoint()
    const later = notes.filter(({ sum }) => sum % 2n === 1n)
    expect(later.map(({ id }) => history.get(NOTES, id))).toEqual(later)
    expect(new Set(history.list(NOTES, '2017-06-13', '2017-06-13'))).toEqual(new Set(later))
  })

  test('finds each record by its key and its date, however the dates are mixed', () => {
    const { history, checkpoint } = open()
    const dates = [1, 70, 2, 55, 64, 1, 130].flatMap((run, turn) => Array(run).fill(`2017-06-1${turn % 2}`))
    const notes = dates.map((date, index) => ({ id: `n${index}`, date, sum: BigInt(index) }))
    for (const note of notes) history.put(NOTES, note)
    checkpoint()
    expect(notes.map(({ id }) => history.get(NOTES, id))).toEqual(notes)
    for (const day of new Set(dates))
      expect(new Set(history.list(NOTES, day, day))).toEqual(new Set(notes.filter(({ date }) => date === day)))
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

test('a table shows a record as it stood at a given block, even one whose date has changed since', () => {
  const file = openForWriting(`${tempFolder()}/venue.parkiet`)
  onTestFinished(() => file.close())
  const history = new History()
  const [older, newer] = [13, 14].map((day) => ({ id: 'n', date: `2017-06-${day}`, sum: 1n }))
  for (const note of [older, newer]) history.put(NOTES, note!)
  historyWriter(file.db)(history)
  const seen = (blocks: number) => {
    const table = new HistoryTable(file.db, blocks)
    return [table.get(NOTES, 'n'), table.list(NOTES, '2017-06-13', '2017-06-13')]
  }
  expect([0, 1, 2].map(seen)).toEqual([
    [undefined, []],
    [older, [older]],
    [newer, []],
  ])
})

test('records written ahead of the snapshot count once, for a reader and after a crash', () => {
  const path = venueFile()
  const venue = StoredVenue.open(path)
  // A lot grows with the commit, so it is the small one at the end that writes them all.
  for (const length of [134, 134, 134, 134, 134, 10])
    runOn(venue, Array.from({ length }, () => crossing('PMOZE_A', 10, '25.40')).flat())
  expect(venue.state.history.size).toBe(0)
  const trades = tradesOn(venue.state, '2017-06-13')
  expect(trades).toHaveLength(681)
  venue.close(false)

  expect(verifyVenue(path).fault).toBeNull()
  for (const again of [readVenue(path), StoredVenue.open(path)]) {
    expect(tradesOn(again.state, '2017-06-13')).toEqual(trades)
    again.close()
  }
  expect(verifyVenue(path).fault).toBeNull()
})

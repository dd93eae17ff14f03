import { expect, test } from 'vitest'
import { nothingKnown } from '#main/service/live/restore/mark.ts'
import { at, opening, testVenue } from '../venue.ts'

test('LIVE-8: after a mirror that had not caught up, numbers leave room for all the time since its last entry', () => {
  const venue = testVenue(opening('2017-06-13T10:00', 'live'))
  const unknown = nothingKnown()
  venue.run({
    at: '2017-06-13T12:00',
    cmd: 'restore.record',
    id: 'R1',
    since: '2017-06-13T10:00',
    copy: { name: 'mirror.parkiet', isMirror: true, entries: 12 },
    ...unknown,
    loss: { ...unknown.loss, until: at('2017-06-13T11:59') },
  })
  expect(venue.state.counters).toMatchObject({ trade: 721_000, order: 721_000 })
})

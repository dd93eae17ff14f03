import { expect, test } from 'vitest'
import { checklistsOf } from '#main/service/day/checklists.ts'
import type { StoredVenue } from '#main/store/stored-venue.ts'
import type { DayTask } from '#shared/api/day.ts'
import { setUp } from '#test/papers/scenarios.ts'
import { play, venueOf } from '#test/papers/venue.ts'

const MONDAY = '2017-06-12'

const told = (task: DayTask) =>
  `${'part' in task ? task.part : task.kind === 'duty' ? task.duty?.kind : task.kind}${'market' in task ? ` ${task.market}` : ''}: ${task.status}`

function listsOf({ state }: StoredVenue, date = state.today) {
  const { opening, closing } = checklistsOf(state, state.records.days.find(date)!)
  return { opening: opening.map(told), closing: closing.map(told) }
}

test('OTC-5 PUB-2 CLR-1: an OTC day’s steps become ready one after another', () => {
  const venue = venueOf(setUp(`${MONDAY}T09:30`))
  expect(listsOf(venue)).toEqual({
    opening: ['figures: done'],
    closing: [
      'session RIF: waiting',
      'acceptance: waiting',
      'RIF: waiting',
      'otc-parties: waiting',
      'hand-over RPM: waiting',
      'hand-over RIF: waiting',
    ],
  })
  play(venue, [{ at: '13:35', cmd: 'wait' }])
  expect(listsOf(venue).closing).toEqual(
    expect.arrayContaining(['acceptance: ready', 'hand-over RPM: waiting', 'figures: ready']),
  )
  play(venue, [{ cmd: 'otc.accept' }, { at: '14:00', cmd: 'wait' }])
  expect(listsOf(venue).closing.slice(0, 6)).toEqual([
    'session RIF: done',
    'acceptance: done',
    'RIF: ready',
    'otc-parties: ready',
    'hand-over RPM: ready',
    'hand-over RIF: ready',
  ])
})

test('LIVE-5: what a live venue left undone waits on its own day, and opens the next one', () => {
  const [opening, ...rest] = setUp(`${MONDAY}T09:30`)
  const venue = venueOf([{ ...opening!, mode: 'live' }, ...rest, { at: '2017-06-13T08:00', cmd: 'wait' }])
  expect(listsOf(venue, MONDAY).closing).toEqual(
    expect.arrayContaining(['acceptance: ready', 'hand-over RPM: waiting', 'hand-over RIF: ready']),
  )
  expect(listsOf(venue).opening).toEqual(
    expect.arrayContaining(['otc-public: waiting', 'accept-deals: ready', 'hand-over: ready']),
  )
})

import { expect, test } from 'vitest'
import { APPLICANT, errorTrade } from '#test/support/rif-scenarios.ts'
import { at, opening, testVenue } from '#test/engine/venue.ts'

type Venue = ReturnType<typeof testVenue>

const recordsOf = (venue: Venue, kind: string) =>
  venue.state.records.duties.onDates('2017-01-01', venue.state.today).filter((duty) => duty.kind === kind)
const endingsOf = (venue: Venue, kind: string) => recordsOf(venue, kind).map(({ status }) => status)

const notifiedCase = () =>
  testVenue([
    ...errorTrade(),
    {
      at: '10:05',
      cmd: 'cancellation.request',
      id: 'c1',
      member: APPLICANT.id,
      order: APPLICANT.order,
      error: 'price',
    },
    { cmd: 'cancellation.notify', id: 'c1' },
  ])
const extend = (until: string) => ({ cmd: 'cancellation.extend', by: 'board', id: 'c1', until })
const refuse = { cmd: 'cancellation.decide', by: 'board', id: 'c1', cancel: false }

test('ERR-5, ERR-7: a late decision is late, and the notice that it withdraws was missed', () => {
  const venue = notifiedCase()
  venue.run({ at: '10:10', ...extend('10:30') }, { at: '11:40', ...refuse })
  expect(recordsOf(venue, 'decide-case')).toMatchObject([
    { status: 'done', dueAt: at('2017-06-13T10:45'), closedAt: at('2017-06-13T11:40') },
  ])
  const extension = recordsOf(venue, 'deliver-notice').filter(({ values }) => values.kind === 'case-extension')
  expect(extension).toMatchObject([{ status: 'missed' }])
})

test('ERR-7: a withdrawn request leaves nothing done', () => {
  const venue = notifiedCase()
  venue.run({ at: '10:25', cmd: 'cancellation.withdraw', id: 'c1' })
  expect(endingsOf(venue, 'decide-case')).toEqual(['dropped'])
})

test('TIM-3, CLR-1: a change to the calendar in the same batch does not drop a late hand-over', () => {
  const venue = testVenue(opening('2017-06-13T13:45'))
  const holiday = { cmd: 'calendar.set', by: 'board', market: 'RPM', date: '2017-07-04', day: 'holiday' }
  venue.run({ at: '17:00', cmd: 'batch', commands: [holiday, { cmd: 'clearing.handover', market: 'RPM' }] })
  expect(endingsOf(venue, 'hand-over')).toEqual(['done', 'open'])
})

test.each([{}, { until: '2017-06-14T12:00' }])('PUB-2, PUB-3: a delay %j leaves overdue results overdue', (end) => {
  const venue = testVenue(opening('2017-06-13T13:45'))
  venue.run({ at: '2017-06-14T09:00', cmd: 'publication.delay', by: 'board', market: 'RIF', reason: 'feed', ...end })
  venue.run({ at: '09:30', cmd: 'publication.resume', by: 'board', market: 'RIF' })
  const deadlines = new Set(venue.duties('publish-results').map(({ dueAt }) => dueAt))
  expect([...deadlines]).toEqual([at('2017-06-13T14:30')])
})

test('COR-1, ERR-4: correcting a request does not give back the time to notify', () => {
  const request = { id: 'c1', member: APPLICANT.id, order: APPLICANT.order, error: 'price' }
  const venue = testVenue([...errorTrade(), { at: '10:05', cmd: 'cancellation.request', ...request }])
  venue.run({ at: '10:30', cmd: 'cancellation.correct', id: 'c1', receivedAt: '10:04', reason: 'misread' })
  expect(venue.duties('notify-parties')).toMatchObject([{ dueAt: at('2017-06-13T10:10') }])
})

import { expect, test } from 'vitest'
import { opening } from '#test/engine/venue.ts'
import { paperBytes, paperPdf, play, venueOf } from '#test/papers/venue.ts'

const board = { by: 'board', reason: 'Works', decider: 'Zenon Umowny', ref: '7/2017' }
const WEEK = [
  ...opening('2017-06-13T10:30'),
  { cmd: 'trading.suspend', id: 'z', market: 'RPM', ground: 'clearing', ...board, decidedAt: '09:15' },
  { cmd: 'session.cancel', market: 'RPM', date: '2017-06-20', ...board, decidedAt: '10:00' },
  { cmd: 'trading.restrict', market: 'RIF', maxQuantity: 5, ...board },
  { at: '12:10', cmd: 'session.end', market: 'RIF', ...board },
  { at: '20:00', cmd: 'trading.extend', id: 'z', until: '2017-06-14T12:00', ...board, decidedAt: '19:40' },
  { at: '2017-06-14T08:00', cmd: 'wait' },
]
const NEXT_MORNING = [
  { at: '09:00', cmd: 'clearing.release', id: 'z', by: 'clearing' },
  { cmd: 'trading.resume', id: 'z', by: 'board' },
  { cmd: 'trading.unrestrict', market: 'RIF', by: 'board' },
  { at: '2017-06-21T09:00', cmd: 'wait' },
]

test('COR-2 COR-4 HALT-3 HALT-6 HALT-7: the protocol gives decisions’ own times, and changes only by a marked correction', async () => {
  const venue = venueOf(WEEK)
  const protocol = async (date: string) => (await paperPdf(venue, { paper: 'protocol', date })).text
  const halts = async () => /Suspensions From.*?Changed sessions.*?5 contracts/.exec(await protocol('2017-06-13'))?.[0]
  const first = await halts()
  expect(first).toMatch(/§47b\.1.*13\.06\.2017 09:15 \(entered 10:30\).*extended.*19:40 \(entered 20:00\).*in force/)
  expect(await protocol('2017-06-13')).toContain('RIF session day; session ended early, at 12:10; trading restricted')

  play(venue, NEXT_MORNING)
  expect(await halts()).toBe(first)
  expect(await protocol('2017-06-20')).toMatch(
    /RPM session cancelled RIF session day.*Works 13\.06\.2017 10:00 \(entered/,
  )
  play(venue, [{ cmd: 'trading.retract', id: 'z', reason: 'Wrong market' }])
  expect(await halts()).toContain('Correction of 21.06.2017 09:00: entered in error: Wrong market')
})

test('HALT-6 HALT-7: the printed calendar does not count a cancelled session, and lists each decision once', async () => {
  const request = { paper: 'calendar', date: '2017-01-01' }
  const sessionDays = (text: string) => Number(/Session days: (\d+)/.exec(text)?.[1])
  const plain = await paperPdf(venueOf(opening('2017-06-13T10:30')), request)
  const venue = venueOf([...WEEK, ...NEXT_MORNING])
  const { text, pages } = await paperPdf(venue, request)
  expect(pages).toHaveLength(plain.pages.length)
  expect(sessionDays(text)).toBe(sessionDays(plain.text) - 1)
  expect(text).toMatch(/13\.06\.2017 RIF session ended early, at 12:10.*20\.06\.2017 RPM session cancelled/)
  expect(text.match(/restricted from/g)).toHaveLength(1)
  expect((await paperBytes(venue, request, 'csv')).toString()).toMatch(/20.*session cancelled.session day/)
})

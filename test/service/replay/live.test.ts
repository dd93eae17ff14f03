import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import type { OpenVenue } from '#main/service/open-venue.ts'
import { differs } from '#shared/replay/comparison.ts'
import { MARKET, order } from '#test/support/live-days.ts'
import { openLive, SEED } from '#test/support/live.ts'
import { holding } from '#test/support/scenarios.ts'
import { tradesOf } from './replaying.ts'

const CODES = Array.from({ length: 10 }, (_, index) => `PMEF-20${20 + index}`)
const DAY = { from: '2017-06-13', to: '2017-06-13' }

/** Ten fixings, each of which a draw decides, and then a quarter of an hour's downtime. */
const SCENARIO = [
  ...MARKET,
  ...CODES.flatMap((code) => [{ cmd: 'instrument.list', code, rulebook: 'ee-2017' }, holding('BETA', code, 5000)]),
  { at: '2017-06-13 10:15', cmd: 'wait' },
  ...CODES.flatMap((code) => [
    order('ALFA', `a${code}`, 'buy', '26.00', code),
    order('BETA', `b${code}`, 'sell', '25.00', code),
  ]),
  { at: '11:05', ...order('ALFA', 'rests', 'buy') },
  { at: '11:25', cmd: 'downtime.record', id: 'D', since: '11:10' },
  { at: '11:30', cmd: 'trading.resume', id: 'D-RPM' },
]

test('AUC-5 LIVE-2: a live day is replayed with the same draws and its downtime, and without its seed or names', async () => {
  const live = await openLive('2017-06-12 08:00', SCENARIO)
  const auditor = await live.signedIn('auditor')
  const id = await auditor.request('replay.start', { job: 'j', ...DAY, inventNames: true })
  const replay = live.workstation.venue(id)
  const prices = tradesOf(live.venue).map(({ price }) => price)
  expect(prices).toHaveLength(CODES.length)
  expect(tradesOf(replay).map(({ price }) => price)).toEqual(prices)
  const halts = ({ state }: OpenVenue) =>
    [...state.records.suspensions.live.values()].map(({ market, since, endedAt }) => [market, since, endedAt])
  expect(halts(live.venue)).toHaveLength(2)
  expect(halts(replay)).toEqual(halts(live.venue))

  const { days, refused } = await auditor.request('replay.compare', {}, id)
  expect([days.length > CODES.length, days.filter(differs), refused.count]).toEqual([true, [], 0])
  expect(JSON.stringify([...replay.journal.rows()])).not.toMatch(new RegExp(`${SEED}|Alfa Energia|Łąkowa`))
})

test('with real names it opens only for staff, and one that is stopped leaves no file', async () => {
  const live = await openLive('2017-06-12 08:00', SCENARIO)
  const chair = await live.signedIn('chair')
  const stopped = chair.request('replay.start', { job: 'j', ...DAY }).catch((error: Error) => error.message)
  await chair.request('papers.cancel', { job: 'j' })
  expect(await stopped).toContain('was stopped')
  expect(readdirSync(join(live.folder, 'rehearsals'))).toEqual([])

  const id = await chair.request('replay.start', { job: 'k', ...DAY })
  expect(await chair.view('replay.status', {}, id)).toMatchObject({ isOver: true })
  await expect(live.connect('desk').request('replay.compare', {}, id)).rejects.toThrow(/sign in/i)
})

test('a trainee’s replay goes on after a restart, and again after a rewind', async () => {
  const live = await openLive('2017-06-12 08:00', SCENARIO)
  const desk = { from: '10:00', to: '11:08' }
  const id = await (await live.signedIn('chair')).request('replay.start', { job: 'j', ...DAY, desk, inventNames: true })
  await live.stop()
  await live.start()
  const chair = await live.signedIn('chair')
  await chair.request('rehearsal.reopen', { file: (await chair.request('rehearsal.hangar')).attempts[0].file })
  await chair.request('rehearsal.finish', {}, id)
  const rewound = (await chair.request('travel.branch', { moment: { time: '2017-06-13T10:10' } }, id)).venue
  expect(tradesOf(live.workstation.venue(rewound))).toEqual([])
  await chair.request('rehearsal.finish', {}, rewound)
  const [first, second] = [id, rewound].map((venue) => tradesOf(live.workstation.venue(venue)))
  expect(first).toHaveLength(CODES.length)
  expect(second).toEqual(first)
})

import { expect, test } from 'vitest'
import { debriefOf } from '#main/rehearsal/debrief/debrief.ts'
import { actorsOf } from '#main/rehearsal/first-start.ts'
import { play as playOn, playOut } from '#main/rehearsal/play.ts'
import { situationOf } from '#main/rehearsal/situation.ts'
import { runReplayJob } from '#main/service/replay/jobs.ts'
import type { StoredVenue } from '#main/store/stored-venue.ts'
import { formatClock } from '#shared/text/format.ts'
import { readInstant } from '#shared/time.ts'
import { paperBytes, paperPdf, venueOf } from '#test/papers/venue.ts'
import { FUTURE, holding, limit, market, openVenue, order, type Line } from '#test/support/scenarios.ts'
import { compared, differences, fileOf, refusalsOf, replayed, tradesOf, type Asked } from './replaying.ts'

const DAY = { from: '2017-06-13', to: '2017-06-13' }
const green = (at: string, member: string, id: string, side: string, price: string, rest = {}): Line => ({
  at,
  ...order(member, id, 'PMOZE_A', side, 1000, price),
  ...rest,
})
const tuesday = (...lines: Line[]) =>
  venueOf([
    openVenue('2017-06-12T08:00', 's'),
    ...market(),
    limit('BETA', '1000.00'),
    holding('ALFA', 'PMOZE_A', 5000),
    { at: '2017-06-13T08:00', cmd: 'wait' },
    ...lines,
    { at: '2017-06-14T08:00', cmd: 'wait' },
  ])
const timesOf = (venue: StoredVenue) => tradesOf(venue).map(({ at, price }) => `${formatClock(at)} ${price}`)

function runTo(venue: StoredVenue, time: string) {
  playOut(playOn(venue, actorsOf(venue), readInstant(time, venue.state.today)!))
  venue.commit()
}

test.each(['en', 'pl'] as const)(
  'ORD-4 ORD-5 ORD-7 STP-1: the export in %s gives back every term of an order',
  async (language) => {
    const real = tuesday(
      green('10:00', 'ALFA', '=1+1', 'buy', '1250.40', { validity: 'date', until: '2017-06-20' }),
      green('10:02', 'ALFA', 'local', 'buy', '21.00', { local: true, validity: 'expiry' }),
      { at: '10:03', cmd: 'order.activate', member: 'ALFA', id: 'local' },
      { cmd: 'order.suspend', member: 'ALFA', id: 'local' },
      green('10:04', 'BETA', 'far', 'sell', '2000.00'),
      green('10:05', 'BETA', 'too-dear', 'buy', '5000.00', { expect: 'refused' }),
      green('11:04', 'ALFA', 'timed', 'buy', '18.00', { validity: 'timed', until: '12:30:15' }),
      green('11:05', 'BETA', 'stop', 'sell', '17.00', { stop: { when: 'last>=', price: '1200.00' } }),
      { at: '11:06', cmd: 'order.modify', member: 'BETA', id: 'far', price: '1000.00' },
      green('11:07', 'BETA', 'swept', 'sell', '30.00'),
      { cmd: 'orders.cancel', member: 'BETA', reason: 'asked' },
      green('11:07', 'BETA', 'after', 'sell', '31.00'),
      { cmd: 'member.block', member: 'BETA', reason: 'late' },
    )
    const files = [
      fileOf('events.csv', await paperBytes(real, { paper: 'order-events', date: DAY.from }, 'csv', language)),
    ]
    const replay = replayed(real, { ...DAY, log: { files, withJournal: true, members: [], instruments: [] } })
    const orderEvents = ({ journal }: StoredVenue) =>
      [...journal.entries()].flatMap(({ events }) =>
        events.filter(({ type, at }) => /^order|^trade/.test(type) && at <= replay.state.now),
      )
    expect(tradesOf(real)).toHaveLength(2)
    // The replay's own senders type the decisions.
    const withoutTypist = (venue: StoredVenue) =>
      orderEvents(venue).map((event) => JSON.stringify(event, (field, value) => (field === 'typedBy' ? null : value)))
    expect(withoutTypist(replay)).toEqual(withoutTypist(real))
    expect(compared(replay).refused.first).toMatchObject([{ wasRefused: true }])
  },
)

const HALTED = [
  green('10:00', 'ALFA', 'a', 'buy', '25.00'),
  green('10:30', 'BETA', 'b', 'sell', '24.00'),
  { at: '11:10', cmd: 'trading.suspend', id: 'S', market: 'RPM', ground: 'technical', reason: 'fault' },
  green('11:15', 'ALFA', 'halted', 'buy', '26.00', { expect: 'refused' }),
  { at: '11:20', cmd: 'trading.resume', id: 'S' },
  green('11:25', 'BETA', 'c', 'sell', '26.00'),
]

test('TIM-4 AMD-2: with the fixing at 10:15, an order misses it and trades continuously', () => {
  const replay = replayed(tuesday(...HALTED), {
    ...DAY,
    amendments: [{ market: 'RPM', set: { sessionStart: '10:15' } }],
  })
  expect(timesOf(replay)).toEqual(['10:30:00 2500'])
  expect(differences(replay)).toContainEqual(['PMOZE_A', 'fixing', expect.any(Number), null])
})

test('HALT-1: the real chair’s decisions are left to the trainee, and orders come on the clock', () => {
  const replay = replayed(tuesday(...HALTED), { ...DAY, desk: { from: '10:30', to: '12:00' } })
  expect([formatClock(replay.state.now), replay.state.counters.order]).toEqual(['10:30:00', 2])
  expect(compared(replay).days).toEqual([])
  runTo(replay, '11:15')
  runTo(replay, '23:59:59.999')
  expect(timesOf(replay).slice(1)).toEqual(['11:25:00 2600'])
  expect(refusalsOf(replay)).toEqual([])
  expect(differences(replay)).toContainEqual(['PMOZE_A', 'refused', 1, 0])
})

const LOG = fileOf(
  'old.csv',
  [
    'time;event;member;id;instrument;side;quantity;price',
    '2015-03-10 11:30;cancelled;NOWY;n2;;;;',
    '2015-03-10 10:00;new;NOWY;n1;PMOZE_A;buy;4000000000;150,00',
    '2015-03-10 10:01;new;Alfa;a1;pmoze_a;sell;4000000000;150,00',
    '2015-03-10 10:02;new;OBCY;o1;PMOZE_A;buy;1000;150,00',
    '2015-03-10 10:03;new;NOWY;n2;PMOZE_A;buy;ten;150,00',
    '2015-03-10 11:10;new;NOWY;n3;PMGM;sell;1000;99,00',
    '2015-03-10 11:11;new;BETA;b1;PMGM;buy;1000;98,00',
    '2015-03-10 11:22;changed;beta;b1;;;;99,00',
    '2015-03-10 12:00;new;NOWY;n4;F_TGe24_Q-03-15;buy;2;410,00',
    '2015-03-10 12:01;new;BETA;b2;F_TGe24_Q-03-15;sell;2;410,00',
  ].join('\n'),
)
const FROM_LOG: Asked = {
  from: '2015-03-10',
  to: '2015-03-10',
  log: {
    files: [LOG],
    withJournal: false,
    members: ['NOWY'],
    instruments: [
      { code: 'PMGM', rulebook: 'oze-legacy' },
      { code: 'F_TGe24_Q-03-15', rulebook: 'rif-2017', reference: '410.00' },
    ],
  },
}

test('COV-2 COV-3: another system’s log plays with its unknown members and instruments, and no row stops it', () => {
  const venue = tuesday()
  expect(runReplayJob({ source: venue.path, files: [LOG] }, () => {})).toMatchObject({
    journal: 'none',
    wrong: 1,
    unknownMembers: [
      { id: 'NOWY', orders: 3 },
      { id: 'OBCY', orders: 1 },
    ],
    unknownInstruments: [
      { code: 'PMGM', rulebooks: ['oze-legacy'], reference: null },
      { code: 'F_TGe24_Q-03-15', rulebooks: ['rif-2017'], reference: 410_00 },
    ],
  })
  const replay = replayed(venue, FROM_LOG)
  expect(timesOf(replay)).toEqual(['11:00:00 15000', '11:22:00 9900', '12:01:00 41000'])
  expect(refusalsOf(replay)).toEqual([
    expect.stringMatching(/^old.csv, row 5: .*OBCY/),
    expect.stringMatching(/^old.csv, row 2: .*n2/),
  ])
  expect(compared(replay)).toMatchObject({
    against: 'log',
    unread: { count: 1 },
    counts: { trades: { real: 3, replayed: 3 } },
  })
})

test('within the venue’s record, a newcomer gets cover, and the others keep their own', () => {
  const rows = [
    'time,member,id,instrument,side,quantity,price',
    '2017-06-13 11:05,NOWY,n,PMOZE_A,sell,900000,25',
    '2017-06-13 11:06,BETA,b,PMOZE_A,buy,900000,25',
    '2017-06-13 11:07,ALFA,a,PMOZE_A,buy,900000,25',
    `2017-06-13 11:08,NOWY,f,${FUTURE},buy,1,160`,
  ]
  const log = { files: [fileOf('day.csv', rows.join('\n'))], withJournal: true, members: ['NOWY'], instruments: [] }
  const replay = replayed(tuesday(), { ...DAY, log })
  expect(timesOf(replay)).toEqual(['11:07:00 2500'])
  expect(refusalsOf(replay)).toEqual([expect.stringMatching(/^day.csv, row 3: .*BETA/)])
})

test('HALT-1: an incident plays on top, and the orders that it holds up come once it is over', () => {
  const desk = { from: '11:15', to: '13:00' }
  const replay = replayed(tuesday(), { ...FROM_LOG, desk, incidents: [{ what: 'fault-rpm', at: '11:20' }] })
  runTo(replay, '13:00')
  const [, held, ...later] = tradesOf(replay).toSorted((a, b) => b.instrument.localeCompare(a.instrument))
  expect([held?.instrument, formatClock(held!.at) > '11:22:00', later.length]).toEqual(['PMGM', true, 1])
  const { marks, result } = debriefOf(situationOf(replay, replay.state.now)!)
  expect(marks.filter(({ verdict }) => verdict === 'missed').map(({ title }) => title.finished.en)).toContain(
    'Suspend the RPM',
  )
  expect(result.grade).toBe('failed')
})

test('HALT-3: a fault that lasts until tomorrow fits a replay of two days', () => {
  const venue = tuesday()
  venue.execute({ command: { cmd: 'wait' }, at: readInstant('2017-06-14T12:00', null)! })
  venue.commit()
  const desk = { from: '11:15', to: '2017-06-14T10:00' }
  const replay = replayed(venue, { ...DAY, to: '2017-06-14', desk, incidents: [{ what: 'long-fault', at: '11:30' }] })
  // The try-out has left no trace.
  expect([formatClock(replay.state.now), replay.state.records.suspensions.live.size]).toEqual(['11:15:00', 0])
})

test('HALT-1: under the Board’s real suspension an error trade cannot happen, and the trainee is not blamed for it', () => {
  const venue = tuesday(...['C', 'D', 'E'].map((id) => ({ cmd: 'member.add', id })), {
    at: '11:20',
    cmd: 'trading.suspend',
    id: 'S',
    by: 'board',
    market: 'RIF',
    ground: 'technical',
    reason: 'fault',
  })
  const asked = { ...DAY, desk: { from: '11:05', to: '12:30' } }
  const incidents = [{ what: 'error-consent', at: '11:30' }]
  expect(() => replayed(venue, { ...asked, incidents })).toThrow('would never happen')
  const replay = replayed(venue, asked)
  runTo(replay, '12:30')
  expect(replay.state.records.suspensions.find('S')?.status).toBe('active')
  expect(debriefOf(situationOf(replay, replay.state.now)!).mistakes).toEqual([])
})

test('a long log’s progress rises through its reading and its playing', () => {
  const rows = Array.from({ length: 2500 }, (_, index) => `2015-03-10 11:30,cancelled,ALFA,a${index},,,,`)
  const files = [fileOf('long.csv', ['time,event,member,id,instrument,side,quantity,price', ...rows].join('\n'))]
  const shares: number[] = []
  const log = { files, withJournal: false, members: [], instruments: [] }
  const replay = replayed(tuesday(), { ...FROM_LOG, log }, (share) => shares.push(share))
  expect(shares).toEqual(shares.toSorted((a, b) => a - b))
  expect(new Set(shares.map((share) => Math.floor(share * 4)))).toEqual(new Set([0, 1, 2, 3]))
  const { refused } = compared(replay)
  expect([refused.count, refused.first.length]).toEqual([2500, 2000])
})

test('what cannot be replayed is refused with its cause', () => {
  const venue = tuesday()
  const desk = { from: '10:00', to: '16:00' }
  const refusals: [Asked, string][] = [
    [{ from: '2017-06-01', to: '2017-06-13' }, 'record runs from 12.06.2017 to 14.06.2017'],
    [{ from: '2017-06-13', to: '2017-06-12' }, 'is before the first'],
    [{ ...FROM_LOG, from: '2015-03-11', to: '2015-03-12' }, 'no orders from 11.03.2015'],
    [{ ...DAY, desk: { from: '12:00', to: '11:00' } }, 'must begin before it ends'],
    [{ ...DAY, desk, isExam: true }, 'at least one incident'],
    [{ ...DAY, desk, incidents: [{ what: 'fault-rpm', at: '09:00' }] }, 'does not fall in your time'],
    [{ ...DAY, desk, incidents: [{ what: 'fault-rpm', at: '15:30' }] }, 'cannot happen at 13.06.2017 15:30'],
    [{ ...DAY, desk, incidents: [{ what: 'long-fault', at: '11:30' }] }, 'could not do this by 13.06.2017 16:00'],
    [
      { ...DAY, desk: { from: '11:05', to: '11:30' }, isExam: true, incidents: [{ what: 'fault-rpm', at: '11:29' }] },
      'would show only at 13.06.2017 11:29',
    ],
    [{ ...DAY, amendments: [{ market: 'RPM', set: { sessionStart: '14:00' } }] }, '14:00'],
  ]
  for (const [asked, cause] of refusals) expect(() => replayed(venue, asked)).toThrow(cause)
})

test('AMD-2: a day that is not over is compared only so far, and rulebooks that change alike stand together', async () => {
  const real = venueOf([openVenue('2017-06-12T08:00', 's'), ...market(), { at: '2017-06-13T11:20', cmd: 'wait' }])
  const replay = replayed(real, { ...DAY, amendments: [{ market: 'RPM', set: { sessionStart: '10:00' } }] })
  const { text } = await paperPdf(replay, { paper: 'what-if' })
  expect(text).toContain('Compared only until 13.06.2017 11:20')
  expect(text).toContain('Session starts (EE, OZE, early OZE): 11:00 → 10:00')
  expect(compared(replayed(tuesday(), DAY)).cutAt).toBeNull()
})

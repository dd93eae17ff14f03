import { expect, test } from 'vitest'
import { execute } from '#main/engine/engine.ts'
import type { Sender } from '#shared/records/people.ts'
import { opening, testVenue } from '../venue.ts'

const ZOFIA = { by: 'board', decider: 'Zofia Wzorcowa', decidedAt: '09:55', ref: '7/2017' }
const restrict = { cmd: 'trading.restrict', instruments: ['PMOZE_A'], maxQuantity: 10, reason: 'a test' }
const listZofia = { cmd: 'mandate.add', authority: 'board', name: 'Zofia Wzorcowa', from: '2017-01-01' }
const CHAIR: Sender = { id: 'chair', name: 'Cezary Wzorcowy', role: 'chair' }
const RELIEF: Sender = { id: 'relief', name: 'Renata Zmyślona', role: 'chair' }

function venueWith(lines: Record<string, unknown>[] = [], mode = 'live') {
  const venue = testVenue([...opening('2017-06-13T10:00', mode), ...lines])
  const why = (line: object, sender: Sender | null = CHAIR) =>
    execute(venue.state, line, venue.state.now, sender).refusal?.reason ?? null
  return { ...venue, why, records: venue.state.records }
}

test('LIVE-6: any name is taken until the authority has a list, and then only one listed for the day of the decision', () => {
  const { why } = venueWith()
  expect(why({ ...restrict, ...ZOFIA, decider: 'Anybody' })).toBeNull()
  why({ ...listZofia, lastDay: '2017-06-12' })
  expect(why({ ...restrict, ...ZOFIA })).toBe('decider-not-listed')
  expect(why({ cmd: 'batch', commands: [{ ...restrict, ...ZOFIA }] })).toBe('decider-not-listed')
  expect(why({ ...restrict, ...ZOFIA, decider: ' zofia  WZORCOWA', decidedAt: '2017-06-12T23:59' })).toBeNull()
  expect(why({ ...restrict, ...ZOFIA, decidedAt: '2016-12-31T23:59' })).toBe('decider-not-listed')
  expect(
    why({ cmd: 'calendar.set', market: 'RPM', date: '2017-06-20', day: 'none', ...ZOFIA, by: 'officer' }),
  ).not.toBe('decider-not-listed')
  why({ cmd: 'mandate.change', mandate: 1, name: 'Zofia Wzorcowa', from: '2017-01-01', reason: 'a new term' })
  expect(why({ ...restrict, ...ZOFIA })).toBeNull()
  why({ cmd: 'mandate.void', mandate: 1, reason: 'a slip' })
  expect(why({ ...restrict, ...ZOFIA, decider: 'Anybody' })).toBeNull()
})

test('a period cannot end before it begins, nor overlap the same person’s other one', () => {
  const { why } = venueWith([{ ...listZofia, lastDay: '2017-06-30' }])
  expect(why({ ...listZofia, from: '2018-01-01', lastDay: '2017-12-31' })).toBe('mandate-ends-first')
  expect(why({ ...listZofia, from: '2017-06-30' })).toBe('mandate-overlaps')
  expect(why({ ...listZofia, from: '2016-01-01' })).toBe('mandate-overlaps')
  expect(why({ ...listZofia, from: '2017-07-01' })).toBeNull()
})

test('LIVE-6: a request waits, over midnight too, until its own authority answers, refuses, or it is withdrawn', () => {
  const ask = { cmd: 'decision.ask', authority: 'board', text: 'Restrict?', neededBy: '10:30' }
  const { why, duties, run, records } = venueWith([ask, ask, ask, ask, { cmd: 'wait', at: '2017-06-14T10:00' }])
  const waiting = () => duties('await-decision').map(({ subject }) => subject)
  expect(waiting()).toEqual(['1', '2', '3', '4'])
  expect(why({ cmd: 'member.block', member: 'ALFA', reason: 'x', answers: 1 })).toBe('request-of-another')
  run({ ...restrict, ...ZOFIA, answers: 1 })
  expect(why({ ...restrict, ...ZOFIA, answers: 1 })).toBe('request-closed')
  expect(why({ cmd: 'decision.decline', request: 2, reason: 'no' })).toBe('request-of-another')
  run({ cmd: 'decision.decline', request: 2, reason: 'no', ...ZOFIA })
  expect(waiting()).toEqual(['3', '4'])
  run({ cmd: 'decision.link', request: 3, decision: 1 }, { cmd: 'decision.drop', request: 4, reason: 'over' })
  expect(
    records.requests.onDates('2017-06-13').map(({ answer }) => answer && [answer.decision, answer.isRefusal]),
  ).toEqual([[1, false], [2, true], [1, false], null])
  const ended = records.duties.onDates('2017-06-13').filter(({ kind }) => kind === 'await-decision')
  expect(ended.map(({ status }) => status)).toEqual(['done', 'done', 'done', 'dropped'])
})

test('COR-4: no answer to a request was decided before the request was made', () => {
  const { why } = venueWith([{ cmd: 'decision.ask', authority: 'board', text: 'Restrict?' }])
  expect(why({ ...restrict, ...ZOFIA, answers: 1 })).toBe('step-out-of-order')
  expect(why({ cmd: 'decision.decline', request: 1, reason: 'no', ...ZOFIA })).toBe('step-out-of-order')
  expect(why({ ...restrict, ...ZOFIA })).toBeNull()
  expect(why({ cmd: 'decision.link', request: 1, decision: 1 })).toBe('step-out-of-order')
  expect(why({ ...restrict, ...ZOFIA, decidedAt: '10:00', answers: 1 })).toBeNull()
})

test('LIVE-6: a decision takes effect at once, and neither its typist nor its decider countersigns it', () => {
  const { why, duties, state, run, records } = venueWith([
    { ...restrict, ...ZOFIA, maxQuantity: 99 },
    { cmd: 'countersigning.set', active: true },
  ])
  why({ ...restrict, ...ZOFIA })
  expect(state.instruments.get('PMOZE_A')?.restriction?.maxQuantity).toBe(10)
  run({ cmd: 'countersigning.set', active: false }, { cmd: 'wait', at: '2017-07-20T10:00' })
  expect(duties('countersign').map(({ subject }) => subject)).toEqual(['2'])
  const sign = { cmd: 'decision.countersign', decision: 2 }
  expect(why({ ...sign, decision: 1 }, RELIEF)).toBe('countersigning-not-needed')
  expect(why({ ...sign, signedBy: 'Somebody Else' })).toBe('countersigning-own')
  expect(why(sign, { ...CHAIR, name: 'Cezary Przemianowany' })).toBe('countersigning-own')
  expect(why(sign, { id: 'zw', name: 'Zofia Wzorcowa', role: 'administrator' })).toBe('countersigning-own')
  expect(why({ ...sign, signedBy: 'Somebody Else' }, null)).toBe('countersigner-unknown')
  expect(why(sign, RELIEF)).toBeNull()
  expect(why(sign, RELIEF)).toBe('done-already')
  expect([duties('countersign'), records.decisions.find(2)?.countersigned?.signedBy]).toEqual([
    [],
    'Renata Zmyślona (relief)',
  ])
})

test('LIVE-6 COR-1 AMD-1: a correction and an amendment are countersigned, a batch once, and the chair’s own suspension not', () => {
  const amend = { cmd: 'amendment.record', market: 'RIF', from: '2017-09-01', reason: 'new limits', ...ZOFIA }
  const { duties, why } = venueWith(
    [
      { cmd: 'countersigning.set', active: true },
      { cmd: 'trading.suspend', id: 'Z', market: 'RPM', ground: 'technical', reason: 'a fault' },
      { cmd: 'trading.retract', id: 'Z', reason: 'a slip' },
      { cmd: 'clearing.limit', member: 'ALFA', amount: '5.00', by: 'clearing' },
      {
        cmd: 'batch',
        commands: [
          { ...amend, id: 'A', set: { requestMinutes: 10 } },
          { ...amend, id: 'B', set: { statementMinutes: 20 } },
        ],
      },
    ],
    'rehearsal',
  )
  expect(duties('countersign').map(({ subject, values }) => [subject, values.cmd])).toEqual([
    ['1', 'trading.retract'],
    ['2', 'amendment.record'],
  ])
  expect(why({ cmd: 'decision.countersign', decision: 2, signedBy: 'zofia wzorcowa' }, null)).toBe('countersigning-own')
  expect(why({ cmd: 'decision.countersign', decision: 2, signedBy: 'Renata Zmyślona' }, null)).toBeNull()
})

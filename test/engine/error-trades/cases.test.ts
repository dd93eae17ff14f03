import { expect, test } from 'vitest'
import { callsMissing, consentOf } from '#main/engine/error-trades/case.ts'
import { caseFileOf } from '#main/service/error-trades/case-file.ts'
import { returnedToday } from '#main/service/error-trades/returned.ts'
import { at, testVenue } from '#test/engine/venue.ts'
import { APPLICANT, CASE, errorTrade, JULY, notified, request, statement } from '#test/support/rif-scenarios.ts'

function caseVenue(lines = notified()) {
  const venue = testVenue(lines)
  const record = () => venue.state.records.cases.find(CASE)!
  return {
    ...venue,
    record,
    next: () => caseFileOf(venue.state, record(), venue.state.now).next,
    why: (line: Record<string, unknown>) => venue.attempt(line).refusal?.reason,
    calls: () => callsMissing(record()).map(({ about, member }) => `${about} ${member}`),
    notices: () =>
      venue.state.records.notices
        .onDates('2017-06-13', venue.state.today)
        .map(
          ({ facts, recipients }) =>
            `${facts.kind}: ${recipients.map(({ to, member, status }) => `${member ?? to} ${status}`).join(', ')}`,
        ),
    dutyKinds: () =>
      venue
        .duties()
        .filter(({ subject }) => subject === CASE)
        .map(({ kind }) => kind),
  }
}

const step = (cmd: string, rest = {}) => ({ cmd, id: CASE, ...rest })
const slip = (cmd: string, rest = {}) => step(cmd, { reason: 'Mistyped', ...rest })
const call = (about: string, member?: string) => step('cancellation.call', { about, member })
const decide = (cancel: boolean, rest = {}) => step('cancellation.decide', { by: 'board', cancel, ...rest })
const time = (clock: string) => at(`2017-06-13T${clock}`)

test('ERR-4 HALT-8: the notices are owed until delivered, unless the notification says how they went', () => {
  const venue = caseVenue([...errorTrade(), request(), step('cancellation.notify')])
  const isUnsent = (of = venue) => caseFileOf(of.state, of.record(), of.state.now).isUnsent
  expect([
    isUnsent(),
    isUnsent(caseVenue([...errorTrade(), request(), step('cancellation.notify', { via: 'fax' })])),
  ]).toEqual([true, false])
  expect(venue.notices()).toEqual([
    'case-notification: BETA owed, GAMA owed, DELTA owed',
    'case-announcement: members owed',
  ])
  expect(venue.duties('deliver-notice')).toHaveLength(2)

  const sent = caseVenue()
  expect(sent.duties('deliver-notice')).toEqual([])
  const deliveries = [1, 2].map((number) => sent.state.records.notices.find(number)!.recipients[0]!.delivery)
  expect(deliveries).toMatchObject([{ via: 'email', deliveredAt: time('10:05') }, { via: 'system' }])

  const mailed = caseVenue([
    ...errorTrade(),
    request(),
    step('cancellation.notify', { via: 'email', partiesOnly: true }),
  ])
  expect(mailed.duties('deliver-notice')).toMatchObject([{ values: { kind: 'case-announcement' } }])
})

test('ERR-3: each step calls for its telephone confirmation, and only such a call can be recorded', () => {
  const venue = caseVenue([...errorTrade(), request()])
  expect(venue.calls()).toEqual(['request ZORZA'])
  expect(venue.why(call('notification', 'BETA'))).toBe('call-not-owed')
  venue.run(call('request'))
  expect(venue.dutyKinds()).toEqual(['notify-parties'])

  venue.run(step('cancellation.notify'), statement('GAMA'), call('notification', 'BETA'))
  expect(venue.calls()).toEqual(['notification GAMA', 'notification DELTA', 'statement GAMA'])
  expect(venue.duties('confirm-by-telephone')).toMatchObject([{ values: { calls: 3 } }])
  expect(venue.why(call('statement', 'BETA'))).toBe('call-not-owed')
})

test('ERR-3: a withdrawal has its own receipt, is told to the parties, and ends the calls about the notification', () => {
  const venue = caseVenue()
  expect(venue.why(step('cancellation.withdraw', { at: '10:10', receivedAt: '10:03' }))).toBe(
    'withdrawn-before-request',
  )
  venue.run(step('cancellation.withdraw', { receivedAt: '10:09' }))
  expect(venue.record().withdrawn).toMatchObject({ at: time('10:10'), receivedAt: time('10:09') })
  expect(venue.calls()).toEqual(['request ZORZA', 'withdrawal ZORZA'])
  expect(venue.notices().at(-1)).toBe('case-withdrawal: BETA owed, GAMA owed, DELTA owed')
  expect(venue.next()).toBe('tell')
})

test('COR-1: other trades mean a correction to those told, a new notification, and new statements and calls', () => {
  const venue = caseVenue()
  venue.run(call('request'), call('notification', 'BETA'), statement('BETA'), call('statement', 'BETA'))
  venue.run(slip('cancellation.correct', { at: '10:10', trades: [2, 3] }))
  expect(venue.record()).toMatchObject({
    status: 'requested',
    deadline: null,
    corrections: [{ before: { trades: { length: 3 } } }],
  })
  expect(venue.notices().slice(2)).toEqual(['correction: BETA owed, GAMA owed, DELTA owed', 'correction: members owed'])
  expect(venue.dutyKinds()).toEqual(['notify-parties'])

  venue.run(step('cancellation.notify', { via: 'email' }))
  expect(venue.record().deadline).toBe(time('10:25'))
  expect(consentOf(venue.record()).silent).toEqual(['BETA', 'GAMA'])
  expect(venue.notices()[2]).toContain('BETA owed')
  venue.run(statement('BETA'))
  expect(venue.calls()).toEqual(['notification BETA', 'notification GAMA', 'statement BETA'])
})

test('COR-1: a correction that the parties would not notice leaves the notification standing', () => {
  const venue = caseVenue()
  venue.run(statement('BETA'), slip('cancellation.correct', { at: '10:10', error: ['side'], receivedAt: '10:02' }))
  expect(venue.record()).toMatchObject({ status: 'notified', errors: ['side'], signedBy: APPLICANT.broker })
  expect(consentOf(venue.record()).partiesAgreeing).toBe(2)
  expect(venue.notices()).toHaveLength(2)
  expect(venue.why(slip('cancellation.correct', { receivedAt: '10:06' }))).toBe('request-after-notice')
})

test.each([
  ['correcting its time', slip('cancellation.correct', { receivedAt: '10:15' }), 'requested'],
  ['voiding it', slip('cancellation.void'), 'voided'],
])('COR-1 ERR-2: %s brings a late request’s trades back into the settlement price', (_, correction, status) => {
  const venue = caseVenue([...errorTrade(), request({ at: '10:16' })])
  expect([venue.record().status, venue.results(JULY).settlement]).toEqual(['late', '160.00'])
  venue.run(correction)
  expect([venue.record().status, venue.results(JULY).settlement]).toEqual([status, '162.25'])
})

test('COR-1: a voided request frees its trades, and nothing is corrected after the decision or the hand-over', () => {
  const venue = caseVenue()
  venue.run(slip('cancellation.void'))
  expect(venue.dutyKinds()).toEqual([])
  venue.run(request({ id: 'again' }), decide(false, { id: 'again' }))
  expect(venue.why(slip('cancellation.void', { id: 'again' }))).toBe('case-wrong-status')

  venue.run(request({ at: '10:30', id: 'late' }), { at: '14:05', cmd: 'clearing.handover', market: 'RIF' })
  expect(venue.why(slip('cancellation.void', { id: 'late' }))).toBe('case-handed-over')
})

test('COR-1 ERR-5: a corrected or voided statement keeps its first version, and needs a new call', () => {
  const venue = caseVenue()
  venue.run(statement('BETA', { at: '10:08' }), call('statement', 'BETA'))
  venue.run(slip('statement.correct', { member: 'BETA', receivedAt: '10:07' }))
  expect(venue.calls()).not.toContain('statement BETA')
  expect(venue.why(slip('statement.correct', { member: 'BETA', consent: false }))).toBe('refusal-needs-reason')
  expect(venue.why(slip('statement.correct', { member: 'BETA', receivedAt: '10:04' }))).toBe('statement-before-notice')

  venue.run(slip('statement.correct', { member: 'BETA', consent: false, refusalReason: 'A fair price' }))
  expect(venue.record().statements[0]!.corrections.map(({ before }) => before.consent)).toEqual([true, true])
  expect(venue.calls()).toContain('statement BETA')

  venue.run(call('statement', 'BETA'), slip('statement.void', { member: 'BETA' }), statement('BETA'))
  expect(venue.record().statements).toMatchObject([{ voided: { reason: 'Mistyped' } }, { consent: true, voided: null }])
  expect(venue.calls()).toContain('statement BETA')
})

test('ERR-5 ERR-7: a deadline that was never sent is withdrawn by a later one, and by the decision', () => {
  const venue = caseVenue()
  const extend = (until: string) => step('cancellation.extend', { by: 'board', until })
  venue.run(extend('10:25'), { cmd: 'notice.deliver', notice: 3, member: 'BETA', via: 'email' }, extend('10:30'))
  expect(venue.notices().slice(2)).toEqual([
    'case-extension: BETA delivered, GAMA withdrawn, DELTA withdrawn',
    'case-extension: BETA owed, GAMA owed, DELTA owed',
  ])
  venue.run(decide(false))
  expect(venue.duties('deliver-notice')).toMatchObject([
    { values: { kind: 'case-decision', recipients: 4 }, atOnce: true },
    { values: { kind: 'case-decision', recipients: 4 }, dueAt: time('16:00') },
  ])
})

test('ERR-6 ERR-7: the next step and the duties follow consent and the deadline', () => {
  const venue = caseVenue()
  const standing = () => [venue.next(), ...venue.dutyKinds().filter((kind) => kind !== 'confirm-by-telephone')]
  expect(standing()).toEqual(['collect', 'collect-statements'])
  venue.run(statement('BETA'), statement('GAMA'), { at: '10:20', cmd: 'wait' })
  expect(standing()).toEqual(['decide-by-deadline', 'collect-statements', 'decide-case'])
  expect(venue.duties('decide-case')[0]!.dueAt).toBe(time('10:20'))
  venue.run({ at: '10:20:00.001', cmd: 'wait' })
  expect(standing()).toEqual(['refuse-after-deadline', 'decide-case'])
  // A refusal that came in time, typed late: 38 of 40 contracts still make consent.
  venue.run(statement('DELTA', { consent: false, reason: 'No', receivedAt: '10:19' }))
  expect(standing()).toEqual(['decide', 'decide-case'])
  expect(venue.refused(decide(true))).toBeNull()
})

test('ERR-6 ERR-7: once consent is out of reach, the decision is owed without waiting for the silent', () => {
  const venue = caseVenue([...notified(), statement('BETA', { consent: false, reason: 'A fair price' })])
  expect(venue.next()).toBe('refuse-no-consent')
  expect(venue.dutyKinds()).toContain('decide-case')
})

test('LIVE-4 LIVE-5 LIVE-6: a live case assumes no time, and is decided the next day for its own day', () => {
  const venue = caseVenue(errorTrade('2017-06-13', 'live'))
  expect(venue.why(request({ at: '10:06' }))).toBe('live-needs-time')
  venue.run(request({ receivedAt: '10:04:30' }))
  expect(venue.why(step('cancellation.withdraw'))).toBe('live-needs-time')
  expect(venue.why(step('cancellation.notify'))).toBe('live-needs-time')
  expect(venue.why(step('cancellation.notify', { sentAt: '10:03' }))).toBe('notified-before-request')
  venue.run(step('cancellation.notify', { sentAt: '10:04' }))
  expect(venue.record().deadline).toBe(time('10:19:30'))

  venue.run(...['BETA', 'GAMA', 'DELTA'].map((member) => statement(member, { receivedAt: '10:06' })))
  expect(venue.why(decide(true, { at: '2017-06-14T08:30' }))).toBe('live-needs-decider')
  venue.run(decide(true, { decider: 'A. Wzorcowy', ref: '14/2017', decidedAt: '08:20' }))
  expect(venue.results(JULY, '2017-06-13')).toMatchObject({ session: { volume: 2 }, settlement: '160.00' })
  const fax = venue.state.records.notices.onDates('2017-06-14').find(({ channel }) => channel === 'fax')
  expect(fax?.dueAt).toBe(at('2017-06-14T10:30'))
})

test('ERR-3: a returned request is listed for its day, and leads to the case that its corrected form opened', () => {
  const giveBack = (member: string, order?: string) => ({
    cmd: 'cancellation.return',
    member,
    order,
    reason: 'Unsigned',
  })
  const returns = [
    ...errorTrade(),
    { at: '10:02', ...giveBack(APPLICANT.id, APPLICANT.order) },
    giveBack(APPLICANT.id, 'no-such-order'),
    giveBack(APPLICANT.id),
    giveBack('BETA'),
  ]
  const listAfter = (...lines: typeof returns) =>
    returnedToday(testVenue([...returns, ...lines]).state).map((line) => [
      line.number,
      line.case,
      line.traded?.trades.length,
    ])

  expect(listAfter(request({ at: '10:04' }))).toEqual([
    [4, null, undefined],
    [3, CASE, undefined],
    [2, null, undefined],
    [1, CASE, 3],
  ])
  expect(listAfter(request({ at: '10:04' }), slip('cancellation.void')).at(-1)).toEqual([1, null, 3])
  expect(listAfter({ at: '2017-06-14T09:00', cmd: 'wait' })).toEqual([])
})

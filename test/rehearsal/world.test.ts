import { expect, test } from 'vitest'
import { referenceOf } from '#main/engine/futures/bands.ts'
import { debriefOf } from '#main/rehearsal/debrief/debrief.ts'
import { withdrawAll } from '#main/rehearsal/market/shock.ts'
import { printGrosze } from '#shared/money.ts'
import { instantAt, MINUTE, printInstant, timeOfDay } from '#shared/time.ts'
import { runToEnd } from './chairs.ts'
import { drillRunIn, drillRunOf, letters, mistakes, subjects, wait } from './drill-runs.ts'

const suspend = { cmd: 'trading.suspend', id: 'z', market: 'RPM', ground: 'technical', reason: 'x' } as const

test('HALT-1: the officer answers only a call, and a decision recorded before the answer is a mistake', () => {
  const drillRun = drillRunIn('clearing-demand', { market: 'RPM' })
  wait(drillRun, 4)
  expect(subjects(drillRun)).toEqual(['Demand to suspend the RPM'])
  drillRun.send({ ...suspend, ground: 'clearing' })
  drillRun.call('1-suspend')
  drillRun.send({ ...suspend, ground: 'clearing', by: 'officer' })
  wait(drillRun, 3)
  expect(subjects(drillRun)).toContain('Decision: suspend the RPM')
  expect(mistakes(drillRun)).toEqual(['Suspending trading: no such decision had been given (The officer on duty)'])
  expect(debriefOf(drillRun).refusals).toMatchObject([{ refusal: { code: 'not-authorised', rule: 'HALT-1' } }])
})

test('HALT-1 HALT-4 COR-2: too short a suspension and too narrow a one are mistakes, unless retracted', () => {
  const drillRun = drillRunIn('fault-before-fixing', { minutes: 25 })
  drillRun.send({ ...suspend, id: 'one', market: undefined, instruments: ['PMEF'] })
  expect(mistakes(drillRun)).toEqual(['Suspending trading: “market” recorded as PMEF, not RPM'])
  drillRun.send({ cmd: 'trading.retract', id: 'one', reason: 'slip' })
  drillRun.send({ ...suspend, until: printInstant(drillRun.now + 15 * MINUTE) })
  expect(mistakes(drillRun)).toEqual([])
  wait(drillRun, 16)
  expect(mistakes(drillRun)).toEqual(['Trading resumed before the cause was gone'])
})

test('HALT-2: a chain of the chair’s own suspensions does not get round the 12 hours', () => {
  const drillRun = drillRunIn('longer-than-12-hours')
  drillRun.send(suspend)
  wait(drillRun, 11 * 60)
  drillRun.send({ ...suspend, id: 'again' })
  expect(mistakes(drillRun)).toEqual(['You passed 12 hours by suspending again'])
})

test.each([
  [45, []],
  [0, ['Suspending trading: no such decision had been given (The Board)']],
])('HALT-3: the Board’s longer suspension, alone on record %i minutes after the call', (minutes, expected) => {
  const drillRun = drillRunIn('longer-than-12-hours')
  wait(drillRun, 30)
  drillRun.call('1-extend')
  wait(drillRun, minutes)
  drillRun.send({
    ...suspend,
    by: 'board',
    extended: true,
    until: printInstant(drillRun.plan.incidents[0]!.at + (21 * 60 + 20) * MINUTE),
  })
  expect(mistakes(drillRun)).toEqual(expected)
})

test('FAX-2: the forms of two outages on one day are not taken for each other', () => {
  const outage = { kind: 'outage', deals: 4, minutes: 20 }
  const drillRun = drillRunOf('2017-06-19', '10:00', '14:10', { ...outage, at: '10:30' }, { ...outage, at: '12:00' })
  runToEnd(drillRun)
  expect(mistakes(drillRun)).toEqual([])
})

test('FAX-2 FAX-3: of the pile one deal is accepted, one mismatched and one unconfirmed', () => {
  const drillRun = drillRunIn('pile-of-faxes', { deals: 3 })
  runToEnd(drillRun)
  const faxed = [...drillRun.state.records.deals.live.values()].filter(({ forms }) => forms.length > 0)
  expect(faxed.map(({ status, removal }) => removal ?? status).toSorted()).toEqual([
    'accepted',
    'mismatch',
    'unconfirmed',
  ])
})

test('FAX-2 FAX-3: backdating the late form and altering a figure are mistakes', () => {
  const drillRun = drillRunIn('pile-of-faxes', { deals: 3 })
  drillRun.send({ cmd: 'outage.start', reason: 'x' })
  const inTime = printInstant(drillRun.now)
  wait(drillRun, 45)
  const forms = letters(drillRun).flatMap(({ form }) => (form?.paper === 'otc-fax' ? [form] : []))
  const [{ paper: _, ...first }, { paper: __, ...late }] = [forms[0]!, forms.at(-1)!]
  drillRun.send({ cmd: 'fax.record', ...late, price: printGrosze(late.price), receivedAt: inTime })
  drillRun.send({ cmd: 'fax.record', ...first, price: '1.00', receivedAt: printInstant(first.receivedAt) })
  expect(mistakes(drillRun).toSorted()).toEqual([
    expect.stringMatching(/^Typing in a fax form \(.+\): “price” recorded as 1\.00, not /),
    'You let in the late confirmation of F13',
  ])
})

test.each([
  ['error-with-consent', 'cancelled'],
  ['error-without-consent', 'refused'],
  ['error-silent-party', 'cancelled'],
  ['error-reported-late', 'late'],
])('ERR-2 ERR-6 ERR-7: under a good chair, %s ends as %s', (id, status) => {
  const drillRun = drillRunIn(id)
  runToEnd(drillRun)
  expect([...drillRun.state.records.cases.live.values()]).toMatchObject([{ status }])
})

test('ERR-4 ERR-7: parties answer only once told, and after the deadline the Board refuses', () => {
  const drillRun = drillRunIn('error-silent-party')
  const isNotice = (id: string) =>
    drillRun.state.records.duties.find(id.replace('duty-', ''))?.kind === 'deliver-notice'
  for (let minute = 0; minute < 9; minute++) drillRun.step(({ id }) => !isNotice(id))
  expect(drillRun.state.records.cases.find('A-1')?.status).toBe('notified')
  expect(subjects(drillRun)).not.toContain('Statement on cancelling')

  const deadline = drillRun.state.records.cases.find('A-1')!.deadline!
  const { marks } = runToEnd(drillRun, ({ id }) => id !== '1-decide' || drillRun.now > deadline)
  expect(subjects(drillRun).filter((subject) => subject === 'Statement on cancelling')).toHaveLength(2)
  expect(drillRun.state.records.cases.find('A-1')?.status).toBe('refused')
  expect(marks.find(({ id }) => id === '1-decide')?.verdict).toBe('late')
})

test.each([
  ['grants', 'accepted', 1],
  ['mistaken', 'accepted', 2],
  ['refuses', 'removed', 1],
])('OTC-7: if the Board %s, the small deal is %s after %i calls', (board, status, calls) => {
  const drillRun = drillRunIn('below-minimum', { board })
  runToEnd(drillRun)
  expect([...drillRun.state.records.deals.live.values()].filter(({ id }) => id.startsWith('M1-'))).toMatchObject([
    { status },
  ])
  expect(drillRun.plan.calls).toHaveLength(calls)
})

test.each([
  [{ clearing: 'slow', board: 'approves' }, 'executed', ['silent', 'agreed', 'approves']],
  [{ clearing: 'agrees', board: 'refuses' }, 'refused', ['agreed', 'refuses']],
])('TPR-3 TPR-4: with %o the additional TPR is %s', (options, status, outcomes) => {
  const drillRun = drillRunIn('additional-tpr', options)
  expect(runToEnd(drillRun).result.grade).toBe('passed')
  expect(drillRun.state.records.tprs.find('T-1')?.status).toBe(status)
  expect(drillRun.plan.calls.map(({ outcome }) => outcome)).toEqual(outcomes)
})

test('TPR-3: a matter left open when the drill ends is missed, though the rules would allow until midnight', () => {
  const drillRun = drillRunIn('additional-tpr')
  const { marks } = runToEnd(drillRun, ({ id }) => !id.startsWith('duty-'))
  expect(marks.filter(({ verdict }) => verdict === 'missed').map(({ rule }) => rule)).toEqual(['TPR-3'])
})

test('TIM-7: a suspension at the very time of the fixing comes after it, and is late', () => {
  const drillRun = drillRunIn('fault-before-fixing')
  drillRun.passTo(instantAt(drillRun.state.today, timeOfDay(11)))
  drillRun.send(suspend)
  expect(debriefOf(drillRun).marks.find(({ id }) => id === '1-suspend')?.verdict).toBe('late')
})

test('HALT-2: a RIF suspension that lapses at the close, before its cause is gone, is no mistake', () => {
  const drillRun = drillRunOf('2017-06-23', '13:49', '14:40', { kind: 'index-missing', at: '13:50' })
  expect(runToEnd(drillRun).result).toMatchObject({ grade: 'passed', mistakes: 0 })
})

test('INS-2: after its last day no incident names PMEF', () => {
  const incidents = [
    { kind: 'outage', at: '13:00', deals: 4 },
    { kind: 'below-minimum', at: '12:40' },
  ]
  const drillRun = drillRunOf('2026-03-04', '12:39', '14:10', ...incidents)
  const { result, refusals } = runToEnd(drillRun)
  expect([result.grade, refusals]).toEqual(['passed', []])
  expect(subjects(drillRun)).toContain('Application: a deal below the minimum')
})

test('BAND-1: an error trade still happens when the price has fallen towards the static band', () => {
  const drillRun = drillRunOf('2017-06-23', '08:10', '09:30', { kind: 'error-trade', at: '08:11' })
  drillRun.passTo(drillRun.now + MINUTE - 1)
  for (const contract of drillRun.state.instruments.values()) {
    if (contract.listing.contract?.tenor !== 'month') continue
    for (const command of withdrawAll(drillRun.plan.cast, contract)) drillRun.send(command)
    const price = printGrosze(Math.round(referenceOf(contract) * 0.95))
    const order = { cmd: 'order.place', id: contract.code, instrument: contract.code, quantity: 1, price } as const
    drillRun.send({ ...order, member: 'ALFA', side: 'sell' })
    drillRun.send({ ...order, member: 'ZETA', side: 'buy' })
    drillRun.send({ cmd: 'balancing.end', instrument: contract.code, reference: price })
  }
  wait(drillRun, 5)
  expect(debriefOf(drillRun).refusals).toEqual([])
  expect(subjects(drillRun)).toContain('Request to cancel trades')
})

test('an expected command counts however its time is written, and in whatever order its lists are', () => {
  const wanted = { ...suspend, market: undefined, instruments: ['PMEF', 'PMOZE'], until: '10:30' }
  const expected = { title: 'Suspend', advice: 'x', command: wanted }
  const message = { kind: 'message', at: '10:00', from: 'it', subject: 'a', text: 'b', expect: expected }
  const drillRun = drillRunOf('2017-06-20', '09:59', '10:10', message)
  const verdict = () => debriefOf(drillRun).marks.find(({ id }) => id === '1-expect')?.verdict
  wait(drillRun, 2)
  drillRun.send({ ...wanted, id: 'other', until: '10:31' })
  expect(verdict()).toBe('open')
  drillRun.send({ ...wanted, instruments: ['PMOZE', 'PMEF'], until: '2017-06-20T10:30:00.000+02:00' })
  expect(verdict()).toBe('on-time')
})

test('CLR-1 ERR-7: the debrief tells duties apart as “Needs you” does', () => {
  const titles = runToEnd(drillRunIn('error-with-consent')).marks.map(({ title }) => title.finished.en)
  expect(titles.join('\n')).toContain('Deliver the notice: decision on cancelling trades (by telephone, case ')
  const { marks } = runToEnd(drillRunIn('balancing-at-close'))
  expect(marks.find(({ rule }) => rule === 'CLR-1')?.rulebook).toBe('rif-2017')
})

test.each([
  ['longer-than-12-hours', {}],
  ['clearing-demand', { market: 'RPM', minutes: 40 }],
])('HALT-2 HALT-3: in %s a good chair has its one suspension extended', (id, options) => {
  const drillRun = drillRunIn(id, options)
  if (id === 'clearing-demand') {
    drillRun.call('1-suspend')
    wait(drillRun, 2)
    drillRun.send({ ...suspend, ground: 'clearing', by: 'officer', until: printInstant(drillRun.now + 15 * MINUTE) })
  }
  expect(runToEnd(drillRun)).toMatchObject({ result: { grade: 'passed' }, mistakes: [] })
  expect(drillRun.state.records.suspensions.onDates('2017-06-20')).toMatchObject([
    { status: 'lifted', lifted: { by: 'board' }, extensions: [{ by: 'board' }] },
  ])
})

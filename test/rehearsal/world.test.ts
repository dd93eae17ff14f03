import { expect, test } from 'vitest'
import { referenceOf } from '#main/engine/futures/bands.ts'
import { debriefOf } from '#main/rehearsal/debrief/debrief.ts'
import { planOf } from '#main/rehearsal/drills/drill.ts'
import { Flight } from '#main/rehearsal/drills/flight.ts'
import { shippedDrills } from '#main/rehearsal/drills/library.ts'
import { readDrill } from '#main/rehearsal/drills/read-drill.ts'
import { withdrawAll } from '#main/rehearsal/market/shock.ts'
import { scriptOf } from '#main/rehearsal/world/world.ts'
import { printGrosze } from '#shared/money.ts'
import { instantAt, MINUTE, printInstant, timeOfDay } from '#shared/time.ts'
import { flyOut } from './chairs.ts'

/** A drill at the moment of its incident. */
function flightIn(id: string, options: object = {}) {
  const plan = planOf(
    shippedDrills().drills.find(({ briefing }) => briefing.id === id)!,
    'world',
  )
  const incident = plan.incidents[0]!
  Object.assign(incident.options, options)
  const flight = new Flight({ ...plan, weather: { ...plan.weather, mood: 'calm' } })
  flight.passTo(incident.at)
  return flight
}

const letters = (flight: Flight) => scriptOf(flight).letters.filter(({ at }) => at <= flight.now)
const subjects = (flight: Flight) => letters(flight).map(({ subject }) => subject.finished.en)
const mistakes = (flight: Flight) => debriefOf(flight).mistakes.map(({ title }) => title.finished.en)
const wait = (flight: Flight, minutes: number) => flight.passTo(flight.now + minutes * MINUTE)
const suspend = { cmd: 'trading.suspend', id: 'z', market: 'RPM', ground: 'technical', reason: 'x' } as const

test('HALT-1: the officer answers only a call, and a decision recorded before the answer is a mistake', () => {
  const flight = flightIn('clearing-demand', { market: 'RPM' })
  wait(flight, 4)
  expect(subjects(flight)).toEqual(['Demand to suspend the RPM'])
  flight.send({ ...suspend, ground: 'clearing' })
  flight.call('1-suspend')
  flight.send({ ...suspend, ground: 'clearing', by: 'officer' })
  wait(flight, 3)
  expect(subjects(flight)).toContain('Decision: suspend the RPM')
  expect(mistakes(flight)).toEqual(['You recorded a decision that had not been given (The officer on duty)'])
  expect(debriefOf(flight).refusals).toMatchObject([{ refusal: { code: 'not-authorised', rule: 'HALT-1' } }])
})

test('HALT-1 HALT-4 COR-2: too short a suspension and too narrow a one are mistakes, unless retracted', () => {
  const flight = flightIn('fault-before-fixing', { minutes: 25 })
  flight.send({ ...suspend, id: 'one', market: undefined, instruments: ['PMEF'] })
  expect(mistakes(flight)).toEqual(['Suspension one was not what the situation called for'])
  flight.send({ cmd: 'trading.retract', id: 'one', reason: 'slip' })
  flight.send({ ...suspend, until: printInstant(flight.now + 15 * MINUTE) })
  expect(mistakes(flight)).toEqual([])
  wait(flight, 16)
  expect(mistakes(flight)).toEqual(['Trading resumed before the cause was gone'])
})

test('HALT-2: a chain of the chair’s own suspensions does not get round the 12 hours', () => {
  const flight = flightIn('longer-than-12-hours')
  flight.send(suspend)
  wait(flight, 11 * 60)
  flight.send({ ...suspend, id: 'again' })
  expect(mistakes(flight)).toEqual(['You passed 12 hours by suspending again'])
})

test.each([
  [45, []],
  [0, ['You recorded a decision that had not been given (The Board)']],
])('HALT-3: the Board’s longer suspension, alone on record %i minutes after the call', (minutes, expected) => {
  const flight = flightIn('longer-than-12-hours')
  wait(flight, 30)
  flight.call('1-extend')
  wait(flight, minutes)
  flight.send({ ...suspend, by: 'board', extended: true, until: printInstant(flight.now + 21 * 60 * MINUTE) })
  expect(mistakes(flight)).toEqual(expected)
})

test('FAX-2: the forms of two outages on one day are not taken for each other', () => {
  const outage = { kind: 'outage', deals: 4, minutes: 20 }
  const flight = flightOf('2017-06-19', '10:00', '14:10', { ...outage, at: '10:30' }, { ...outage, at: '12:00' })
  flyOut(flight)
  expect(mistakes(flight)).toEqual([])
})

test('FAX-2 FAX-3: of the pile one deal is accepted, one mismatched and one unconfirmed', () => {
  const flight = flightIn('pile-of-faxes', { deals: 3 })
  flyOut(flight)
  const faxed = [...flight.state.records.deals.live.values()].filter(({ forms }) => forms.length > 0)
  expect(faxed.map(({ status, removal }) => removal ?? status).toSorted()).toEqual([
    'accepted',
    'mismatch',
    'unconfirmed',
  ])
})

test('FAX-2 FAX-3: backdating the late form and altering a figure are mistakes', () => {
  const flight = flightIn('pile-of-faxes', { deals: 3 })
  flight.send({ cmd: 'outage.start', reason: 'x' })
  const inTime = printInstant(flight.now)
  wait(flight, 45)
  const forms = letters(flight).flatMap(({ form }) => (form?.paper === 'otc-fax' ? [form] : []))
  const [{ paper: _, ...first }, { paper: __, ...late }] = [forms[0]!, forms.at(-1)!]
  flight.send({ cmd: 'fax.record', ...late, price: printGrosze(late.price), receivedAt: inTime })
  flight.send({ cmd: 'fax.record', ...first, price: '1.00', receivedAt: printInstant(first.receivedAt) })
  expect(mistakes(flight).toSorted()).toEqual([
    'The notification of F11 is not recorded as the paper reads',
    'You let in the late confirmation of F13',
  ])
})

test.each([
  ['error-with-consent', 'cancelled'],
  ['error-without-consent', 'refused'],
  ['error-silent-party', 'cancelled'],
  ['error-reported-late', 'late'],
])('ERR-2 ERR-6 ERR-7: under a good chair, %s ends as %s', (id, status) => {
  const flight = flightIn(id)
  flyOut(flight)
  expect([...flight.state.records.cases.live.values()]).toMatchObject([{ status }])
})

test('ERR-4 ERR-7: parties answer only once told, and after the deadline the Board refuses', () => {
  const flight = flightIn('error-silent-party')
  const isNotice = (id: string) => flight.state.records.duties.find(id.replace('duty-', ''))?.kind === 'deliver-notice'
  for (let minute = 0; minute < 9; minute++) flight.step(({ id }) => !isNotice(id))
  expect(flight.state.records.cases.find('A-1')?.status).toBe('notified')
  expect(subjects(flight)).not.toContain('Statement on cancelling')

  const deadline = flight.state.records.cases.find('A-1')!.deadline!
  const { marks } = flyOut(flight, ({ id }) => id !== '1-decide' || flight.now > deadline)
  expect(subjects(flight).filter((subject) => subject === 'Statement on cancelling')).toHaveLength(2)
  expect(flight.state.records.cases.find('A-1')?.status).toBe('refused')
  expect(marks.find(({ id }) => id === '1-decide')?.verdict).toBe('late')
})

test.each([
  ['grants', 'accepted', 1],
  ['mistaken', 'accepted', 2],
  ['refuses', 'removed', 1],
])('OTC-7: if the Board %s, the small deal is %s after %i calls', (board, status, calls) => {
  const flight = flightIn('below-minimum', { board })
  flyOut(flight)
  expect([...flight.state.records.deals.live.values()].filter(({ id }) => id.startsWith('M1-'))).toMatchObject([
    { status },
  ])
  expect(flight.plan.calls).toHaveLength(calls)
})

test.each([
  [{ clearing: 'slow', board: 'approves' }, 'executed', ['silent', 'agreed', 'approves']],
  [{ clearing: 'agrees', board: 'refuses' }, 'refused', ['agreed', 'refuses']],
])('TPR-3 TPR-4: with %o the additional TPR is %s', (options, status, outcomes) => {
  const flight = flightIn('additional-tpr', options)
  expect(flyOut(flight).result.grade).toBe('passed')
  expect(flight.state.records.tprs.find('T-1')?.status).toBe(status)
  expect(flight.plan.calls.map(({ outcome }) => outcome)).toEqual(outcomes)
})

test('TPR-3: a matter left open when the drill ends is missed, though the rules would allow until midnight', () => {
  const flight = flightIn('additional-tpr')
  const { marks } = flyOut(flight, ({ id }) => !id.startsWith('duty-'))
  expect(marks.filter(({ verdict }) => verdict === 'missed').map(({ rule }) => rule)).toEqual(['TPR-3'])
})

/** An instructor's drill, at its start. */
function flightOf(date: string, start: string, end: string, ...incidents: object[]) {
  const drill = { title: 'a', summary: 'b', briefing: 'c', date, start, end, incidents }
  return new Flight(planOf(readDrill('own.json', Buffer.from(JSON.stringify(drill))), 'world'))
}

test('TIM-7: a suspension at the very time of the fixing comes after it, and is late', () => {
  const flight = flightIn('fault-before-fixing')
  flight.passTo(instantAt(flight.state.today, timeOfDay(11)))
  flight.send(suspend)
  expect(debriefOf(flight).marks.find(({ id }) => id === '1-suspend')?.verdict).toBe('late')
})

test('HALT-2: a RIF suspension that lapses at the close, before its cause is gone, is no mistake', () => {
  const flight = flightOf('2017-06-23', '13:49', '14:40', { kind: 'index-missing', at: '13:50' })
  expect(flyOut(flight).result).toMatchObject({ grade: 'passed', mistakes: 0 })
})

test('INS-2: after its last day no incident names PMEF', () => {
  const incidents = [
    { kind: 'outage', at: '13:00', deals: 4 },
    { kind: 'below-minimum', at: '12:40' },
  ]
  const flight = flightOf('2026-03-04', '12:39', '14:10', ...incidents)
  const { result, refusals } = flyOut(flight)
  expect([result.grade, refusals]).toEqual(['passed', []])
  expect(subjects(flight)).toContain('Application: a deal below the minimum')
})

test('BAND-1: an error trade still happens when the price has fallen towards the static band', () => {
  const flight = flightOf('2017-06-23', '08:10', '09:30', { kind: 'error-trade', at: '08:11' })
  flight.passTo(flight.now + MINUTE - 1)
  for (const contract of flight.state.instruments.values()) {
    if (contract.listing.contract?.tenor !== 'month') continue
    for (const command of withdrawAll(contract)) flight.send(command)
    const price = printGrosze(Math.round(referenceOf(contract) * 0.95))
    const order = { cmd: 'order.place', id: contract.code, instrument: contract.code, quantity: 1, price } as const
    flight.send({ ...order, member: 'ALFA', side: 'sell' })
    flight.send({ ...order, member: 'ZETA', side: 'buy' })
    flight.send({ cmd: 'balancing.end', instrument: contract.code, reference: price })
  }
  wait(flight, 5)
  expect(debriefOf(flight).refusals).toEqual([])
  expect(subjects(flight)).toContain('Request to cancel trades')
})

test('an expected command counts however its time is written, and in whatever order its lists are', () => {
  const wanted = { ...suspend, market: undefined, instruments: ['PMEF', 'PMOZE'], until: '10:30' }
  const expected = { title: 'Suspend', advice: 'x', command: wanted }
  const message = { kind: 'message', at: '10:00', from: 'it', subject: 'a', text: 'b', expect: expected }
  const flight = flightOf('2017-06-20', '09:59', '10:10', message)
  const verdict = () => debriefOf(flight).marks.find(({ id }) => id === '1-expect')?.verdict
  wait(flight, 2)
  flight.send({ ...wanted, id: 'other', until: '10:31' })
  expect(verdict()).toBe('open')
  flight.send({ ...wanted, instruments: ['PMOZE', 'PMEF'], until: '2017-06-20T10:30:00.000+02:00' })
  expect(verdict()).toBe('on-time')
})

test('CLR-1 ERR-7: the debrief tells duties apart as “Needs you” does', () => {
  const titles = flyOut(flightIn('error-with-consent')).marks.map(({ title }) => title.finished.en)
  expect(titles.join('\n')).toContain('Deliver the notice: decision on cancelling trades (by telephone, case ')
  const { marks } = flyOut(flightIn('balancing-at-close'))
  expect(marks.find(({ rule }) => rule === 'CLR-1')?.rulebook).toBe('rif-2017')
})

test.each([
  ['longer-than-12-hours', {}],
  ['clearing-demand', { market: 'RPM', minutes: 40 }],
])('HALT-2 HALT-3: in %s a good chair has its one suspension extended', (id, options) => {
  const flight = flightIn(id, options)
  if (id === 'clearing-demand') {
    flight.call('1-suspend')
    wait(flight, 2)
    flight.send({ ...suspend, ground: 'clearing', by: 'officer', until: printInstant(flight.now + 15 * MINUTE) })
  }
  expect(flyOut(flight)).toMatchObject({ result: { grade: 'passed' }, mistakes: [] })
  expect(flight.state.records.suspensions.onDates('2017-06-20')).toMatchObject([
    { status: 'lifted', lifted: { by: 'board' }, extensions: [{ by: 'board' }] },
  ])
})

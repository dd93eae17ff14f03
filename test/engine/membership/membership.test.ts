import { describe, expect, test } from 'vitest'
import { fileOf, supervisorOf } from '#main/engine/membership/brokers.ts'
import { applicationsIn, CHECKLISTS } from '#shared/records/membership.ts'
import { MONTH, opening, order, testVenue } from '#test/engine/venue.ts'

const member = 'NOWA'
const APPLY = { cmd: 'membership.apply', id: member, name: 'Nowa Energia' }
const ADMISSION = { cmd: 'admission.apply', member, ownAccount: true, clientAccount: false, firstSession: '2017-06-19' }
const tick = (application: 'membership' | 'admission', items: readonly string[] = CHECKLISTS[application]) => ({
  cmd: 'application.check',
  member,
  application,
  items,
})
const decide = (application: string, approve = true) => ({
  cmd: 'application.decide',
  member,
  application,
  approve,
  by: 'board',
})
const broker = (id: string, rest = {}) => ({
  cmd: 'broker.add',
  member,
  id,
  name: `Makler ${id}`,
  bond: 'employee',
  examPassed: true,
  knfLicence: `L ${id}`,
  ...rest,
})
const supervise = (id: string, phone?: string) => ({ cmd: 'broker.supervise', member, id, phone })
const A_MEMBER = [APPLY, tick('membership'), decide('membership')]
const ADMITTED = [...A_MEMBER, ADMISSION, tick('admission'), broker('1'), supervise('1', '22 1'), decide('admission')]

function venueWith(lines: Record<string, unknown>[], mode?: string) {
  const venue = testVenue([...opening('2017-06-13T09:00', mode), ...lines])
  return {
    ...venue,
    why: (line: Record<string, unknown>) => venue.attempt(line).refusal?.reason ?? null,
    file: () => fileOf(venue.state, member),
  }
}

describe('applications', () => {
  test('MEM-1 MEM-2: only both resolutions let a firm trade, and only on the RIF', () => {
    const venue = venueWith([])
    for (const step of ADMITTED) {
      expect(venue.refused(order(member, 'buy', MONTH, 1, '160.00'))).toMatch(/unknown|not-admitted/)
      venue.run(step)
    }
    expect(venue.refused(order(member, 'buy', MONTH, 1, '160.00'))).toBeNull()
    expect(venue.refused(order(member, 'buy', 'PMOZE_A', 1, '25.00'))).toBe('not-admitted')
    expect(venue.file().scope).toEqual({ ownAccount: true, clientAccount: false })
  })

  test('MEM-1: the RPM admits only a member of the registry, once', () => {
    const venue = venueWith([APPLY])
    const admit = { cmd: 'member.admit', member }
    expect(venue.why(admit)).toBe('not-in-registry')
    venue.run({ cmd: 'member.update', id: member, rspCode: 'R-9' }, admit)
    expect(venue.state.members.get(member)?.details.markets).toEqual(['RPM'])
    expect(venue.why(admit)).toBe('admitted-already')
  })

  test('MEM-2: the Board approves only a full checklist, and the duty lasts until it decides', () => {
    const venue = venueWith([APPLY, tick('membership', CHECKLISTS.membership.slice(2))])
    expect(venue.duties('handle-application')).toHaveLength(1)
    expect(venue.attempt(decide('membership')).refusal).toMatchObject({ values: { missing: 2 } })
    expect(venue.why(tick('membership', ['standing']))).toBe('field-not-here')
    expect(venue.why(ADMISSION)).toBe('membership-first')
    venue.run(tick('membership'))
    expect(venue.refused({ ...decide('membership'), by: 'chair' })).toBe('not-authorised')
    venue.run(decide('membership'))
    expect(venue.duties('handle-application')).toEqual([])
    expect(venue.why(tick('membership', []))).toBe('application-none')
  })

  test('MEM-2: a refused firm may apply again, with an empty checklist', () => {
    const venue = venueWith([APPLY, tick('membership', ['fee'])])
    const again = { cmd: 'membership.apply', id: member }
    expect(venue.why(again)).toBe('application-stands')
    venue.run({ ...decide('membership', false), reason: 'No accounts' })
    expect(venue.file().membership).toMatchObject({ status: 'refused', decided: { reason: 'No accounts' } })
    venue.run(again)
    expect(venue.file().membership).toMatchObject({ status: 'pending', checked: [], decided: null })
    expect(venue.file().earlier.membership).toMatchObject([{ status: 'refused', checked: ['fee'] }])
  })

  test('MEM-2: a new firm under a code that is taken is not filed as that member', () => {
    const venue = venueWith([{ cmd: 'member.add', id: member, markets: ['RPM'] }])
    expect(venue.refused(APPLY)).toBe('duplicate-id')
    expect(venue.refused({ cmd: 'membership.apply', id: member })).toBeNull()
    expect(venue.why({ cmd: 'membership.apply', id: 'ALFA' })).toBe('admitted-already')
  })

  test('MEM-2 MEM-3: admission needs a scope that suits the firm, and a supervising broker', () => {
    const venue = venueWith([...A_MEMBER, { cmd: 'member.classify', member, firm: 'own-account-only' }])
    expect(venue.why({ ...ADMISSION, ownAccount: false })).toBe('admission-no-account')
    expect(venue.why({ ...ADMISSION, clientAccount: true })).toBe('own-account-only')
    venue.run(ADMISSION, tick('admission'), broker('1'))
    expect(venue.why(decide('admission'))).toBe('supervisor-missing')
  })

  test('MEM-2: annex 2 changes an admitted member’s scope, and a refusal leaves the old one', () => {
    const wider = { ...ADMISSION, clientAccount: true }
    const venue = venueWith([...ADMITTED, wider])
    expect(venue.why(wider)).toBe('application-stands')
    venue.run(decide('admission', false))
    expect(venue.file()).toMatchObject({ scope: { clientAccount: false }, admission: { changesScope: true } })
    const events = venue.run(wider, tick('admission'), decide('admission'))
    expect(
      applicationsIn(venue.file()).map(({ kind, number, status, terms }) => [
        kind,
        number,
        status,
        terms?.clientAccount,
      ]),
    ).toEqual([
      ['membership', 1, 'approved', undefined],
      ['admission', 1, 'approved', false],
      ['admission', 2, 'refused', true],
      ['admission', 3, 'approved', true],
    ])
    expect(events.map(({ type }) => type)).not.toContain('member.admitted')
    expect(venue.file().scope?.clientAccount).toBe(true)
    expect(venue.why({ cmd: 'member.classify', member, firm: 'own-account-only' })).toBe('own-account-only')
  })

  test('MEM-2: annex 1’s particulars change only where they are given', () => {
    const venue = venueWith([
      APPLY,
      { cmd: 'member.describe', member, vat: 'PL1', representatives: [{ name: 'A. Próbna' }] },
      { cmd: 'member.describe', member, regon: '007' },
    ])
    expect(venue.file().particulars).toMatchObject({ vat: 'PL1', regon: '007', representatives: [{ role: '' }] })
  })

  test('MEM-2 LIVE-6 COR-4: a live venue needs the resolution’s particulars, and no time before the application', () => {
    const venue = venueWith([{ ...APPLY, decidedAt: '08:00' }, tick('membership')], 'live')
    expect(venue.why(decide('membership'))).toBe('live-needs-decider')
    expect(venue.why({ ...decide('membership'), decider: 'J. Próbny', ref: '7/2017', decidedAt: '07:59' })).toBe(
      'step-before-paper',
    )
    venue.run({ ...decide('membership'), decider: 'J. Próbny', ref: '7/2017', decidedAt: '08:30' })
    expect(venue.file().membership?.decided).toMatchObject({ by: 'board', decider: 'J. Próbny', ref: '7/2017' })
  })
})

describe('brokers', () => {
  test('MEM-3: one represents one member, however the licence is typed, until removed', () => {
    const venue = venueWith([APPLY, broker('1')])
    const poached = broker('2', { member: 'ALFA', knfLicence: 'l1 ' })
    expect(venue.why(broker('1', { member: 'ALFA', knfLicence: 'other' }))).toBe('broker-taken')
    expect(venue.why(poached)).toBe('broker-taken')
    venue.run({ cmd: 'broker.remove', member, id: '1' })
    expect(venue.why(poached)).toBeNull()
  })

  test.each(['foreign-without-branch', 'own-account-only'])('MEM-3: %s needs the exam, but not KNF’s list', (firm) => {
    const venue = venueWith([{ cmd: 'member.add', id: member, markets: ['RPM'] }])
    const unlisted = broker('1', { knfLicence: undefined })
    expect(venue.why(unlisted)).toBe('broker-no-licence')
    venue.run({ cmd: 'member.classify', member, firm })
    expect(venue.why({ ...unlisted, examPassed: false })).toBe('broker-no-exam')
    venue.run(unlisted, { ...unlisted, id: '2' })
    expect(venue.why({ cmd: 'member.classify', member, firm: 'investment-firm' })).toBe('broker-no-licence')
    expect(venue.why({ cmd: 'member.classify', member, firm: 'foreign-with-branch' })).toBe('broker-no-licence')
    expect(venue.why({ cmd: 'membership.apply', id: member, firm: 'investment-firm' })).toBe('broker-no-licence')
  })

  test('MEM-3: the supervising broker is the member’s own, keeps a telephone, and stays until replaced', () => {
    const venue = venueWith([APPLY, broker('1'), broker('2', { mobile: '600 2' }), broker('3', { member: 'ALFA' })])
    expect(venue.refused(supervise('3', '22 3'))).toBe('unknown')
    expect(venue.why(supervise('1'))).toBe('supervisor-no-phone')
    venue.run(supervise('1', '22 1'))
    const update = { cmd: 'broker.update', member, id: '1', name: 'Makler 1', bond: 'employee', knfLicence: 'L 1' }
    expect(venue.why(update)).toBe('supervisor-no-phone')
    expect(venue.why({ ...update, phone: '22 9', knfLicence: 'L 3' })).toBe('broker-taken')
    venue.run({ ...update, phone: '22 9' })
    expect(supervisorOf(venue.state, member)?.phone).toBe('22 9')
    expect(venue.why({ cmd: 'broker.remove', member, id: '1' })).toBe('supervisor-stays')
    venue.run(supervise('2'), { cmd: 'broker.remove', member, id: '1' })
    expect(supervisorOf(venue.state, member)).toMatchObject({ id: '2', phone: '600 2' })
    expect(venue.file().brokers).toMatchObject([{ phone: '', mobile: '600 2' }])
  })

  test('MEM-3: several may supervise, and the last of them stays', () => {
    const venue = venueWith([APPLY, broker('1'), broker('2'), broker('3'), supervise('1', '22 1')])
    const relieve = (id: string) => ({ cmd: 'broker.relieve', member, id })
    expect(venue.why(relieve('2'))).toBe('supervisor-not')
    venue.run(...['2', '3', '2'].map((id) => ({ ...supervise(id, '22 2'), alongside: true })))
    expect(venue.file().supervisors).toEqual(['1', '2', '3'])
    venue.run(relieve('1'), { cmd: 'broker.remove', member, id: '3' })
    expect(venue.file()).toMatchObject({ supervisors: ['2'], brokers: [{ id: '1' }, { id: '2' }] })
    expect(venue.why(relieve('2'))).toBe('supervisor-stays')
  })
})

test('MEM-4: an account is free text until the member has registered some', () => {
  const venue = venueWith([])
  const on = (account: string) => order('ALFA', 'buy', MONTH, 1, '159.00', { account })
  expect(venue.refused(on('any'))).toBeNull()
  venue.run({ cmd: 'member.accounts', member: 'ALFA', accounts: ['own'] })
  expect([venue.refused(on('any')), venue.refused(on('own'))]).toEqual(['unknown', null])
})

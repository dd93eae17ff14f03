import { fax } from '#test/support/otc-venue.ts'
import { FUTURE, holding, market, MEMBERS, openVenue, order, type Line } from '#test/support/scenarios.ts'

export const DATES = ['2017-06-19', '2017-06-20', '2017-06-21', '2017-06-22', '2017-06-23']
export const RESOLUTIONS = { RPM: '41/2017', codes: '42/2017', RIF: '43/2017' }

const amend = (ref: string, fields: object): Line => ({
  cmd: 'amendment.record',
  id: ref.replace('/', '-'),
  by: 'board',
  ref,
  from: '2017-06-01',
  announcedOn: '2017-05-02',
  reason: 'Nowy regulamin',
  ...fields,
})

/** Every term, each with a value that no rulebook has. The closes are later, so the deadlines after them move too. */
const ODD_TERMS = {
  RPM: {
    sessionDays: ['mon', 'thu'],
    otcDays: ['tue', 'wed'],
    holidays: ['12-31'],
    otcFrom: '09:43',
    otcTo: '14:13',
    suspensionHours: 7,
    entryFrom: '09:13',
    sessionStart: '10:37',
    sessionEnd: '13:53',
    entryTo: '15:11',
    otcMinimum: 777_000,
  },
  codes: { codes: [{ code: 'PMEF_X', indexName: 'TGEefx' }] },
  RIF: {
    sessionDays: ['mon', 'tue', 'wed', 'thu'],
    holidays: ['good-friday'],
    requestMinutes: 23,
    statementMinutes: 19,
    sessionStart: '08:21',
    sessionEnd: '14:09',
    staticBand: '8.50',
    dynamicBand: { month: '3.70', quarter: '2.30', year: '1.10' },
    largestOrder: { month: 47, quarter: 23, year: 7 },
  },
}

const refused = (code: string, line: Line): Line => ({ ...line, expect: { refused: code } })
const at = (time: string, line: Line): Line => ({ ...line, at: time })
const future = (member: string, id: string, side: string, quantity: number, price: string): Line =>
  order(member, id, FUTURE, side, quantity, price)
const white = (id: string, form: 'notification' | 'confirmation', receivedAt: string, quantity: number): Line =>
  fax(id, form, receivedAt, { seller: 'BETA', buyer: 'ALFA', quantity })
const suspension = { cmd: 'trading.suspend', id: 'Z-1', market: 'RPM', ground: 'technical', reason: 'Awaria łącza' }
const request = (id: string, wrong: string): Line => ({
  cmd: 'cancellation.request',
  id,
  member: 'ALFA',
  order: wrong,
  error: 'price',
})

/** The clearing house's figures come early: their deadline of 09:30 is no amendable term, and is never shown as missed. */
const morning = (date: string): Line[] => [{ at: `${date}T07:41`, cmd: 'clearing.confirm' }, { cmd: 'day.open' }]

const evening = (publications: string[], markets: string[]): Line[] => [
  { at: '14:41', cmd: 'wait' },
  ...publications.map((publication) => ({ cmd: 'results.publish', publication })),
  ...markets.map((each) => ({ cmd: 'clearing.handover', market: each })),
  { cmd: 'clearing.confirm' },
  { cmd: 'day.close' },
]

export const FOUNDING: Line[] = [
  openVenue('2017-06-18T17:05', 'odd'),
  amend(RESOLUTIONS.RPM, { market: 'RPM', set: ODD_TERMS.RPM }),
  amend(RESOLUTIONS.codes, { market: 'RPM', rulebook: 'ee-2017', set: ODD_TERMS.codes }),
  amend(RESOLUTIONS.RIF, { market: 'RIF', set: ODD_TERMS.RIF }),
  ...market({ members: [...MEMBERS, { cmd: 'member.add', id: 'GAMA' }], money: '9000000.00', white: 6_000_000 }),
  { cmd: 'instrument.list', code: 'PMEF_X', rulebook: 'ee-2017' },
  holding('GAMA', 'PMOZE_A', 90_000),
]

/** It ends on Wednesday, with an outage, a deal below the minimum, a case and a shortfall all open. */
export const TO_MIDWEEK: Line[] = [
  // Monday: a session, a suspension, and the bands.
  ...morning('2017-06-19'),
  refused('closed', future('ALFA', 'early-1', 'buy', 1, '160.00')),
  refused('closed', order('ALFA', 'early-2', 'PMEF_F', 'buy', 1000, '1250.00')),
  refused('invalid', { cmd: 'instrument.list', code: 'PMEF_Z', rulebook: 'ee-2017' }),
  at('09:17', order('ALFA', 'g1', 'PMOZE_A', 'buy', 100_000, '25.40')),
  order('BETA', 'g2', 'PMOZE_A', 'sell', 100_000, '25.40'),
  refused('too-large', future('ALFA', 'large', 'buy', 48, '160.00')),
  refused('outside-band', future('ALFA', 'far', 'buy', 1, '174.00')),
  future('BETA', 'f1', 'sell', 2, '167.00'),
  future('ALFA', 'f2', 'buy', 2, '167.00'),
  refused('outside-band', { at: '09:22', cmd: 'balancing.end', instrument: FUTURE }),
  { cmd: 'balancing.end', instrument: FUTURE, reference: '167.00' },
  refused('too-long', { at: '11:12', ...suspension, until: '18:13' }),
  suspension,
  { at: '11:48', cmd: 'trading.resume', id: 'Z-1' },
  ...evening(['session'], ['RPM', 'RIF']),

  // Tuesday: deals by fax, and a shortfall.
  ...morning('2017-06-20'),
  { at: '09:06', cmd: 'outage.start', reason: 'Awaria systemu' },
  refused('closed', at('09:41', white('F-0', 'notification', '09:38', 800_000))),
  at('10:14', white('F-1', 'notification', '10:11', 800_000)),
  white('F-1', 'confirmation', '10:13', 800_000),
  white('F-2', 'notification', '10:12', 700_000),
  white('F-2', 'confirmation', '10:14', 700_000),
  { at: '10:26', cmd: 'outage.end' },
  { cmd: 'shortfall.record', id: 'N-1', member: 'ALFA', instrument: 'PMOZE_A', quantity: 40_000 },
  {
    cmd: 'tpr.request',
    id: 'D-1',
    shortfall: 'N-1',
    seller: 'GAMA',
    quantity: 40_000,
    price: '25.60',
    date: '2017-06-23',
  },
  refused('too-early', { at: '13:36', cmd: 'otc.accept' }),
  { at: '14:16', cmd: 'otc.accept' },
  ...evening(['session', 'otc-parties'], ['RPM', 'RIF']),

  // Wednesday: one request to cancel comes too late, and one in time.
  ...morning('2017-06-21'),
  at('09:02', future('BETA', 'f3', 'sell', 3, '168.00')),
  future('ALFA', 'f4', 'buy', 3, '168.00'),
  at('09:27', request('B-1', 'f4')),
  at('10:03', future('GAMA', 'f5', 'sell', 4, '171.00')),
  future('ALFA', 'f6', 'buy', 4, '171.00'),
  { cmd: 'outage.start', reason: 'Awaria systemu' },
  at('10:09', white('F-3', 'notification', '10:07', 600_000)),
  at('10:24', request('B-2', 'f6')),
]

export const FROM_MIDWEEK: Line[] = [
  { at: '10:29', cmd: 'cancellation.notify', id: 'B-2', via: 'email' },
  { at: '10:43', cmd: 'cancellation.statement', id: 'B-2', member: 'GAMA', consent: true },
  { cmd: 'cancellation.decide', id: 'B-2', by: 'board', cancel: true },
  white('F-3', 'confirmation', '10:42', 600_000),
  {
    cmd: 'otc.waive',
    by: 'board',
    seller: 'BETA',
    buyer: 'ALFA',
    instrument: 'PMEF_F',
    quantity: 600_000,
    reason: 'Reszta',
  },
  { cmd: 'outage.end' },
  { at: '14:18', cmd: 'otc.accept' },
  ...evening(['session', 'otc-parties'], ['RPM', 'RIF']),

  // Thursday: a last trade holds up the hand-over, and the additional TPR is approved.
  ...morning('2017-06-22'),
  { at: '12:04', cmd: 'tpr.agree', id: 'D-1', by: 'clearing' },
  { cmd: 'tpr.decide', id: 'D-1', by: 'board', approve: true },
  at('14:06', future('BETA', 'f7', 'sell', 1, '168.00')),
  future('ALFA', 'f8', 'buy', 1, '168.00'),
  refused('too-early', { at: '14:26', cmd: 'clearing.handover', market: 'RIF' }),
  ...evening(['session'], ['RPM', 'RIF']),

  // Friday: no market trades.
  ...morning('2017-06-23'),
  { at: '10:18', cmd: 'tpr.execute', id: 'D-1' },
]

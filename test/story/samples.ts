import type { VenueEvent } from '#shared/events/index.ts'
import type { NoticeFacts } from '#shared/records/notices.ts'
import { instantAt, timeOfDay } from '#shared/time.ts'

export const date = '2017-06-13'
export const at = instantAt(date, timeOfDay(11))
export const stamp = { at, by: 'chair', typedBy: null, ref: null, note: null, decider: null, decidedAt: null } as const
const reasoned = { ...stamp, reason: 'a slip' }
const instrument = 'PMOZE_A'
const instruments = [instrument]
const id = 'x1'
const member = 'ALFA'
const lot = { instrument, seller: 'BETA', buyer: member, quantity: 1500, price: 2540 }
const place = { at, sequence: 1 }
const standing = {
  ...lot,
  status: 'removed',
  removal: 'mismatch',
  enteredBy: 'sell',
  entry: place,
  confirmation: null,
} as const
const fax = { at, id, form: 'confirmation', standing, fields: { ...lot, issuer: member, receivedAt: at } } as const
const record = { date, corrections: [], voided: null }
const caseTrade = { number: 7, at, price: 16000, quantity: 2, buyer: member, seller: 'BETA' }
const request = {
  applicant: member,
  order: 'b1',
  instrument,
  errors: ['price' as const],
  receivedAt: at,
  trades: [caseTrade],
  lateTrades: [caseTrade],
}
const statement = { at, id, member, fields: { consent: false, refusalReason: 'hedged', receivedAt: at } }
export const order = {
  at,
  number: 1,
  member,
  id: 'b1',
  instrument,
  side: 'buy',
  quantity: 100_000,
  price: 2540,
} as const
const decision = { market: 'RPM' as const, instruments, reason: 'a fault' }

export const NOTICE_FACTS: NoticeFacts[] = [
  { ...decision, kind: 'suspension', ground: 'technical', by: 'chair', since: at, until: at + 1_800_000, lapses: true },
  { ...decision, kind: 'session-moved', date, start: at, end: null },
  { ...decision, kind: 'session-ended', endedAt: at },
  { ...decision, kind: 'session-cancelled', date },
  { ...decision, kind: 'restriction', maxQuantity: 5000, validities: ['day', 'fak'] },
  { kind: 'correction', corrects: 1, correctsDraftedAt: at, reason: null },
  { kind: 'case-announcement', instrument },
  { kind: 'case-notification', instrument, deadline: at },
  { kind: 'case-extension', instrument, deadline: at },
  { kind: 'case-withdrawal', instrument },
  { kind: 'case-decision', instrument, cancelled: true, decidedAt: at },
  { kind: 'market-maker-signed', memberName: 'Alfa', instruments },
  { kind: 'market-maker-terminated', memberName: 'Alfa', instruments, lastDay: date },
  { kind: 'publication-delayed', market: 'RIF', reason: 'a fault', until: null },
]

/** Events that an ordinary trading day does not bring. */
export const RARE_EVENTS: VenueEvent[] = [
  { type: 'venue.described', at, changes: { knfEmail: 'knf@example.org' } },
  { type: 'day.opened', at, date, stamp },
  { type: 'day.closed', at, date, stamp },
  { type: 'member.updated', at, member, changes: { name: 'Alfa', phone: '' } },
  { type: 'member.accounts-set', at, member, accounts: [] },
  { type: 'calendar.changed', at, market: 'RPM', date, day: 'otc', stamp },
  { type: 'calendar.published', at, year: 2018 },
  { type: 'figures.confirmed', at },
  { type: 'results.published', at, date, publication: 'otc-public', stamp },
  {
    type: 'scan.attached',
    at,
    scan: {
      thing: 'deal',
      id,
      part: null,
      sha256: '',
      name: 'f.pdf',
      mediaType: '',
      bytes: 1,
      pages: 2,
      date,
      attachedAt: at,
    },
  },
  { type: 'order.triggered', ...order, price: null, day: date },
  { type: 'order.suspended', ...order, rule: 'BAND-1' },
  { type: 'fixing.deferred', at, instrument, dueAt: null },
  { type: 'fixing.deferred', at, instrument, dueAt: at },
  { type: 'reference.set', at, instrument, reference: 16000 },
  { type: 'band.widened', at, instrument, width: 450 },
  { type: 'settlement.set', at, instrument, date, price: 16000, stamp: reasoned },
  { type: 'settlement.fixed', at, instrument, date, price: 16000 },
  { type: 'suspension.lifted', at, id, instruments, stamp, retractedFor: 'wrong market' },
  { type: 'suspension.released', at, id, instruments, stamp },
  { type: 'trading.restricted', at, instruments, restriction: { maxQuantity: 1, validities: null, imposed: reasoned } },
  { type: 'trading.unrestricted', at, instruments, stamp },
  { type: 'session.moved', at, instruments, date, start: at, end: at, stamp: reasoned },
  { type: 'session.ended-early', at, instruments, stamp: reasoned },
  { type: 'session.cancelled', at, instruments, date, stamp: reasoned },
  { type: 'orders.swept', at, member, instrument: null, orders: 22, stamp: reasoned },
  { type: 'member.blocked', at, member, stamp: reasoned },
  { type: 'member.released', at, member, stamp },
  { type: 'downtime.recorded', at, downtime: { id, since: at, until: at, suspensions: [] } },
  { type: 'notice.delivered', at, notice: 1, to: 'knf', member: null, via: 'fax', deliveredAt: at, stamp },
  { type: 'notice.withdrawn', at, notice: 1, to: 'member', member },
  { type: 'deal.entered', at, ...lot, id, kind: 'tpr', enteredBy: 'sell', entry: place },
  { type: 'deal.entered', at, ...lot, id, kind: 'tpnr', enteredBy: 'buy', entry: place },
  { type: 'deal.modified', at, id, instrument, quantity: 2, price: 1, entry: place },
  { type: 'deal.confirmed', at, id, member, confirmation: place },
  { type: 'deal.withdrawal-asked', at, id, member },
  { type: 'deal.withdrawn', at, id, member },
  { type: 'withdrawal.voided', at, id, member, stamp: reasoned },
  { type: 'waiver.voided', at, number: 1, stamp: reasoned },
  { type: 'fax.joined', at, id, from: 'x2', form: 'confirmation', standing, stamp },
  { type: 'shortfall.report-voided', at, id, stamp: reasoned },
  { type: 'certificate.voided', at, id, entry: 1, member, instrument, quantity: 5, stamp: reasoned },
  { type: 'deal.accepted', at, id, trade: 3, waiver: 1 },
  { type: 'deal.removed', at, id, removal: 'below-minimum' },
  { type: 'waiver.granted', at, waiver: { ...lot, number: 1, date, granted: reasoned, usedBy: null } },
  { type: 'acceptance.ran', at, date, accepted: 2, removed: 0, atDayEnd: true, stamp },
  { type: 'outage.declared', at, outage: { ...record, number: 1, since: at, until: null, declared: reasoned } },
  { type: 'outage.ended', at, number: 1 },
  { type: 'outage.corrected', at, number: 1, times: { since: at, until: at }, stamp: reasoned },
  { type: 'outage.voided', at, number: 1, stamp: reasoned },
  { type: 'fax.recorded', ...fax, date, stamp },
  { type: 'fax.corrected', ...fax, stamp: reasoned },
  { type: 'fax.voided', at, id, form: 'notification', standing, stamp: reasoned },
  {
    type: 'shortfall.recorded',
    at,
    shortfall: {
      ...record,
      id,
      member,
      instrument,
      quantity: 5,
      missing: 5,
      due: date,
      status: 'open',
      recorded: stamp,
      reported: null,
      purchases: [],
    },
  },
  { type: 'shortfall.reported', at, id, receivedAt: at, stamp },
  { type: 'shortfall.reduced', at, id, instrument, trade: 3, quantity: 2, missing: 3 },
  { type: 'shortfall.overdue', at, id },
  { type: 'shortfall.corrected', at, id, instrument, quantity: 4, missing: 2, stamp: reasoned },
  { type: 'shortfall.voided', at, id, stamp: reasoned },
  {
    type: 'tpr.requested',
    at,
    request: {
      ...record,
      ...lot,
      id,
      shortfall: 's1',
      status: 'requested',
      requested: stamp,
      agreed: null,
      decided: null,
      executed: null,
    },
  },
  { type: 'tpr.corrected', at, id, instrument, fields: { ...lot, date }, stamp: reasoned },
  { type: 'tpr.voided', at, id, stamp: reasoned },
  { type: 'tpr.agreed', at, id, stamp: { ...stamp, by: 'clearing' } },
  { type: 'tpr.decided', at, id, approve: false, reason: 'too dear', stamp },
  { type: 'tpr.executed', at, id, trade: 3, stamp },
  { type: 'tpr.lapsed', at, id },
  { type: 'case.opened', at, id, request, status: 'requested', stamp },
  { type: 'case.returned', at, member, order: 'b1', receivedAt: at, stamp: reasoned },
  { type: 'case.corrected', at, id, request, status: 'requested', restarts: true, stamp: reasoned },
  { type: 'case.voided', at, id, stamp: reasoned },
  { type: 'case.withdrawn', at, id, stamp },
  { type: 'case.notified', at, id, sentAt: at, deadline: at, stamp },
  { type: 'case.extended', at, id, until: at, reason: null, stamp },
  { type: 'case.called', at, id, call: { ...stamp, about: 'withdrawal', member, spokeTo: 'the broker' } },
  { type: 'case.decided', at, id, cancel: true, reason: null, atDayEnd: false, stamp },
  { type: 'statement.recorded', ...statement, stamp },
  { type: 'statement.corrected', ...statement, stamp: reasoned },
  { type: 'statement.voided', at, id, member, stamp: reasoned },
  { type: 'trade.cancelled', at, number: 7, instrument, case: id },
]

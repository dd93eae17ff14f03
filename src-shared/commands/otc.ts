import { z } from 'zod'
import { DEAL_KINDS, FAX_FORMS, SIDES } from '../vocabulary.ts'
import { anyListOf, command, date, flag, freeText, id, price, quantity, serial, text, time } from './fields.ts'

const terms = { quantity: quantity.optional(), price: price.optional() }
/** MEM-4. Without it, or if it is empty, the member's first own account. */
const account = freeText.optional()
const form = { id, form: z.enum(FAX_FORMS) }
const formFields = { issuer: id, seller: id, buyer: id, instrument: id, quantity, price, account }
/** The chair's word that the form is not for these deals, whose terms are the same (FAX-5). */
const otherThan = anyListOf(id).optional()
const requestParticulars = { buyAccount: account, sellAccount: account, receivedAt: time.optional() }

export const otcCommands = [
  command('otc.enter', {
    member: id,
    id,
    instrument: id,
    kind: z.enum(DEAL_KINDS),
    side: z.enum(SIDES),
    counterparty: id,
    quantity,
    price,
    account,
  }),
  command('otc.modify', { member: id, id, ...terms }),
  command('otc.confirm', { member: id, id, ...terms, account }),
  command('otc.withdraw', { member: id, id }),
  /** A member's written request to withdraw a deal was recorded by mistake (COR-3). */
  command('withdrawal.void', { member: id, id, reason: text }),
  command('otc.waive', { seller: id, buyer: id, instrument: id, quantity, reason: text }),
  command('waiver.void', { waiver: serial, reason: text }),
  command('otc.accept', { date: date.optional(), trayEmpty: flag.optional() }),

  /** With `until`, an outage that is already over is put on record (LIVE-3). */
  command('outage.start', { reason: text, since: time.optional(), until: time.optional() }),
  command('outage.end', { until: time.optional() }),
  command('outage.correct', { outage: serial, since: time.optional(), until: time.optional(), reason: text }),
  command('outage.void', { outage: serial, reason: text }),

  command('fax.record', { ...form, ...formFields, receivedAt: time.optional(), date: date.optional(), otherThan }),
  command('fax.correct', {
    ...form,
    ...z.object(formFields).partial().shape,
    receivedAt: time.optional(),
    otherThan,
    reason: text,
  }),
  command('fax.void', { ...form, reason: text }),
  /** The lone confirmation that was recorded as the deal `from` belongs to the deal `id` (FAX-5). */
  command('fax.join', { id, from: id }),

  command('shortfall.record', { id, member: id, instrument: id, quantity, account }),
  /** The member has reported its covering order in writing (TPR-1). */
  command('shortfall.report', { id, receivedAt: time.optional() }),
  command('shortfall.void-report', { id, reason: text }),
  command('shortfall.correct', { id, quantity, reason: text }),
  command('shortfall.void', { id, reason: text }),

  command('tpr.request', { id, shortfall: id, seller: id, quantity, price, date, ...requestParticulars }),
  command('tpr.correct', {
    id,
    seller: id.optional(),
    ...terms,
    date: date.optional(),
    ...requestParticulars,
    reason: text,
  }),
  command('tpr.void', { id, reason: text }),
  command('tpr.agree', { id }),
  command('tpr.decide', { id, approve: flag, reason: text.optional() }),
  command('tpr.execute', { id }),
] as const

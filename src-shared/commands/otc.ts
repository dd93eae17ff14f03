import { z } from 'zod'
import { DEAL_KINDS, FAX_FORMS, SIDES } from '../vocabulary.ts'
import { command, date, flag, id, price, quantity, serial, text, time } from './fields.ts'

const terms = { quantity: quantity.optional(), price: price.optional() }
const form = { id, form: z.enum(FAX_FORMS) }
const formFields = { issuer: id, seller: id, buyer: id, instrument: id, quantity, price }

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
  }),
  command('otc.modify', { member: id, id, ...terms }),
  command('otc.confirm', { member: id, id, ...terms }),
  command('otc.withdraw', { member: id, id }),
  command('otc.waive', { seller: id, buyer: id, instrument: id, quantity, reason: text }),
  command('otc.accept', { date: date.optional(), trayEmpty: flag.optional() }),

  /** With `until`, an outage that is already over is put on record (LIVE-3). */
  command('outage.start', { reason: text, since: time.optional(), until: time.optional() }),
  command('outage.end', { until: time.optional() }),
  command('outage.correct', { outage: serial, since: time.optional(), until: time.optional(), reason: text }),
  command('outage.void', { outage: serial, reason: text }),

  command('fax.record', { ...form, ...formFields, receivedAt: time.optional(), date: date.optional() }),
  command('fax.correct', {
    ...form,
    ...z.object(formFields).partial().shape,
    receivedAt: time.optional(),
    reason: text,
  }),
  command('fax.void', { ...form, reason: text }),

  command('shortfall.record', { id, member: id, instrument: id, quantity }),
  /** The member has reported its covering order in writing (TPR-1). */
  command('shortfall.report', { id, receivedAt: time.optional() }),
  command('shortfall.correct', { id, quantity, reason: text }),
  command('shortfall.void', { id, reason: text }),

  command('tpr.request', { id, shortfall: id, seller: id, quantity, price, date }),
  command('tpr.correct', { id, seller: id.optional(), ...terms, date: date.optional(), reason: text }),
  command('tpr.void', { id, reason: text }),
  command('tpr.agree', { id }),
  command('tpr.decide', { id, approve: flag, reason: text.optional() }),
  command('tpr.execute', { id }),
] as const

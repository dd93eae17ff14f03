import { z } from 'zod'
import { SIDES, STOP_CONDITIONS, VALIDITIES } from '../vocabulary.ts'
import { command, date, flag, freeText, id, percent, price, quantity, text } from './fields.ts'

const order = { member: id, id }

export const tradingCommands = [
  command('order.place', {
    ...order,
    instrument: id,
    side: z.enum(SIDES),
    quantity,
    price: price.optional(),
    validity: z.enum(VALIDITIES).optional(),
    until: freeText.optional(),
    account: freeText.optional(),
    local: flag.optional(),
    stop: z.strictObject({ when: z.enum(STOP_CONDITIONS), price, instrument: id.optional() }).optional(),
    /** Why the exchange places it in the member's name (MEM-5). */
    onBehalf: text.optional(),
  }),
  command('order.modify', {
    ...order,
    quantity: quantity.optional(),
    price: price.optional(),
    /** What the sender saw remain. If the order has traded since, a lower quantity could be a higher one. */
    seenRemaining: quantity.optional(),
  }),
  command('order.cancel', order),
  command('order.suspend', order),
  command('order.activate', order),
  command('balancing.end', { instrument: id, reference: price.optional(), width: percent.optional() }),
  command('settlement.set', { instrument: id, price, reason: text, date: date.optional() }),
] as const

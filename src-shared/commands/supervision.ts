import { z } from 'zod'
import { GROUNDS, VALIDITIES } from '../vocabulary.ts'
import { command, date, flag, id, listOf, quantity, scope, text, time, timeOfDay } from './fields.ts'

export const supervisionCommands = [
  command('trading.suspend', {
    id,
    ...scope,
    ground: z.enum(GROUNDS),
    reason: text,
    until: time.optional(),
    extended: flag.optional(),
  }),
  command('trading.extend', { id, until: time, reason: text }),
  command('trading.resume', { id }),
  /** The suspension was entered in error (COR-2). */
  command('trading.retract', { id, reason: text }),
  command('clearing.release', { id }),
  command('trading.restrict', {
    ...scope,
    reason: text,
    maxQuantity: quantity.optional(),
    validities: listOf(z.enum(VALIDITIES)).optional(),
  }),
  command('trading.unrestrict', scope),
  command('session.reschedule', {
    ...scope,
    date,
    reason: text,
    start: timeOfDay.optional(),
    end: timeOfDay.optional(),
  }),
  command('session.end', { ...scope, reason: text }),
  command('session.cancel', { ...scope, date, reason: text }),
  command('session.restore', { ...scope, date, reason: text }),
  command('orders.cancel', { member: id.optional(), instrument: id.optional(), reason: text }),
  command('member.block', { member: id, reason: text }),
  command('member.release', { member: id }),
  /** The service was down from `since` to this command's time (LIVE-2). */
  command('downtime.record', { id, since: time }),
] as const

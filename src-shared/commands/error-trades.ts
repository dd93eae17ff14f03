import { z } from 'zod'
import { CHANNELS, ORDER_ERRORS } from '../vocabulary.ts'
import { command, flag, id, listOf, serial, text, time } from './fields.ts'

const oneError = z.enum(ORDER_ERRORS)
const errors = z.union([oneError, listOf(oneError)], 'field-errors')
/** `signedBy` is the broker named on the paper. */
const received = { receivedAt: time.optional(), signedBy: text.optional() }
const paper = { trades: listOf(serial).optional(), ...received }

export const errorTradeCommands = [
  command('cancellation.request', { id, member: id, order: id, error: errors, ...paper }),
  /** An incomplete annex 3 was returned by telephone, and opens no case (ERR-3). */
  command('cancellation.return', { member: id, order: id.optional(), reason: text, receivedAt: time.optional() }),
  command('cancellation.correct', {
    id,
    member: id.optional(),
    order: id.optional(),
    error: errors.optional(),
    ...paper,
    reason: text,
  }),
  command('cancellation.void', { id, reason: text }),
  command('cancellation.withdraw', { id, ...received }),
  /** With `via`, the notices have gone out that way, and are recorded as delivered at `sentAt`. */
  command('cancellation.notify', {
    id,
    sentAt: time.optional(),
    via: z.enum(CHANNELS).optional(),
    partiesOnly: flag.optional(),
  }),
  command('cancellation.statement', {
    id,
    member: id,
    consent: flag,
    reason: text.optional(),
    ...received,
  }),
  /** `reason` is the chair's, for the correction; `refusalReason` is the member's. */
  command('statement.correct', {
    id,
    member: id,
    consent: flag.optional(),
    refusalReason: text.optional(),
    ...received,
    reason: text,
  }),
  command('statement.void', { id, member: id, reason: text }),
  /** A telephone confirmation (ERR-3); `member` is the applicant unless given. */
  command('cancellation.call', {
    id,
    about: z.enum(['request', 'withdrawal', 'notification', 'statement']),
    member: id.optional(),
    spokeTo: text.optional(),
  }),
  command('cancellation.extend', { id, until: time, reason: text.optional() }),
  command('cancellation.decide', { id, cancel: flag, reason: text.optional() }),
] as const

import { z } from 'zod'
import { LOG_KINDS } from '../records/log.ts'
import { AUDIENCES, CHANNELS } from '../vocabulary.ts'
import { command, flag, freeText, id, listOf, market, serial, text, time } from './fields.ts'

/** `7`, or `7.1` for the end of what notice 7 told. */
const noticeNumber = z.number('field-number').min(1, 'field-number')

export const noticeCommands = [
  /** Without `to`, `member` or `members`, it was delivered to every recipient that still waits. */
  command('notice.deliver', {
    notice: noticeNumber,
    to: z.enum(AUDIENCES).optional(),
    member: id.optional(),
    members: listOf(id).optional(),
    via: z.enum(CHANNELS),
    deliveredAt: time.optional(),
  }),
  /** The delivery to `member`, or else to the audience `to`, did not happen after all. */
  command('notice.undeliver', {
    notice: noticeNumber,
    to: z.enum(AUDIENCES).optional(),
    member: id.optional(),
    reason: text,
  }),
  /** It was sent to a terminal (COR-2). The terminals of `members` have confirmed showing it, which delivers it. */
  command('notice.show', { notice: noticeNumber, member: id.optional(), members: listOf(id).optional() }),
  command('notice.append', { notice: noticeNumber, text: freeText }),
  /** Without `market` or `members`, it goes to all members. */
  command('announcement.make', {
    title: id.regex(/\S/, 'field-text'),
    text,
    market: market.optional(),
    members: listOf(id).optional(),
    public: flag.optional(),
  }),
  command('announcement.withdraw', { notice: serial, reason: text }),
  command('log.write', { kind: z.enum(LOG_KINDS), text, member: id.optional(), happenedAt: time.optional() }),
  command('log.void', { entry: serial, reason: text }),
] as const

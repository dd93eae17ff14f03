import type { LogEntry } from '../records/log.ts'
import type { HaltEnd, Notice, Recipient } from '../records/notices.ts'
import type { Reasoned, Stamp } from '../records/stamp.ts'
import type { Instant } from '../time.ts'
import type { Audience, Channel } from '../vocabulary.ts'
import type { Event } from './event.ts'

interface Addressed {
  notice: number
  to: Audience
  member: string | null
}

export type NoticeEvent =
  | Event<'notice.drafted', { notice: Notice }>
  /** Without `roll`, it reached all of the recipient that still waited. */
  | Event<
      'notice.delivered',
      Addressed & { via: Channel; deliveredAt: Instant; stamp: Stamp; roll?: string[]; atTerminal?: true }
    >
  /** `member` may be one on the recipient's roll. */
  | Event<'notice.undelivered', Addressed & { stamp: Reasoned }>
  /** It is owed to these as well. A roll holds only the members that are added to it. */
  | Event<'notice.widened', { notice: number; recipients: Recipient[] }>
  | Event<'notice.shown', { notice: number; member?: string }>
  | Event<'notice.withdrawn', Addressed>
  | Event<'notice.outdated', { notice: number; end: HaltEnd }>
  | Event<'notice.appended', { notice: number; text: string; stamp: Stamp }>
  | Event<'announcement.voided', { notice: number; stamp: Reasoned }>
  | Event<'log.written', { entry: LogEntry }>
  | Event<'log.voided', { number: number; stamp: Reasoned }>

import type { CaseRequest, Receipt, StatementFields, TelephoneCall } from '../records/error-trades.ts'
import type { Reasoned, Stamp } from '../records/stamp.ts'
import type { Instant } from '../time.ts'
import type { Event } from './event.ts'

export type ErrorTradeEvent =
  | Event<'case.opened', { id: string; request: CaseRequest; status: 'requested' | 'late'; stamp: Stamp }>
  | Event<'case.returned', { member: string; order: string | null; receivedAt: Instant; stamp: Reasoned }>
  /** With `restarts`, the parties must be notified again and their statements no longer count. */
  | Event<
      'case.corrected',
      {
        id: string
        request: CaseRequest
        status: 'requested' | 'notified' | 'late'
        restarts: boolean
        stamp: Reasoned
      }
    >
  | Event<'case.voided', { id: string; stamp: Reasoned }>
  | Event<'case.withdrawn', { id: string; receipt?: Receipt; stamp: Stamp }>
  | Event<'case.notified', { id: string; sentAt: Instant; deadline: Instant; stamp: Stamp }>
  | Event<'case.extended', { id: string; until: Instant; reason: string | null; stamp: Stamp }>
  | Event<'case.called', { id: string; call: TelephoneCall }>
  | Event<'case.decided', { id: string; cancel: boolean; reason: string | null; atDayEnd: boolean; stamp: Stamp }>
  | Event<'statement.recorded', { id: string; member: string; fields: StatementFields; stamp: Stamp }>
  | Event<'statement.corrected', { id: string; member: string; fields: StatementFields; stamp: Reasoned }>
  | Event<'statement.voided', { id: string; member: string; stamp: Reasoned }>
  | Event<'trade.cancelled', { number: number; instrument: string; case: string }>

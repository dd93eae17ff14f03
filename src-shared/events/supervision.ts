import type { Duty, Owed } from '../records/duties.ts'
import type { Reasoned, Stamp } from '../records/stamp.ts'
import type { Downtime, Restriction, Suspension } from '../records/supervision.ts'
import type { Instant, IsoDate } from '../time.ts'
import type { Event } from './event.ts'

interface Halted {
  id: string
  instruments: string[]
}

export type SupervisionEvent =
  | Event<'suspension.imposed', { suspension: Suspension }>
  | Event<'suspension.lapsed', Halted>
  | Event<'suspension.lifted', Halted & { stamp: Stamp; retractedFor: string | null }>
  | Event<'suspension.extended', Halted & { until: Instant; stamp: Reasoned }>
  | Event<'suspension.voided', Halted & { stamp: Reasoned }>
  | Event<'suspension.released', Halted & { stamp: Stamp }>
  | Event<'trading.restricted', { instruments: string[]; restriction: Restriction }>
  | Event<'trading.unrestricted', { instruments: string[]; stamp: Stamp }>
  | Event<
      'session.moved',
      { instruments: string[]; date: IsoDate; start: Instant | null; end: Instant | null; stamp: Reasoned }
    >
  | Event<'session.ended-early', { instruments: string[]; stamp: Reasoned }>
  | Event<'session.cancelled', { instruments: string[]; date: IsoDate; stamp: Reasoned }>
  | Event<'session.restored', { instruments: string[]; date: IsoDate; stamp: Reasoned }>
  | Event<'orders.swept', { member: string | null; instrument: string | null; orders: number; stamp: Reasoned }>
  | Event<'member.blocked', { member: string; stamp: Reasoned }>
  | Event<'member.released', { member: string; stamp: Stamp }>
  | Event<'downtime.recorded', { downtime: Downtime }>
  | Event<'duty.opened', { number: number; owed: Owed }>
  | Event<'duty.changed', { number: number; owed: Owed }>
  | Event<'duty.closed', { number: number; owed: Owed; status: Exclude<Duty['status'], 'open'>; person: string | null }>

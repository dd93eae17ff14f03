import { z } from 'zod'
import { date } from '../commands/fields.ts'
import type { LogEntry } from '../records/log.ts'
import type { Notice } from '../records/notices.ts'
import type { Restriction, SessionDay, SessionHours, Suspension } from '../records/supervision.ts'
import type { Instant } from '../time.ts'
import type { Authority, Ground, Market, Validity } from '../vocabulary.ts'
import { noParams, view } from './endpoint.ts'

export interface SuspensionCase extends Suspension {
  /** Who may lift it (HALT-4). */
  liftedBy: Authority[]
}

/** Those in force, then those of the last 30 days, newest first; and the one that `id` names, however old. */
export const suspensionsView = view('suspensions', z.strictObject({ id: z.string().optional() })).returning<
  SuspensionCase[]
>()

export interface MarketPowers {
  /** Who may suspend on each ground, the chair first (HALT-1). */
  grounds: Partial<Record<Ground, readonly Authority[]>>
  validities: Validity[]
}

export interface Powers {
  markets: Record<Market, MarketPowers>
  /** The fixings that a suspension could still put off (HALT-5). */
  fixings: { instrument: string; dueAt: Instant }[]
  /** How long after a suspension a deferred fixing comes. */
  fixingDelay: number
}

export const powersView = view('suspensions.powers', noParams).returning<Powers>()

/** A subject's notices; without one, all that are owed and those of the last 30 days. Newest first. */
export const noticesView = view(
  'notices',
  z.strictObject({ about: z.strictObject({ thing: z.string(), id: z.string() }).optional() }),
).returning<Notice[]>()

/** What the chair wrote down on a date, newest first. */
export const logView = view('log', z.strictObject({ date })).returning<LogEntry[]>()

export interface InstrumentSession {
  instrument: string
  market: Market
  status: 'none' | 'ahead' | 'running' | 'closed' | 'ended' | 'cancelled'
  hours: SessionHours | null
  isMoved: boolean
  restriction: Restriction | null
}

export const sessionsView = view('suspensions.sessions', z.strictObject({ date })).returning<InstrumentSession[]>()

/** What became of each market's date. */
export const sessionDaysView = view('suspensions.days', z.strictObject({ date })).returning<SessionDay[]>()

import { z } from 'zod'
import type { Instant } from '../time.ts'
import { method, noParams, view } from './endpoint.ts'

/** A time as commands write it, or the state just after a journal entry. */
const moment = z.union([z.strictObject({ time: z.string().max(40) }), z.strictObject({ sequence: z.int().min(1) })])
export type Moment = z.infer<typeof moment>

export interface TravelRange {
  /** The span of the original's record. */
  from: Instant
  to: Instant
  /** Set if this venue is itself a look at the past; `origin` is the venue that it shows. */
  past: { origin: string; isOfLive: boolean } | null
}

/** A look lives in memory, so its id names the venue to go back to when it is gone. */
export const lookId = (origin: string, own: string): string => `${origin}@${own}`
export const originOfLook = (id: string | undefined): string | undefined => id?.match(/^(.+)@/)?.[1]

export const travelView = view('travel.status', noParams).returning<TravelRange>()

/** Opens the venue as it stood, which takes no commands. It replaces the connection's last look. */
export const lookBackMethod = method('travel.look', z.strictObject({ moment })).returning<{ venue: string }>()
/** Closes a look at the past. */
export const leavePastMethod = method('travel.leave', z.strictObject({ past: z.string() })).returning<null>()
/** Opens a new rehearsal that goes on from a moment. `inventNames` is for a live venue's branch. */
export const branchMethod = method(
  'travel.branch',
  z.strictObject({ moment, inventNames: z.boolean().optional() }),
).returning<{ venue: string }>()

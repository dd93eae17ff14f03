import { z } from 'zod'
import type { CommandInput } from '../commands/index.ts'
import type { VenueEvent } from '../events/index.ts'
import type { AccountKind } from '../records/accounts.ts'
import type { Amendment } from '../records/amendments.ts'
import type { Listing, Member, VenueProfile } from '../records/venue.ts'
import type { Refusal } from '../refusals/index.ts'
import type { Sentence } from '../text/message.ts'
import type { Instant } from '../time.ts'
import { method, noParams, view } from './endpoint.ts'

/** The engine checks it, and refuses what is wrong. */
const command = z.custom<CommandInput>()

/** `events` are the command's own, without what the clock brought before it. */
export type Answer =
  | { ok: true; events: VenueEvent[]; result?: unknown }
  | { ok: false; events: VenueEvent[]; refusal: Refusal }

/** `digest` stands for the consequences, leaving out what differs merely because the clock has moved on. */
export type Preview = Answer & { digest: string }

/** Runs a command on a throw-away copy of the venue. */
export const previewMethod = method('preview', z.strictObject({ command })).returning<Preview>()

export const commandMethod = method(
  'command',
  z.strictObject({
    command,
    /** A request that is sent again under the same id gets its first answer. */
    requestId: z.string().min(1).max(100).optional(),
    /** From a preview. If the consequences now differ, nothing is done, and the new preview comes back. */
    digest: z.string().optional(),
  }),
).returning<Answer | { ok: false; changed: Preview }>()

/** The venue's time is `now + speed × (real time since this was received)`; it is sent afresh every second or so. */
export interface ClockReading {
  now: Instant
  /** 0 while a rehearsal is paused; always 1 in a live venue. */
  speed: number
  /** When the engine next does something by itself. */
  nextDueAt: Instant
}

export const clockView = view('clock', noParams).returning<ClockReading>()
export const setSpeedMethod = method(
  'clock.speed',
  z.strictObject({ speed: z.number().min(0).max(3600) }),
).returning<null>()
/** Moves a rehearsal on to `to`, or without it to the next thing that happens by the clock or falls due. */
export const skipMethod = method('clock.skip', z.strictObject({ to: z.int().optional() })).returning<null>()

export interface VenueOverview {
  id: string
  file: string
  profile: VenueProfile
  members: Member[]
  /** MEM-4: what each member's admission covers. */
  accountKindsOnRif: { member: string; kinds: AccountKind[] }[]
  instruments: Listing[]
  /** As they were recorded, withdrawn ones too. */
  amendments: readonly Amendment[]
  /** Why the venue takes no commands, if it does not. */
  fault: Sentence | null
}

export const venueView = view('venue', noParams).returning<VenueOverview>()

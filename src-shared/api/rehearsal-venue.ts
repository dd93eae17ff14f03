import { z } from 'zod'
import type { Grosze } from '../money.ts'
import type { RuleChange } from '../records/amendments.ts'
import type { IsoDate, TimeOfDay } from '../time.ts'
import type { Unit } from '../vocabulary.ts'
import { method, noParams } from './endpoint.ts'

export const ACTIVITIES = ['low', 'usual', 'high'] as const
export type Activity = (typeof ACTIVITIES)[number]

export const HIGHEST_STARTING_PRICE: Grosze = 100_000_00

/** `live` is the live venue, `this` the open rehearsal as it stands, and `again` whatever that one was founded on. */
const SOURCES = ['live', 'this', 'again'] as const
export type Source = (typeof SOURCES)[number]

/** The venue that a new rehearsal is played on. Where it is left out, that is the sample venue. */
export const REHEARSED_ON = z.strictObject({
  source: z.enum(SOURCES),
  inventNames: z.boolean().optional(),
  /** Starting prices in grosze, by instrument, in place of the latest. */
  prices: z.record(z.string().max(100), z.int().min(1).max(HIGHEST_STARTING_PRICE)).optional(),
  /** In place of the recent pace. */
  activity: z.enum(ACTIVITIES).optional(),
})
export type RehearsedOn = z.infer<typeof REHEARSED_ON>

/** A venue that can be rehearsed on. */
export interface VenueOffer {
  source: Exclude<Source, 'again'>
  name: string
  hasRealNames: boolean
  members: number
  nextSession: { date: IsoDate; start: TimeOfDay }
  amendments: readonly RuleChange[]
  /** A price is a guess where the instrument has never traded. */
  instruments: { code: string; unit: Unit; price: Grosze; isGuess: boolean }[]
  hasHistory: boolean
  /** Whether it has enough members and instruments to trade. */
  isReady: boolean
}

export const venueOffersMethod = method('rehearsal.venues', noParams).returning<VenueOffer[]>()

/** Gives a rehearsal without simulated members, such as a scenario's, its own members as such. */
export const bringAliveMethod = method('rehearsal.alive', noParams).returning<null>()

import type { Reasoned, Stamp } from '../records/stamp.ts'
import type { Finding, Sighting } from '../records/surveillance.ts'
import type { Instant } from '../time.ts'
import type { Market } from '../vocabulary.ts'
import type { Event } from './event.ts'

export type SurveillanceEvent =
  | Event<'alert.raised', { number: number; member: string | null; instrument: string | null; finding: Finding }>
  /** With `named`, the alert lists it. An event of format 1 has only the number. */
  | Event<'alert.repeated', { number: number; seen?: Sighting; named?: 'worst' | 'another' }>
  /** A pattern has gone on: this takes the place of the alert's latest finding. */
  | Event<'alert.extended', { number: number; seen: Sighting }>
  | Event<'alert.reviewed', { number: number; stamp: Reasoned }>
  | Event<'publication.delayed', { market: Market; until: Instant | null; stamp: Reasoned }>
  | Event<'publication.resumed', { market: Market; stamp: Stamp }>

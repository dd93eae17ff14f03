import type { Reasoned, Stamp } from '../records/stamp.ts'
import type { Finding } from '../records/surveillance.ts'
import type { Instant } from '../time.ts'
import type { Market } from '../vocabulary.ts'
import type { Event } from './event.ts'

export type SurveillanceEvent =
  | Event<'alert.raised', { number: number; member: string | null; instrument: string | null; finding: Finding }>
  | Event<'alert.repeated', { number: number }>
  | Event<'alert.reviewed', { number: number; stamp: Reasoned }>
  | Event<'publication.delayed', { market: Market; until: Instant | null; stamp: Reasoned }>
  | Event<'publication.resumed', { market: Market; stamp: Stamp }>

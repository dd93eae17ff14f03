import type { AgreementTerms, Quoting } from '../records/market-makers.ts'
import type { Reasoned, Stamp } from '../records/stamp.ts'
import type { Instant, IsoDate } from '../time.ts'
import type { Event } from './event.ts'

interface Named {
  agreement: number
  member: string
}

export type MarketMakerEvent =
  | Event<'market-maker.signed', AgreementTerms & { agreement: number; stamp: Stamp }>
  | Event<'market-maker.corrected', Named & { signedAt: Instant; stamp: Reasoned }>
  | Event<'market-maker.confirmed', Named & { stamp: Stamp }>
  | Event<'market-maker.terminated', Named & { lastDay: IsoDate; reason: string | null; stamp: Stamp }>
  | Event<'market-maker.ended', Named>
  | Event<'market-maker.quoting', Named & { instrument: string; state: Quoting }>

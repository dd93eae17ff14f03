import type { AgreementTerms, Quoting } from '../records/market-makers.ts'
import type { Stamp } from '../records/stamp.ts'
import type { IsoDate } from '../time.ts'
import type { Event } from './event.ts'

interface Named {
  agreement: number
  member: string
}

export type MarketMakerEvent =
  | Event<'market-maker.signed', AgreementTerms & { agreement: number; stamp: Stamp }>
  | Event<'market-maker.confirmed', Named & { stamp: Stamp }>
  | Event<'market-maker.terminated', Named & { lastDay: IsoDate; reason: string | null; stamp: Stamp }>
  | Event<'market-maker.ended', Named>
  | Event<'market-maker.quoting', Named & { instrument: string; state: Quoting }>

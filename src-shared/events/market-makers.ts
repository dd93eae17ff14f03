import type { Grosze } from '../money.ts'
import type { Event } from './event.ts'

export type MarketMakerEvent = Event<
  'market-maker.appointed',
  {
    member: string
    instruments: string[]
    minQuantity: number | null
    maxSpread: Grosze | null
    presence: number | null
  }
>

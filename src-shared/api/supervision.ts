import { z } from 'zod'
import { date, id } from '../commands/fields.ts'
import type { Agreement, Compliance } from '../records/market-makers.ts'
import type { Alert, PublicationDelay } from '../records/surveillance.ts'
import type { Market } from '../vocabulary.ts'
import { noParams, view } from './endpoint.ts'

/** All that wait for review, then the others that were raised on `date`; each group newest first. */
export const alertsView = view('supervision.alerts', z.strictObject({ date })).returning<Alert[]>()

/** Only the delays that are in force. */
export const publicationDelaysView = view('supervision.delays', noParams).returning<
  (PublicationDelay & { market: Market })[]
>()

export interface MarketMaking {
  /** Those that have not ended, and those that were measured on `date`. */
  agreements: Agreement[]
  compliance: Compliance[]
}

export const marketMakingView = view(
  'supervision.market-making',
  z.strictObject({ date, member: id.optional() }),
).returning<MarketMaking>()

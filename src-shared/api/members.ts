import { z } from 'zod'
import { id } from '../commands/fields.ts'
import type { Amount } from '../money.ts'
import { noParams, view } from './endpoint.ts'

/** COV-2 */
export interface MoneyCover {
  member: string
  limit: Amount
  available: Amount
}

/** COV-3 */
export interface RightsCover {
  instrument: string
  holding: number
  /** Bought less sold, of the trades not handed over. */
  traded: number
  /** In sell orders, or blocked for redemption. */
  tied: number
  free: number
  /** Whether it has trades in the instrument that are not handed over, which a new figure must leave out (COV-1). */
  hasPendingTrades: boolean
}

export interface MemberCover extends MoneyCover {
  /** Likewise, in any instrument. */
  hasPendingTrades: boolean
  rights: RightsCover[]
}

export const moneyCoverView = view('members.cover', noParams).returning<MoneyCover[]>()

export const memberCoverView = view('member.cover', z.strictObject({ member: id })).returning<MemberCover>()

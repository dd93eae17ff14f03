import { z } from 'zod'
import type { Instant, IsoDate } from '../time.ts'

const instant = z.int()
const count = z.int().min(0)

export const restoredCopy = z.strictObject({ name: z.string(), isMirror: z.boolean(), entries: count })
export type RestoredCopy = z.infer<typeof restoredCopy>

/** What a copy is known to lack, in figures. */
export const loss = z.strictObject({
  /** The file in which it was seen; null if no later one was found. */
  name: z.string().nullable(),
  /** Whether that was the venue itself, read to its end, so that nothing else can be missing. */
  isComplete: z.boolean(),
  /** The last moment at which the venue is known to have run. */
  until: instant,
  /** Set if it had been down since an earlier moment, or suspended for that downtime, without a break. */
  haltedSince: instant.optional(),
  entries: count,
  trades: count,
  orders: count,
  /** The copy's orders that were afterwards changed, filled or ended, and are now as they were before. */
  revertedOrders: count,
  others: count,
})
export type Loss = z.infer<typeof loss>

const lostTrade = z.strictObject({
  number: count,
  at: instant,
  instrument: z.string(),
  price: count,
  quantity: count,
  buyer: z.string(),
  seller: z.string(),
})
export type LostTrade = z.infer<typeof lostTrade>

/** `closed` logins are closed again by the restore; the other changes are left to an administrator. */
const lostAccess = z.strictObject({
  id: z.string(),
  name: z.string(),
  change: z.enum(['added', 'closed', 'changed', 'password']),
})
export type LostAccess = z.infer<typeof lostAccess>

/** Any other event, in words. */
const lostEvent = z.strictObject({ at: instant, en: z.string(), pl: z.string() })
export type LostEvent = z.infer<typeof lostEvent>

/** The lists may stop short of the figures in {@link Loss}. */
export const lostItems = z.strictObject({
  trades: z.array(lostTrade),
  people: z.array(lostAccess),
  others: z.array(lostEvent),
})
export type LostItems = z.infer<typeof lostItems>

export const serials = z.strictObject({ trade: count, order: count, notice: count })
export type Serials = z.infer<typeof serials>

/** What the service learns by comparing a copy with later files of the same venue. */
export const comparison = z.strictObject({ loss, items: lostItems, highest: serials })
export type Comparison = z.infer<typeof comparison>

/** LIVE-8 */
export interface Restore {
  number: number
  date: IsoDate
  at: Instant
  /** Where the copy's record ends. */
  since: Instant
  copy: RestoredCopy
  loss: Loss
  /** The first numbers that are given out after it. */
  next: Serials
  downtime: string
}

/** What its notice says, which names none of the exchange's files. */
export type RestoreFacts = Pick<Restore, 'at' | 'since' | 'next'> & { kind: 'restore'; loss: Omit<Loss, 'name'> }

export const lostNothing = ({ loss: { isComplete, entries } }: Pick<Restore, 'loss'>): boolean =>
  isComplete && entries === 0

/** The end of the time, from `since`, of which the record may lack something. */
export const doubtedUntil = ({ at, loss: { isComplete, until } }: Pick<Restore, 'at' | 'loss'>): Instant =>
  isComplete ? until : at

import type { Entry } from '#main/store/journal.ts'
import type { EventOf, VenueEvent } from '#shared/events/index.ts'
import type { LostTrade, Serials } from '#shared/records/restore.ts'
import { isBookkeeping } from '#shared/story/index.ts'
import type { Instant } from '#shared/time.ts'

/** So that the entry which lists them stays well within a mirror's batch. */
const MOST_LISTED = { trades: 5000, others: 200 }

const ACCESS_TYPES = ['person.added', 'person.updated', 'person.password-set', 'broker.removed'] as const
export type AccessEvent = EventOf<(typeof ACCESS_TYPES)[number]>
const isAboutAccess = (event: VenueEvent): event is AccessEvent => ACCESS_TYPES.some((type) => type === event.type)

/** The restored venue's own clock brings these again, or they only follow from something that is listed. */
const UNLISTED = new Set<VenueEvent['type']>(['day.began', 'phase.changed', 'fixing.deferred', 'notice.drafted'])

/** What a later file holds after the last entry that it shares with a copy. It is plain data, and crosses processes. */
export interface Tally {
  /** The last entry that has been read. */
  seq: number
  until: Instant
  /** The start of the first downtime after which nothing has been resumed, placed or traded. */
  haltedSince?: Instant | undefined
  entries: number
  highest: Serials
  placed: number
  firstPlaced: number
  /** The copy's orders that were touched. */
  touched: Set<number>
  tradeCount: number
  trades: LostTrade[]
  access: AccessEvent[]
  otherCount: number
  others: VenueEvent[]
}

export const emptyTally = (seq: number): Tally => ({
  seq,
  until: 0,
  entries: 0,
  highest: { trade: 0, order: 0, notice: 0 },
  placed: 0,
  firstPlaced: Infinity,
  touched: new Set(),
  tradeCount: 0,
  trades: [],
  access: [],
  otherCount: 0,
  others: [],
})

function noteNumbers({ highest }: Tally, event: VenueEvent): void {
  if (event.type === 'order.placed') highest.order = event.number
  if (event.type === 'trade') highest.trade = event.number
  if (event.type === 'notice.drafted') highest.notice = Math.max(highest.notice, Math.floor(event.notice.number))
  if (event.type === 'restore.recorded') {
    const { trade, order, notice } = event.restore.next
    Object.assign(highest, { trade: trade - 1, order: order - 1, notice: notice - 1 })
  }
}

const SIGNS_OF_TRADING = new Set<VenueEvent['type']>(['suspension.lifted', 'order.placed', 'trade'])

function noteHalt(tally: Tally, event: VenueEvent): void {
  if (SIGNS_OF_TRADING.has(event.type)) tally.haltedSince = undefined
  else if ('downtime' in event && event.downtime.suspensions.length > 0) tally.haltedSince ??= event.downtime.since
}

function touch(tally: Tally, ...orders: number[]): void {
  for (const order of orders) if (order < tally.firstPlaced) tally.touched.add(order)
}

function noteEvent(tally: Tally, event: VenueEvent): void {
  if (event.type === 'order.placed') {
    tally.placed += 1
    tally.firstPlaced = Math.min(tally.firstPlaced, event.number)
  } else if (event.type === 'trade') {
    const { number, at, instrument, price, quantity, buyer, seller } = event
    if ('buyNumber' in event) touch(tally, event.buyNumber, event.sellNumber)
    if (++tally.tradeCount <= MOST_LISTED.trades)
      tally.trades.push({ number, at, instrument, price, quantity, buyer, seller })
  } else if (event.type.startsWith('order.') && 'number' in event) {
    // One that expired will expire again.
    if (!('status' in event && event.status === 'expired')) touch(tally, event.number)
  } else {
    if (isAboutAccess(event)) tally.access.push(event)
    if (event.type.startsWith('person.') || isBookkeeping(event) || UNLISTED.has(event.type)) return
    if (++tally.otherCount <= MOST_LISTED.others) tally.others.push(event)
  }
}

export function addEntry(tally: Tally, { seq, at, events }: Entry): void {
  for (const event of events) {
    noteNumbers(tally, event)
    noteHalt(tally, event)
    noteEvent(tally, event)
  }
  tally.seq = seq
  tally.until = at
  tally.entries += 1
}

/** How many entries two journals share. Each hash covers all earlier entries, so after the first difference all differ. */
export async function sharedEntries(
  most: number,
  isShared: (seq: number) => boolean | Promise<boolean>,
): Promise<number> {
  if (await isShared(most)) return most
  let [low, high] = [0, most]
  while (high - low > 1) {
    const middle = Math.floor((low + high) / 2)
    if (await isShared(middle)) low = middle
    else high = middle
  }
  return low
}

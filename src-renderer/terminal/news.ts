import { useEffect, useRef, useState } from 'react'
import { ownTradesView, type Announcement } from '#shared/api/terminal.ts'
import { m } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import { raiseAlarm, toast, useRoute, useT, useView } from '../kit/index.ts'
import { useFreshAnnouncements } from './receipts.ts'
import { useUnitOf } from './venue.ts'

const TEXT = {
  trade: m(
    '{side, select, buy {Bought} other {Sold}} {quantity} of {instrument} at {price}.',
    '{side, select, buy {Kupiono} other {Sprzedano}} {instrument}: {quantity} po {price}.',
  ),
  trades: m(
    '{count, plural, one {# new trade} other {# new trades}}.',
    '{count, plural, one {# nowa transakcja} few {# nowe transakcje} many {# nowych transakcji} other {# nowej transakcji}}.',
  ),
}

/** Calls back with the rows that are newer than any seen before. What is there at first is no news. */
function useArrivals<Row extends { number: number }>(
  rows: readonly Row[] | undefined,
  tell: (fresh: Row[]) => void,
): void {
  const newest = useRef<number>(null)
  useEffect(() => {
    if (!rows) return
    const seen = newest.current
    newest.current = Math.max(seen ?? 0, ...rows.map(({ number }) => number))
    const fresh = rows.filter(({ number }) => seen !== null && number > seen)
    if (fresh.length > 0) tell(fresh)
  })
}

/** Tells of new trades and announcements, and returns how many of the latter are unread. */
export function useNews(announcements: readonly Announcement[] | undefined): number {
  const { language } = useT()
  const unitOf = useUnitOf()
  useArrivals(useView(ownTradesView, {})?.rows, ([trade, ...more]) => {
    if (!trade || more.length > 0) return toast(sentence(TEXT.trades, { count: more.length + 1 }))
    const { side, instrument, quantity, price } = trade
    const both = { quantity, unit: unitOf(instrument) }
    toast(sentence(TEXT.trade, { side, instrument, quantity: both, price: { money: price } }))
  })

  const [unread, setUnread] = useState<ReadonlySet<number>>(new Set())
  const isReading = useRoute((route) => route.query.tab === 'announcements')
  if (isReading && unread.size > 0) setUnread(new Set())
  useFreshAnnouncements(announcements, (fresh) => {
    for (const { subject, personal } of fresh.toReversed()) {
      toast({ finished: subject }, personal ? 'warning' : 'accent')
      // A notice addressed to the member may need an answer within minutes.
      if (personal) raiseAlarm(subject[language], '')
    }
    setUnread((before) => new Set([...before, ...fresh.map(({ number }) => number)]))
  })
  return unread.size
}

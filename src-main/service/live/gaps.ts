import { z } from 'zod'
import { isInOutage } from '#main/engine/otc/outages.ts'
import type { State } from '#main/engine/state/state.ts'
import { dayKind, OTC_WINDOW } from '#main/engine/venue/calendar.ts'
import type { Gap, Missed, OtcGap } from '#shared/api/live.ts'
import type { VenueEvent } from '#shared/events/index.ts'
import type { Downtime } from '#shared/records/supervision.ts'
import { dateOf, datesBetween, instantAt, type IsoDate } from '#shared/time.ts'
import type { OpenVenue } from '../open-venue.ts'
import { causeSetting } from './live-clock.ts'

const CAUSE = z.enum(['closed', 'crash', 'silence'])
const dealtWithSetting = (downtime: string): string => `live.dealt-with.${downtime}`

function eventsOf({ journal }: OpenVenue, { id, until }: Downtime): VenueEvent[] {
  for (const { events } of journal.spanning(until, until + 1))
    if (events.some((event) => event.type === 'downtime.recorded' && event.downtime.id === id)) return events
  return []
}

function missedIn(events: VenueEvent[]): Missed {
  const fixings = new Set<string>()
  const closed = new Set<string>()
  let expiredOrders = 0
  for (const event of events) {
    if (event.type === 'fixing.deferred') fixings.add(event.instrument)
    if (event.type === 'session.closed') closed.add(event.instrument)
    if (event.type === 'order.ended' && event.status === 'expired') expiredOrders += 1
  }
  return { fixings: [...fixings], closed: [...closed], expiredOrders }
}

function otcDaysIn(state: State, { since, until }: Downtime): IsoDate[] {
  if (!state.instruments.values().some(({ rules }) => rules.otc)) return []
  return datesBetween(dateOf(since), dateOf(until)).filter(
    (date) =>
      dayKind(state, 'RPM', date) === 'otc' &&
      since < instantAt(date, OTC_WINDOW.to) &&
      until > instantAt(date, OTC_WINDOW.from),
  )
}

/** A gap's record never changes, and reading its entry can be slow. */
const known = new WeakMap<Downtime, Gap>()

function gapOf(venue: OpenVenue, downtime: Downtime): Gap {
  const { id, since, until, suspensions } = downtime
  const gap = known.get(downtime) ?? {
    id,
    since,
    until,
    suspensions,
    cause: venue.settings.get(causeSetting(id), CAUSE) ?? 'closed',
    otcDays: otcDaysIn(venue.state, downtime),
    ...missedIn(eventsOf(venue, downtime)),
  }
  known.set(downtime, gap)
  return gap
}

/** A quiet night with the program closed is nobody's concern; a clock that may have jumped always is (LIVE-1). */
const matters = ({ cause, suspensions, fixings, closed, otcDays }: Gap): boolean =>
  cause === 'silence' || suspensions.length + fixings.length + closed.length + otcDays.length > 0

export function openGaps(venue: OpenVenue): Gap[] {
  const { downtimes, suspensions } = venue.state.records
  const isHalting = (gap: Gap): boolean => gap.suspensions.some((id) => suspensions.live.get(id)?.status === 'active')
  const isPutAway = (gap: Gap): boolean => venue.settings.get(dealtWithSetting(gap.id), z.boolean()) === true
  return Array.from(downtimes.live.values(), (downtime) => gapOf(venue, downtime)).filter(
    (gap) => matters(gap) && (isHalting(gap) || !isPutAway(gap)),
  )
}

export function otcGapsOf(state: State, { since, until, otcDays }: Gap): OtcGap[] {
  return otcDays.map((date) => {
    const from = Math.max(since, instantAt(date, OTC_WINDOW.from))
    const to = Math.min(until, instantAt(date, OTC_WINDOW.to))
    const isAccepted = Boolean(state.records.days.find(date)?.accepted)
    return { date, since, until, isOutage: isInOutage(state, (from + to) / 2), isAccepted }
  })
}

export function putAwayUpTo(venue: OpenVenue, last: string): void {
  const gaps = openGaps(venue)
  for (const { id } of gaps.slice(0, gaps.findIndex((gap) => gap.id === last) + 1))
    venue.settings.set(dealtWithSetting(id), true)
  venue.touch()
}

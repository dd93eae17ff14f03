import { z } from 'zod'
import { isInOutage } from '#main/engine/otc/outages.ts'
import type { State } from '#main/engine/state/state.ts'
import { dayKind, otcWindowOn } from '#main/engine/venue/calendar.ts'
import type { Gap, Missed, OtcGap } from '#shared/api/live.ts'
import type { VenueEvent } from '#shared/events/index.ts'
import type { Downtime } from '#shared/records/supervision.ts'
import { dateOf, datesBetween, type IsoDate } from '#shared/time.ts'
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

type Span = Pick<Downtime, 'since' | 'until'>

export function touchesOtcWindow({ since, until }: Span, date: IsoDate): boolean {
  const { from, to } = otcWindowOn(date)
  return since < to && until > from
}

function otcDaysIn(state: State, downtime: Downtime): IsoDate[] {
  if (!state.instruments.values().some(({ rules }) => rules.otc)) return []
  return datesBetween(dateOf(downtime.since), dateOf(downtime.until)).filter(
    (date) => dayKind(state, 'RPM', date) === 'otc' && touchesOtcWindow(downtime, date),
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

/** Whether the part of a gap that lies in this date's OTC window is on record as an outage. */
export function isRecordedAsOutage(state: State, { since, until }: Span, date: IsoDate): boolean {
  const { from, to } = otcWindowOn(date)
  return isInOutage(state, (Math.max(since, from) + Math.min(until, to)) / 2)
}

export function otcGapsOf(state: State, gap: Gap): OtcGap[] {
  const { since, until, otcDays } = gap
  return otcDays.map((date) => {
    const isAccepted = Boolean(state.records.days.find(date)?.accepted)
    return { date, since, until, isOutage: isRecordedAsOutage(state, gap, date), isAccepted }
  })
}

export function putAwayUpTo(venue: OpenVenue, last: string): void {
  const gaps = openGaps(venue)
  for (const { id } of gaps.slice(0, gaps.findIndex((gap) => gap.id === last) + 1))
    venue.settings.set(dealtWithSetting(id), true)
  venue.touch()
}

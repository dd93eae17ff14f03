import { z } from 'zod'
import { isInOutage } from '#main/engine/otc/outages.ts'
import type { State } from '#main/engine/state/state.ts'
import { dayKind, otcWindowOn } from '#main/engine/venue/calendar.ts'
import { GAP_CAUSES, RESTORE_CHECKS, type Gap, type Missed, type OtcGap, type RestoreCheck } from '#shared/api/live.ts'
import type { VenueEvent } from '#shared/events/index.ts'
import type { Downtime } from '#shared/records/supervision.ts'
import { dateOf, datesBetween, type IsoDate } from '#shared/time.ts'
import type { OpenVenue } from '../open-venue.ts'
import { causeSetting } from './record-gap.ts'

const CAUSE = z.enum(GAP_CAUSES)
const CHECKS = z.array(z.enum(RESTORE_CHECKS))
const checksSetting = (downtime: string): string => `live.checked.${downtime}`
const dealtWithSetting = (downtime: string): string => `live.dealt-with.${downtime}`

function eventsOf({ journal }: OpenVenue, { id, until }: Downtime): VenueEvent[] {
  for (const { events } of journal.spanning(until, until + 1))
    if (events.some((event) => 'downtime' in event && event.downtime.id === id)) return events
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

export function touchesOtcWindow(state: State, { since, until }: Span, date: IsoDate): boolean {
  const { from, to } = otcWindowOn(state, date)
  return since < to && until > from
}

function otcDaysIn(state: State, downtime: Downtime): IsoDate[] {
  if (!state.instruments.values().some(({ rules }) => rules.otc)) return []
  return datesBetween(dateOf(downtime.since), dateOf(downtime.until)).filter(
    (date) => dayKind(state, 'RPM', date) === 'otc' && touchesOtcWindow(state, downtime, date),
  )
}

function suspensionsInForceAt({ records }: State, { since, suspensions }: Downtime): string[] {
  return [...records.suspensions.live.values()]
    .filter(
      ({ afterDowntime, imposed, endedAt }) => afterDowntime && imposed.at <= since && (endedAt ?? Infinity) > since,
    )
    .map(({ id }) => id)
    .filter((id) => !suspensions.includes(id))
}

/** A gap's record never changes, and reading its entry can be slow. */
const knownGaps = (): Map<string, Gap> => new Map()

function gapOf(venue: OpenVenue, downtime: Downtime): Gap {
  const remembered = venue.cached(knownGaps).get(downtime.id)
  if (remembered) return remembered
  const { id, since, until, suspensions } = downtime
  const events = eventsOf(venue, downtime)
  const restored = events.find((event) => event.type === 'restore.recorded')
  const gap = {
    id,
    since,
    until,
    suspensions,
    earlierSuspensions: suspensionsInForceAt(venue.state, downtime),
    cause: venue.settings.get(causeSetting(id), CAUSE) ?? 'closed',
    restore: restored ? { ...restored.restore, items: restored.items } : null,
    otcDays: otcDaysIn(venue.state, downtime),
    ...missedIn(events),
  }
  venue.cached(knownGaps).set(id, gap)
  return gap
}

/** A quiet night with the program closed is nobody's concern; a restore, a fault or a jump of the clock always is. */
const matters = ({ cause, suspensions, earlierSuspensions, fixings, closed, otcDays }: Gap): boolean =>
  (cause !== 'closed' && cause !== 'crash') ||
  [suspensions, earlierSuspensions, fixings, closed, otcDays].some(({ length }) => length > 0)

export function openGaps(venue: OpenVenue): Gap[] {
  const { downtimes, suspensions } = venue.state.records
  const isHalting = (gap: Gap): boolean =>
    [...gap.suspensions, ...gap.earlierSuspensions].some((id) => suspensions.live.get(id)?.status === 'active')
  const isPutAway = (gap: Gap): boolean => venue.settings.get(dealtWithSetting(gap.id), z.boolean()) === true
  return Array.from(downtimes.live.values(), (downtime) => gapOf(venue, downtime)).filter(
    (gap) => matters(gap) && (isHalting(gap) || !isPutAway(gap)),
  )
}

/** Whether the part of a gap that lies in this date's OTC window is on record as an outage. */
export function isRecordedAsOutage(state: State, { since, until }: Span, date: IsoDate): boolean {
  const { from, to } = otcWindowOn(state, date)
  return isInOutage(state, (Math.max(since, from) + Math.min(until, to)) / 2)
}

/** A venue that was restored without being read to its end may have run on after its last known record. */
export const hasCertainStart = ({ records }: State, gap: string): boolean =>
  !records.restores.live.values().some(({ downtime, loss }) => downtime === gap && !loss.isComplete)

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

export const checksOf = ({ settings }: OpenVenue, gap: string): RestoreCheck[] =>
  settings.get(checksSetting(gap), CHECKS) ?? []

export function tickOff(venue: OpenVenue, gap: string, check: RestoreCheck): void {
  if (!openGaps(venue).some(({ id }) => id === gap)) return
  venue.settings.set(checksSetting(gap), [...new Set([...checksOf(venue, gap), check])])
  venue.touch()
}

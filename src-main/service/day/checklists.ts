import { owesHandOver, stillInSession } from '#main/engine/clearing/hand-over.ts'
import { publicationWindow } from '#main/engine/clearing/publications.ts'
import { releasesOf } from '#main/engine/clearing/releases.ts'
import { distinct } from '#main/engine/duties/distinct.ts'
import { withAlertsGrouped } from '#main/engine/duties/grouping.ts'
import { openDuties } from '#main/engine/duties/reconcile.ts'
import { listedIn } from '#main/engine/state/lookup.ts'
import type { State } from '#main/engine/state/state.ts'
import { sessionDayOf } from '#main/engine/supervision/session-day.ts'
import { isTrading, otcWindowOn, plannedHours } from '#main/engine/venue/calendar.ts'
import type { DayOverview, DayTask, TaskSubject } from '#shared/api/day.ts'
import type { Duty, DutyKind } from '#shared/records/duties.ts'
import { namePart, publicationSubject, type Release, type ResultsPart } from '#shared/records/results.ts'
import type { Stamp } from '#shared/records/stamp.ts'
import type { SessionDay } from '#shared/records/supervision.ts'
import type { Day } from '#shared/records/venue.ts'
import { isCancelledDay } from '#shared/story/session-day.ts'
import { addDays, dateOf, startOfDay, type Instant } from '#shared/time.ts'
import { MARKETS } from '#shared/vocabulary.ts'

/** An OTC day's results turn public on the next session day, which is never further off than this. */
const EMBARGO_DAYS = 14

function statusOf(duty: Duty | null, stamp: Stamp | null): DayTask['status'] {
  if (duty?.status === 'open') return 'ready'
  if (stamp || duty?.status === 'done') return 'done'
  return duty?.status === 'missed' ? 'missed' : 'waiting'
}

/** The two checklists of a day: its fixed steps, each with its duty, and whatever else is owed. */
export function checklistsOf(state: State, day: Day): Pick<DayOverview, 'opening' | 'closing'> {
  const { date } = day
  const isToday = date === state.today
  const open = openDuties(state)
  const duties = [...state.records.duties.onDates(date), ...open]
  const dutyOf = (kind: DutyKind, subject: string): Duty | null =>
    duties.findLast((duty) => duty.kind === kind && duty.subject === subject) ?? null

  function task(
    subject: TaskSubject,
    duty: Duty | null,
    stamp: Stamp | null = null,
    readyAt: Instant | null = null,
  ): DayTask {
    const status = statusOf(duty, stamp)
    return {
      ...subject,
      status,
      readyAt,
      doneAt: status === 'done' ? (stamp?.at ?? duty?.closedAt ?? null) : null,
      stamp,
      duty,
    }
  }

  function figures(when: 'morning' | 'evening'): DayTask[] {
    const duty = dutyOf('get-figures', `${when} ${date}`)
    if (duty) return duty.status === 'dropped' ? [] : [task({ kind: 'figures', when }, duty)]
    if (when === 'evening' || !isToday || !isTrading(day.kinds.RPM) || listedIn(state, 'RPM').length === 0) return []
    // No duty asks for them this morning, but the chair still wants to see how old they are.
    const line = task({ kind: 'figures', when }, null)
    const { limits, holdings } = state.figuresAt
    const doneAt = limits === null || holdings === null ? null : Math.min(limits, holdings)
    return [{ ...line, status: doneAt === null ? 'ready' : 'done', doneAt }]
  }

  function session(sessionDay: SessionDay): DayTask {
    const { market } = sessionDay
    const line = task({ kind: 'session', market, isCancelled: isCancelledDay(sessionDay) }, null)
    if (!stillInSession(state, market, day)) return { ...line, status: 'done' }
    const running = listedIn(state, market).filter((each) => each.session && each.session.stage !== 'closed')
    return { ...line, readyAt: Math.max(...running.map((each) => plannedHours(state, each, date).end)) }
  }

  function publication(of: Day, part: ResultsPart): DayTask[] {
    const window = publicationWindow(state, of, part)
    if (!window) return []
    const [first, ...corrections] = releasesOf(state, of, part)
    const subject = publicationSubject(namePart(part), of.date)

    function lineOf(kind: 'publication' | 'correction', release: Release | undefined, duty: Duty | null): DayTask {
      const line = task({ kind, part, date: of.date, awaitsPage: release?.awaitsPage ?? false }, duty)
      // The duty lapses after two weeks, but the results can still be published.
      if (!release || release.awaitsPage) return { ...line, status: 'ready', doneAt: null }
      return { ...line, status: 'done', stamp: release.stamp, doneAt: release.postedAt ?? release.stamp.at }
    }

    const published = lineOf('publication', first, dutyOf('publish-results', subject))
    if (!first && (!window.ready || window.from > state.now))
      return [{ ...published, status: 'waiting', readyAt: window.from > state.now ? window.from : null }]
    const correcting = open.find((duty) => duty.kind === 'correct-results' && duty.subject === subject) ?? null
    return [
      published,
      ...corrections.map((release) => lineOf('correction', release, release.awaitsPage ? correcting : null)),
      ...(correcting && !correcting.values.awaits ? [lineOf('correction', undefined, correcting)] : []),
    ]
  }

  const turningPublic = state.records.days
    .onDates(addDays(date, -EMBARGO_DAYS), addDays(date, -1))
    .filter((earlier) => {
      const window = publicationWindow(state, earlier, 'otc-public')
      return window !== null && dateOf(window.from) === date
    })
  const opening = [...figures('morning'), ...turningPublic.flatMap((earlier) => publication(earlier, 'otc-public'))]
  const closing = [
    ...MARKETS.map((market) => sessionDayOf(state, market, date))
      .filter((one) => day.sessions.includes(one.market) || isCancelledDay(one))
      .map(session),
    ...(day.kinds.RPM === 'otc' && day.hasOtcResults
      ? [task({ kind: 'acceptance' }, dutyOf('accept-deals', date), day.accepted, otcWindowOn(state, date).to)]
      : []),
    ...day.sessions.flatMap((market) => publication(day, market)),
    ...publication(day, 'otc-parties'),
    ...MARKETS.filter((market) => day.handedOver[market] || owesHandOver(state, market, day)).map((market) =>
      task({ kind: 'hand-over', market }, dutyOf('hand-over', `${market} ${date}`), day.handedOver[market]),
    ),
    ...figures('evening'),
  ]

  const listed = new Set([...opening, ...closing].map(({ duty }) => duty?.number))
  const others = open.filter((duty) => !listed.has(duty.number) && (isToday || duty.date === date))
  for (const duty of withAlertsGrouped(others)) {
    const isCarriedOver = duty.openedAt <= startOfDay(date)
    const list = isCarriedOver ? opening : closing
    list.push(task({ kind: 'duty' }, distinct(state, duty, date)))
  }
  return { opening, closing }
}

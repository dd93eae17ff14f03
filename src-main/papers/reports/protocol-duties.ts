import { distinct } from '#main/engine/duties/distinct.ts'
import { WAITING_ON_OTHERS } from '#main/engine/duties/endings.ts'
import { withAlertsGrouped } from '#main/engine/duties/grouping.ts'
import type { State } from '#main/engine/state/state.ts'
import { addresseesOf } from '#shared/records/deliveries.ts'
import type { Duty } from '#shared/records/duties.ts'
import { tellDuty } from '#shared/story/index.ts'
import { TYPED_AT } from '#shared/story/stamps.ts'
import { m } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import { addDays, endOfDay, isInEarlierMinute, startOfDay, type Instant } from '#shared/time.ts'
import { column, table } from '../blocks.ts'
import type { Table, Text } from '../document.ts'
import { cited, together } from '../parts.ts'
import { WORDS } from '../words.ts'
import type { ProtocolDay } from './protocol-day.ts'
import { momentOn } from './protocol-tables.ts'

export const LATE_DUTY_WORDS = {
  late: m('Duties done late or not done', 'Obowiązki wykonane po terminie lub niewykonane'),
  noneLate: m('None was late.', 'Żadnego terminu nie przekroczono.'),
  duty: m('Duty', 'Obowiązek'),
  due: m('Due', 'Termin'),
  done: m('Done', 'Wykonano'),
  notDone: m('not done', 'nie wykonano'),
}

/** How far back a duty that is still owed may have been opened. */
export const DUTY_DAYS = 366

/** A duty as it stood at the end of the day. `doneAt` is when it was done, and `closedAt` when that was typed. */
type DutyAtDayEnd = Duty & { doneAt: Instant | null }

/** A notice's duty is done as its last recipient is told, which may have been typed later. */
export function lastDeliveryFor(state: State, { kind, subject }: Duty): Instant | undefined {
  const recipients = kind === 'deliver-notice' ? state.records.notices.find(subject)?.recipients : undefined
  const deliveries = recipients?.flatMap(addresseesOf).flatMap(({ delivery }) => delivery?.deliveredAt ?? []) ?? []
  return deliveries.length > 0 ? Math.max(...deliveries) : undefined
}

function dutyAtDayEnd({ state, date, owed, takenAt }: ProtocolDay, duty: Duty): DutyAtDayEnd {
  const then = { ...duty, ...owed.get(duty.number) }
  if (duty.closedAt === null || duty.closedAt > endOfDay(date))
    return { ...then, status: 'open', closedAt: null, closedBy: null, doneAt: null }
  if (duty.status !== 'done') return { ...then, doneAt: null }
  const doneAt = lastDeliveryFor(state, duty) ?? takenAt.get(duty.number) ?? duty.closedAt
  return { ...then, doneAt }
}

/** The duties that were overdue at some time of the day. */
export function lateDuties(day: ProtocolDay): DutyAtDayEnd[] {
  const { state, date, until } = day
  const late = state.records.duties
    .onDates(addDays(date, -DUTY_DAYS), date)
    .filter(({ kind, closedAt }) => !WAITING_ON_OTHERS.has(kind) && (closedAt ?? Infinity) > startOfDay(date))
    .map((duty) => dutyAtDayEnd(day, duty))
    .filter(
      ({ status, dueAt, doneAt }) =>
        status === 'missed' || (status !== 'dropped' && (dueAt ?? Infinity) < (doneAt ?? until)),
    )
  return [...Map.groupBy(late, ({ status }) => status).values()]
    .flatMap(withAlertsGrouped)
    .toSorted((a, b) => a.number - b.number)
}

export const dutyTitle = ({ state, date }: ProtocolDay, duty: Duty): Text => tellDuty(distinct(state, duty, date)).title

export function lateDutyTable(day: ProtocolDay, late: DutyAtDayEnd[]): Table {
  function done({ doneAt, closedAt, closedBy }: DutyAtDayEnd): Text {
    if (doneAt === null || closedAt === null) return LATE_DUTY_WORDS.notDone
    const typed = isInEarlierMinute(doneAt, closedAt) && sentence(TYPED_AT, { at: { time: closedAt } })
    return together([together([momentOn(day.date, doneAt), typed], ' '), closedBy])
  }
  return table(
    late,
    [
      column(LATE_DUTY_WORDS.duty, (duty) => dutyTitle(day, duty)),
      column(WORDS.basis, (duty) => {
        const { rule, rulebook, values } = distinct(day.state, duty, day.date)
        return cited(rule, rulebook, values.basis)
      }),
      // A bare 00:00 could be read as the day's end.
      column(LATE_DUTY_WORDS.due, ({ dueAt }) =>
        dueAt === startOfDay(day.date) ? { dateTime: dueAt } : momentOn(day.date, dueAt),
      ),
      column(LATE_DUTY_WORDS.done, done),
    ],
    { title: LATE_DUTY_WORDS.late, empty: LATE_DUTY_WORDS.noneLate },
  )
}

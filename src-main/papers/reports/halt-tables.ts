import type { State } from '#main/engine/state/state.ts'
import type { Reasoned, Stamp } from '#shared/records/stamp.ts'
import type { SessionDay, Suspension } from '#shared/records/supervision.ts'
import { haltRulebook } from '#shared/rulebooks/index.ts'
import { basisOf } from '#shared/rules/bases.ts'
import { AFTER_DOWNTIME } from '#shared/story/halts.ts'
import { tellDayRestriction, tellSessionChange } from '#shared/story/session-day.ts'
import { m, type Sentence } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import { dateOf, endOfDay, startOfDay, type IsoDate } from '#shared/time.ts'
import { column, table } from '../blocks.ts'
import type { Table, Text } from '../document.ts'
import { cited, stamped, together } from '../parts.ts'
import { WORDS } from '../words.ts'
import { momentOn } from './protocol-tables.ts'

const TEXT = {
  suspensions: m('Suspensions', 'Zawieszenia obrotu'),
  since: m('From', 'Od'),
  until: m('To', 'Do'),
  instruments: m('Instruments', 'Instrumenty'),
  decision: m('Decided', 'Decyzja'),
  ending: m('How it ended', 'Zakończenie'),
  extended: m('extended, expected to end at {until}: {stamp}', 'przedłużone, przewidywane wznowienie {until}: {stamp}'),
  released: m('released: {stamp}', 'ustanie przyczyn: {stamp}'),
  lifted: m('lifted: {stamp}', 'uchylenie: {stamp}'),
  retracted: m('entered in error: {reason}', 'wpis omyłkowy: {reason}'),
  corrected: m('Correction of {at}: entered in error: {reason}', 'Poprawka z {at}: wpis omyłkowy: {reason}'),
  sessions: m('Changed sessions and restrictions', 'Zmiany sesji i ograniczenia obrotu'),
  what: m('What was decided', 'Treść decyzji'),
}

const liftedBy = (stamp: Stamp): Sentence => sentence(TEXT.lifted, { stamp: stamped(stamp) ?? '' })

export const groundOf = ({ ground, imposed, market, afterDowntime }: Suspension): Text => {
  const place = cited(afterDowntime ? 'LIVE-2' : 'HALT-1', haltRulebook(market), basisOf(ground, imposed.by))
  return together([together([{ term: `ground.${ground}` }, ' (', place, ')'], ''), imposed.reason], ': ')
}

/** Those in force at any time of the day, as they stood at its end; only a marked correction comes from later (COR-4). */
export function suspensionTable(state: State, date: IsoDate): Table {
  const dayEnd = endOfDay(date)
  const hasEnded = ({ endedAt, status }: Suspension): boolean =>
    endedAt !== null && (endedAt < dayEnd || (endedAt === dayEnd && status === 'lapsed'))

  const decisionsOn = ({ imposed, afterDowntime, extensions = [], released }: Suspension): Text =>
    together(
      [
        afterDowntime ? sentence(AFTER_DOWNTIME) : stamped(imposed),
        ...extensions
          .filter(({ at }) => at < dayEnd)
          .map((one) => sentence(TEXT.extended, { until: { dateTime: one.until }, stamp: stamped(one) ?? '' })),
        released && released.at < dayEnd && sentence(TEXT.released, { stamp: stamped(released) ?? '' }),
      ],
      ';\n',
    )

  function endingOf(suspension: Suspension): Text {
    const { retractedFor: reason, lifted, voided, status } = suspension
    const isOver = hasEnded(suspension)
    if (reason !== null && isOver && !voided) return sentence(TEXT.retracted, { reason })
    const marked = voided ?? lifted
    return together(
      [
        isOver && lifted ? liftedBy(lifted) : { term: `suspension.${isOver ? status : 'active'}` },
        reason !== null && marked && sentence(TEXT.corrected, { at: { dateTime: marked.at }, reason }),
      ],
      '.\n',
    )
  }

  const inForce = state.records.suspensions
    .onDates('1970-01-01', state.today)
    .filter(
      ({ since, endedAt, imposed }) =>
        since < dayEnd && (endedAt === null || endedAt > startOfDay(date) || dateOf(imposed.at) === date),
    )
  return table(
    inForce,
    [
      column(TEXT.since, ({ since }) => momentOn(date, since)),
      column(TEXT.until, (suspension) => (hasEnded(suspension) ? momentOn(date, suspension.endedAt) : null)),
      column(TEXT.instruments, ({ instruments }) => instruments.join(', ')),
      column(WORDS.reason, groundOf),
      column(TEXT.decision, decisionsOn),
      column(TEXT.ending, endingOf),
    ],
    { title: TEXT.suspensions },
  )
}

interface DecisionRow {
  day: SessionDay
  what: Sentence
  stamp: Reasoned
  lifted?: Stamp | null
}

/** What the Board did to these days. With `dated`, each row names its date. */
export function sessionTable(days: readonly SessionDay[], dated = false): Table {
  const rows = days.flatMap((day): DecisionRow[] => [
    ...day.changes.map((change) => ({ day, what: tellSessionChange(change), stamp: change.stamp })),
    ...day.restrictions.map((one) => ({
      day,
      what: tellDayRestriction(one, day.date),
      stamp: one.imposed,
      lifted: one.lifted,
    })),
  ])
  return table(
    rows,
    [
      ...(dated ? [column<DecisionRow>(WORDS.date, ({ day }) => ({ date: day.date }))] : []),
      column(WORDS.market, ({ day }) => day.market),
      column(TEXT.what, ({ what }) => what),
      column(WORDS.reason, ({ stamp }) => stamp.reason),
      column(TEXT.decision, ({ stamp, lifted }) => together([stamped(stamp), lifted && liftedBy(lifted)], ';\n')),
    ],
    { title: TEXT.sessions },
  )
}

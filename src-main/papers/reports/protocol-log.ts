import { paragraphOf, noticeAsOf } from '#shared/records/deliveries.ts'
import type { Notice } from '#shared/records/notices.ts'
import { TYPED_AT } from '#shared/story/stamps.ts'
import { LOG, LOG_KIND_NAMES, STRUCK_OUT } from '#shared/text/log.ts'
import { m } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import { endOfDay, isInEarlierMinute } from '#shared/time.ts'
import { column, table } from '../blocks.ts'
import type { Table } from '../document.ts'
import { together } from '../parts.ts'
import { WORDS } from '../words.ts'
import { ifRecordedByDayEnd, type ProtocolDay } from './protocol-day.ts'
import { momentOn } from './protocol-tables.ts'

const TEXT = {
  text: m('Text', 'Treść'),
  writer: m('Written by', 'Zapisał(a)'),
  ownWords: m('The chair’s own words in notices', 'Własne słowa przewodniczącego w powiadomieniach'),
}

export function logTable(day: ProtocolDay): Table | false {
  const { state, date } = day
  const entries = state.records.log.onDates(date).toSorted((a, b) => a.happenedAt - b.happenedAt)
  return (
    entries.length > 0 &&
    table(
      entries,
      [
        column(WORDS.number, ({ number }) => ({ serial: number })),
        column(WORDS.time, ({ happenedAt, written: { at } }) =>
          together(
            [momentOn(date, happenedAt), isInEarlierMinute(happenedAt, at) && sentence(TYPED_AT, { at: { time: at } })],
            ' ',
          ),
        ),
        column(WORDS.kind, ({ kind, member }) => together([sentence(LOG_KIND_NAMES[kind]), member])),
        column(TEXT.text, ({ text, voided }) =>
          together(
            [text, voided && ifRecordedByDayEnd(day, voided) && sentence(STRUCK_OUT, { reason: voided.reason })],
            '\n',
          ),
        ),
        column(TEXT.writer, ({ written }) => written.typedBy),
      ],
      { title: LOG },
    )
  )
}

/** The day's announcements, and the paragraphs that were added to its notices. */
export function ownWordsTable({ state, date }: ProtocolDay): Table | false {
  const wordsOf = (notice: Notice): string[] =>
    [
      notice.facts.kind === 'announcement' ? notice.facts.text : '',
      paragraphOf(noticeAsOf(notice, endOfDay(date))),
    ].filter(Boolean)
  const notices = state.records.notices.onDates(date).filter((notice) => wordsOf(notice).length > 0)
  return (
    notices.length > 0 &&
    table(
      notices,
      [
        column(WORDS.number, ({ number }) => ({ serial: number })),
        column(TEXT.text, (notice) => wordsOf(notice).join('\n')),
      ],
      { title: TEXT.ownWords },
    )
  )
}

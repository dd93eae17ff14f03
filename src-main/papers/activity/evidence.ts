import { isPattern, sightingsOf, type Alert } from '#shared/records/surveillance.ts'
import { tellFinding } from '#shared/story/events/surveillance.ts'
import { evidenceOf } from '#shared/story/evidence.ts'
import type { UnitOf } from '#shared/story/teller.ts'
import { ACTIVITY_WORDS } from '#shared/text/activity.ts'
import { m } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import { dateOf } from '#shared/time.ts'
import { column, paragraph, table } from '../blocks.ts'
import type { Block } from '../document.ts'
import type { Params } from '../paper.ts'
import { money } from '../parts.ts'
import { WORDS } from '../words.ts'

/** A runaway program repeats a pattern hundreds of times, each with its own trades. */
const MOST_WITH_EVIDENCE = 10

const TEXT = {
  first: m(
    'Evidence is printed for the first {most} times that alert {number} was seen; the desk and the journal have the others.',
    'Dowody wydrukowano dla pierwszych {most} wystąpień alertu {number}; pozostałe są w programie i w dzienniku.',
  ),
  each: m('Alert {number}: each time that it was seen', 'Alert {number}: poszczególne wystąpienia'),
  evidence: m('Alert {number}: the evidence of {at}', 'Alert {number}: dowody z {at}'),
  what: m('Trade or order', 'Transakcja lub zlecenie'),
  unnamed: m(
    'Alert {number} was seen {count, plural, one {once more} other {# times more}} in this period; the journal has them all.',
    'Pozostałe wystąpienia alertu {number} w tym okresie ({count}) są w dzienniku.',
  ),
}

/** HALT-9: what an alert saw in the period, and the trades and orders of each pattern. */
export function alertDetails(alert: Alert & { sightings: number }, { date, to }: Params, unitOf: UnitOf): Block[] {
  const number = String(alert.number)
  const seen = sightingsOf(alert).filter(({ at }) => dateOf(at) >= date && dateOf(at) <= to)
  const unnamed = alert.sightings - seen.length
  const each = table(
    seen,
    [
      column(WORDS.dateTime, ({ at }) => ({ dateTime: at })),
      column(ACTIVITY_WORDS.finding, ({ finding }) => tellFinding({ ...alert, finding }, unitOf)),
    ],
    { title: sentence(TEXT.each, { number }), only: 'pages' },
  )
  const evidence = seen
    .slice(0, MOST_WITH_EVIDENCE)
    .flatMap(({ at: seenAt, finding }) =>
      isPattern(finding)
        ? table(
            evidenceOf(finding),
            [
              column(WORDS.dateTime, ({ at }) => ({ dateTime: at })),
              column(TEXT.what, ({ what }) => what),
              column(WORDS.price, ({ price }) => money(price)),
              column(WORDS.quantity, ({ quantity }) => quantity),
            ],
            { title: sentence(TEXT.evidence, { number, at: { dateTime: seenAt } }), only: 'pages' },
          )
        : [],
    )
  return [
    ...(alert.repeats > 0 && seen.length > 0 ? [each] : []),
    ...(unnamed > 0 ? [paragraph(sentence(TEXT.unnamed, { number, count: unnamed }), 'small')] : []),
    ...evidence,
    ...(evidence.length > 0 && seen.length > MOST_WITH_EVIDENCE
      ? [paragraph(sentence(TEXT.first, { number, most: MOST_WITH_EVIDENCE }), 'small')]
      : []),
  ]
}

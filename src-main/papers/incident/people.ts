import { resolutionPlace } from '#shared/records/decisions.ts'
import { addresseesOf, type Addressee } from '#shared/records/deliveries.ts'
import type { Recipient } from '#shared/records/notices.ts'
import type { Stamp } from '#shared/records/stamp.ts'
import { tellCountersignature } from '#shared/story/decisions.ts'
import { tellNotice } from '#shared/story/index.ts'
import { TYPED_AT, whenTaken, whoDecided } from '#shared/story/stamps.ts'
import { DECISION_WORDS } from '#shared/text/decisions.ts'
import { m, type Message } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import { dateOf, isInEarlierMinute, MINUTE, SECOND } from '#shared/time.ts'
import { column, table } from '../blocks.ts'
import type { Cell, Table } from '../document.ts'
import { recipientName, together, undelivered } from '../parts.ts'
import { momentOn } from '../reports/protocol-tables.ts'
import { WORDS } from '../words.ts'
import type { IncidentRecord } from './record.ts'

const TEXT = {
  decided: m('Who decided', 'Kto podjął decyzje'),
  nobody: m(
    'Nobody has decided anything: Parkiet recorded it by itself.',
    'Nikt nie podejmował decyzji: Parkiet odnotował zdarzenie samoczynnie.',
  ),
  told: m('Who was told', 'Kogo powiadomiono'),
  nobodyTold: m('No notice or announcement is on record.', 'Nie odnotowano żadnego powiadomienia ani komunikatu.'),
  notice: m('Who was told: notice {number}, {subject}', 'Kogo powiadomiono: nr {number}, {subject}'),
  registered: m('(decision {number})', '(decyzja nr {number})'),
  many: m('{count} members: {codes}', '{count, plural, few {# członkowie} other {# członków}} giełdy: {codes}'),
  how: m('How', 'Sposób'),
  when: m('When', 'Kiedy'),
  atTerminal: m('at a terminal', 'w terminalu'),
  recordedBy: m('Recorded by', 'Wpis'),
}

const STEPS = {
  imposed: m('Suspension', 'Zawieszenie'),
  extended: m('Extension', 'Przedłużenie'),
  released: m('The clearing house’s release', 'Informacja Izby o ustaniu przyczyn'),
  lifted: m('Resumption', 'Wznowienie'),
  inError: m('Marked as entered in error', 'Oznaczenie jako pomyłki'),
  declared: m('Outage declared', 'Ogłoszenie awarii'),
  corrected: m('Correction', 'Poprawka'),
}

type Step = [what: Message, stamp: Stamp | null | undefined, id?: string]

export function deciderTable({ state, incident: { outage }, suspensions, decisions }: IncidentRecord): Table {
  const steps: Step[] = [
    [STEPS.declared, outage?.declared],
    ...(outage?.corrections ?? []).map((stamp): Step => [STEPS.corrected, stamp]),
    [STEPS.inError, outage?.voided],
    ...suspensions.flatMap(
      ({ id, imposed, afterDowntime, extensions = [], released, lifted, voided, retractedFor }): Step[] => [
        [STEPS.imposed, afterDowntime ? null : imposed, id],
        ...extensions.map((stamp): Step => [STEPS.extended, stamp, id]),
        [STEPS.released, released, id],
        [retractedFor === null || voided ? STEPS.lifted : STEPS.inError, lifted, id],
        [STEPS.inError, voided, id],
      ],
    ),
  ]
  const scans = state.records.scans.onDates(dateOf(suspensions[0]?.since ?? outage?.since ?? state.now), state.today)
  const rows = steps
    .flatMap(([what, stamp, id]) => {
      if (!stamp) return []
      const decision = decisions.find(
        (one) => one.stamp.at === stamp.at && one.stamp.by === stamp.by && one.stamp.ref === stamp.ref,
      )
      return {
        what: together([what, id, decision && sentence(TEXT.registered, { number: String(decision.number) })], ' '),
        stamp,
        decision,
        place: decision && resolutionPlace(decision),
      }
    })
    .toSorted((a, b) => a.stamp.at - b.stamp.at)
  return table(
    rows,
    [
      column(DECISION_WORDS.decision, ({ what }) => what),
      column(TEXT.when, ({ stamp }) => whenTaken(stamp)),
      column(DECISION_WORDS.decidedBy, ({ stamp }) => whoDecided(stamp)),
      column(
        DECISION_WORDS.resolution,
        ({ place }) => scans.findLast(({ thing, id }) => thing === place?.thing && id === place.id)?.name ?? '',
      ),
      column(DECISION_WORDS.countersignature, ({ decision }) =>
        decision?.needsCountersigning ? tellCountersignature(decision) : '',
      ),
    ],
    { title: TEXT.decided, empty: TEXT.nobody },
  )
}

/** Of members who were told alike, so many get a line each; more share one, by their codes. */
const MOST_NAMED = 5

type Line = Addressee & { codes?: string[] }

function linesOf(recipient: Recipient): Line[] {
  const alike = Map.groupBy(addresseesOf(recipient), ({ delivery }) => {
    if (!delivery) return ''
    const { via, atTerminal, deliveredAt, at, typedBy } = delivery
    return JSON.stringify([via, Math.floor(deliveredAt / SECOND), atTerminal ?? [Math.floor(at / MINUTE), typedBy]])
  })
  return [...alike.values()].flatMap((group): Line[] => {
    const [first] = group
    return first && group.length > MOST_NAMED
      ? [{ ...first, codes: group.flatMap(({ member }) => member ?? []) }]
      : group
  })
}

/** HALT-8: a table for each notice, which accounts for each member. */
export function deliveryTables({ state, incident, notices }: IncidentRecord): Table[] {
  const date = dateOf(incident.since)
  function when({ delivery }: Addressee): Cell {
    if (!delivery) return ''
    const { deliveredAt, at } = delivery
    const typed =
      isInEarlierMinute(deliveredAt, at) &&
      sentence(TYPED_AT, { at: dateOf(at) === date ? { time: at } : { dateTime: at } })
    return together([momentOn(date, deliveredAt), typed], ' ')
  }
  const how = ({ delivery, status }: Addressee): Cell =>
    delivery ? (delivery.atTerminal ? TEXT.atTerminal : { term: `channel.${delivery.via}` }) : undelivered(status)
  if (notices.length === 0) return [table([], [], { title: TEXT.told, empty: TEXT.nobodyTold })]
  return notices.map((notice) =>
    table(
      notice.recipients.flatMap(linesOf),
      [
        column(WORDS.addressee, ({ codes, ...addressee }) =>
          codes
            ? sentence(TEXT.many, { count: codes.length, codes: codes.join(', ') })
            : recipientName(state, addressee),
        ),
        column(TEXT.how, how),
        column(TEXT.when, when),
        column(TEXT.recordedBy, ({ delivery }) => (delivery?.atTerminal ? '' : (delivery?.typedBy ?? ''))),
      ],
      {
        title: sentence(TEXT.notice, {
          number: String(notice.number),
          subject: tellNotice({ ...notice, ends: [] }).subject,
        }),
      },
    ),
  )
}

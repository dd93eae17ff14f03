import { findIncident, incidentsFrom, type Incident } from '#main/engine/decisions/incidents.ts'
import type { State } from '#main/engine/state/state.ts'
import type { VenueEvent } from '#shared/events/index.ts'
import { INCIDENT_KINDS, incidentKey } from '#shared/records/incidents.ts'
import { tellEvent, unitsOf } from '#shared/story/index.ts'
import { TYPED_AT } from '#shared/story/stamps.ts'
import { DECISION_WORDS, INCIDENT_NAMES } from '#shared/text/decisions.ts'
import { m, type Sentence } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import { addDays, dateOf, HOUR, isInEarlierMinute, MINUTE, SECOND, shownSpan, type Instant } from '#shared/time.ts'
import { column, facts, field, fields, heading, paragraph, signatures, table } from '../blocks.ts'
import type { Block, Text } from '../document.ts'
import { officeMailbox } from '../mailboxes.ts'
import type { Paper } from '../paper.ts'
import { together, unknownThing } from '../parts.ts'
import { groundOf } from '../reports/halt-tables.ts'
import { momentOn } from '../reports/protocol-tables.ts'
import { WORDS } from '../words.ts'
import { faxTable, fixingTable, lateDutyTable, orderTable } from './effects.ts'
import { deciderTable, deliveryTables } from './people.ts'
import { LEAD_IN_MINUTES, readIncident, type IncidentRecord } from './record.ts'

const TEXT = {
  about: m(
    'A suspension, an outage or downtime: its timeline, who decided, who was told, what it affected, its cause and remedy. To sign and send to KNF.',
    'Zawieszenie, awaria lub przerwa w działaniu: przebieg, decyzje, powiadomienia, skutki, przyczyna i środki zaradcze. Do podpisu i wysłania do KNF.',
  ),
  incident: m('Incident', 'Incydent'),
  lasts: m(
    'The incident still lasts. This report shows it as of {now}.',
    'Incydent nadal trwa. Raport przedstawia stan na {now}.',
  ),
  inError: m('This was entered in error: “{reason}”.', 'Ten wpis był omyłkowy: „{reason}”.'),
  since: m('Began', 'Początek'),
  until: m('Ended', 'Koniec'),
  lasted: m('Lasted', 'Czas trwania'),
  span: m(
    '{hours, plural, =0 {} other {# h }}{minutes} min{seconds, plural, =0 {} other { # s}}',
    '{hours, plural, =0 {} other {# godz. }}{minutes} min{seconds, plural, =0 {} other { # s}}',
  ),
  back: m('Parkiet ran again from', 'Parkiet znów działał od'),
  suspended: m('Suspended on the {market}', 'Zawieszone na {market}'),
  reason: m('Reason given at the time', 'Pierwotnie podany powód'),
  ground: m('Ground', 'Podstawa zawieszenia'),
  timeline: m('Timeline', 'Przebieg'),
  event: m('Event', 'Zdarzenie'),
  sources: m(
    'The timeline has the chair’s log and requests for decisions from {minutes} minutes before the incident. The report rests on the journal up to entry {number}, whose SHA-256 is {hash}.',
    'Przebieg obejmuje notatki przewodniczącego i wnioski o decyzje od {minutes} minut przed incydentem. Raport sporządzono na podstawie dziennika do wpisu nr {number} o skrócie SHA-256 {hash}.',
  ),
  forBoard: m('For the Board', 'Za Zarząd Giełdy'),
  body: m(
    'We enclose our report on this incident: {incident}.',
    'W załączeniu przesyłamy raport z incydentu: {incident}.',
  ),
}

const DAYS_OFFERED = 366

/** `outage:2`; an id alone is looked for among the kinds in turn. */
function incidentNamed(state: State, key = ''): Incident {
  const named = INCIDENT_KINDS.find((kind) => key.startsWith(`${kind}:`))
  const found = named
    ? findIncident(state, named, key.slice(named.length + 1))
    : INCIDENT_KINDS.map((kind) => findIncident(state, kind, key)).find(Boolean)
  if (!found) throw unknownThing('thing.incident', key)
  return found
}

const nameOf = ({ kind, id, since }: Incident): Sentence =>
  together([together([INCIDENT_NAMES[kind], id], ' '), { dateTime: since }])

const tellSpan = (span: number): Sentence =>
  sentence(TEXT.span, {
    hours: Math.floor(span / HOUR),
    minutes: Math.floor((span % HOUR) / MINUTE),
    seconds: Math.floor((span % MINUTE) / SECOND),
  })

function summary({ incident: { since, until, reason, suspensions, downtime, kind } }: IncidentRecord): Block {
  const [first] = suspensions
  return facts(
    [TEXT.since, { dateTime: since }],
    downtime && [TEXT.back, { dateTime: downtime.until }],
    until !== null && [TEXT.until, { dateTime: until }],
    until !== null && [TEXT.lasted, tellSpan(shownSpan(since, until))],
    ...suspensions.map(({ market, instruments }): [Text, Text] => [
      sentence(TEXT.suspended, { market }),
      instruments.join(', '),
    ]),
    kind === 'suspension' && first ? [TEXT.ground, groundOf(first)] : reason !== '' && [TEXT.reason, reason],
  )
}

/** What the chair has not written is left to be written by hand. */
function account({ state, incident }: IncidentRecord): Block[] {
  const explanation = state.records.explanations.find(incidentKey(incident))
  return (['rootCause', 'remedy'] as const).flatMap((part) => {
    const text = explanation?.[part]
    if (!text) return [fields([field(DECISION_WORDS[part], null, { lines: 4 })])]
    return [heading(DECISION_WORDS[part]), ...text.split(/\n\s*\n/).map((one) => paragraph(one))]
  })
}

/** A log entry stands where it happened, and downtime and an outage where they began. */
function happenedAt(event: VenueEvent): Instant {
  if (event.type === 'log.written') return event.entry.happenedAt
  if (event.type === 'outage.declared') return event.outage.since
  if (event.type === 'downtime.recorded') return event.downtime.since
  return event.type === 'outage.ended' ? (event.until ?? event.at) : event.at
}

/** COR-4: an outage may be declared, or ended, as of an earlier time. */
const enteredLate = (event: VenueEvent): Sentence | false =>
  event.type.startsWith('outage.') &&
  isInEarlierMinute(happenedAt(event), event.at) &&
  sentence(TYPED_AT, { at: { dateTime: event.at } })

function timelineTable({ state, incident, timeline }: IncidentRecord): Block {
  const unitOf = unitsOf(state.instruments.values().map(({ listing }) => listing))
  const inOrder = timeline.toSorted((a, b) => happenedAt(a) - happenedAt(b))
  const atOnce = Map.groupBy(inOrder, (event, index) =>
    event.type === 'phase.changed' ? `${event.at} ${event.phase}` : index,
  )
  const rows = [...atOnce.values()].flatMap(([event, ...alike]) => {
    if (!event) return []
    if (event.type !== 'phase.changed') return event
    const codes = [event, ...alike].flatMap((one) => (one.type === 'phase.changed' ? one.instrument : []))
    return { ...event, instrument: codes.join(', ') }
  })
  return table(
    rows,
    [
      column(WORDS.time, (event) => momentOn(dateOf(incident.since), happenedAt(event))),
      column(TEXT.event, (event) => together([tellEvent(event, unitOf), enteredLate(event)], ' ')),
    ],
    { title: TEXT.timeline },
  )
}

export const incidentReport: Paper = {
  name: 'incident-report',
  title: DECISION_WORDS.report,
  about: TEXT.about,
  group: 'supervision',
  formats: ['pdf', 'eml'],
  picks: {
    id: {
      label: TEXT.incident,
      choices: (state) =>
        incidentsFrom(state, addDays(state.today, -DAYS_OFFERED)).map((incident) => ({
          value: incidentKey(incident),
          label: nameOf(incident),
        })),
    },
  },

  async build(source, { id }) {
    const incident = incidentNamed(source.state, id)
    const record = await readIncident(source, incident)
    const { suspensions, lastEntry, now } = record
    const slip = incident.outage?.voided?.reason ?? incident.suspensions[0]?.retractedFor
    const sources = { minutes: LEAD_IN_MINUTES, number: String(lastEntry.seq), hash: lastEntry.hash }
    return {
      subtitle: nameOf(incident),
      blocks: [
        slip
          ? paragraph(sentence(TEXT.inError, { reason: slip }), 'strong')
          : incident.until === null && paragraph(sentence(TEXT.lasts, { now: { dateTime: now } }), 'strong'),
        summary(record),
        ...account(record),
        timelineTable(record),
        deciderTable(record),
        ...deliveryTables(record),
        suspensions.length > 0 && orderTable(record),
        suspensions.length > 0 && fixingTable(record),
        incident.kind !== 'suspension' && faxTable(record),
        lateDutyTable(record),
        paragraph(sentence(TEXT.sources, sources), 'small'),
        signatures({ label: WORDS.chair }, { label: TEXT.forBoard }),
      ],
    }
  },

  mail(state, { id }) {
    const incident = nameOf(incidentNamed(state, id))
    return {
      to: [officeMailbox(state, 'knf')],
      subject: together([DECISION_WORDS.report, incident], ': '),
      body: sentence(TEXT.body, { incident }),
    }
  },
}

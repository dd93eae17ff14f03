import { WAITING_ON_OTHERS } from '#main/engine/duties/endings.ts'
import { distinct } from '#main/engine/duties/distinct.ts'
import type { EventOf } from '#shared/events/index.ts'
import type { Duty } from '#shared/records/duties.ts'
import { whyRemoved } from '#shared/records/otc.ts'
import { tellDuty } from '#shared/story/index.ts'
import { m } from '#shared/text/message.ts'
import { addDays, dateOf, type Instant } from '#shared/time.ts'
import { column, summed, table } from '../blocks.ts'
import type { Table } from '../document.ts'
import { cited, memberName, money, together } from '../parts.ts'
import { DUTY_DAYS, lastDeliveryFor, LATE_DUTY_WORDS } from '../reports/protocol-duties.ts'
import { momentOn } from '../reports/protocol-tables.ts'
import { WORDS } from '../words.ts'
import type { IncidentRecord } from './record.ts'

const TEXT = {
  orders: m('Orders affected', 'Wpływ na zlecenia'),
  noOrders: m(
    'No order stood, ended or was refused meanwhile.',
    'W tym czasie żadne zlecenie nie oczekiwało, nie wygasło ani nie zostało odrzucone.',
  ),
  resting: m('Standing at the start', 'Oczekujące na początku'),
  cancelled: m('Cancelled', 'Anulowane'),
  lost: m('Expired or removed', 'Wygasłe lub usunięte'),
  refused: m('Refused', 'Odrzucone'),
  fixings: m('Fixings affected', 'Wpływ na kursy jednolite'),
  noFixings: m('No fixing was put off.', 'Żadnego kursu jednolitego nie odroczono.'),
  putOff: m('Put off at', 'Odroczono o'),
  held: m('Held at', 'Określono o'),
  notHeld: m('not held', 'nie określono'),
  faxes: m('Deals reported by fax', 'Transakcje zgłoszone faksem'),
  noFaxes: m('No form came by fax.', 'Faksem nie wpłynął żaden formularz.'),
  deal: m('Deal', 'Transakcja'),
  form: m('Form', 'Formularz'),
  received: m('Received', 'Wpłynął'),
}

export const orderTable = ({ state, orders }: IncidentRecord): Table =>
  table(
    orders.lines,
    [
      column(WORDS.instrument, ({ instrument }) => instrument),
      column(WORDS.member, ({ member }) => memberName(state, member)),
      summed(TEXT.resting, ({ resting }) => resting),
      summed(TEXT.cancelled, ({ cancelled }) => cancelled),
      summed(TEXT.lost, ({ lost }) => lost),
      summed(TEXT.refused, ({ refused }) => refused),
    ],
    { title: TEXT.orders, empty: TEXT.noOrders },
  )

export function fixingTable({ incident, timeline }: IncidentRecord): Table {
  const date = dateOf(incident.since)
  const rows: { instrument: string; at: Instant; held?: EventOf<'auction.held'> }[] = []
  for (const event of timeline) {
    if (event.type !== 'fixing.deferred' && event.type !== 'auction.held') continue
    const waiting = rows.find(
      ({ instrument, at, held }) => instrument === event.instrument && !held && dateOf(at) === dateOf(event.at),
    )
    if (event.type === 'fixing.deferred' && !waiting) rows.push({ instrument: event.instrument, at: event.at })
    if (event.type === 'auction.held' && waiting) waiting.held = event
  }
  return table(
    rows,
    [
      column(WORDS.instrument, ({ instrument }) => instrument),
      column(TEXT.putOff, ({ at }) => momentOn(date, at)),
      column(TEXT.held, ({ held }) => (held ? momentOn(date, held.at) : TEXT.notHeld)),
      column(WORDS.price, ({ held }) => money(held?.auction?.price)),
      column(WORDS.quantity, ({ held }) => held?.auction?.volume ?? null),
    ],
    { title: TEXT.fixings, empty: TEXT.noFixings },
  )
}

export function faxTable({ state, incident: { since }, until }: IncidentRecord): Table {
  const rows = state.records.deals
    .onDates(dateOf(since), dateOf(until))
    .flatMap((deal) => deal.forms.map((form) => ({ deal, form })))
    .filter(({ form: { voided, receivedAt } }) => !voided && receivedAt >= since && receivedAt <= until)
  return table(
    rows,
    [
      column(TEXT.received, ({ form }) => momentOn(dateOf(since), form.receivedAt)),
      column(TEXT.deal, ({ deal }) => deal.id),
      column(TEXT.form, ({ form }) => ({ term: `form.${form.form}` })),
      column(WORDS.instrument, ({ form }) => form.instrument),
      column(WORDS.rights, ({ form }) => form.quantity),
      column(WORDS.status, ({ deal }) => {
        const why = whyRemoved(deal)
        return together([{ term: `deal.${deal.status}` }, why && { term: why }], ': ')
      }),
    ],
    { title: TEXT.faxes, empty: TEXT.noFaxes },
  )
}

/** The incident's own duties, and any other that fell due while it lasted. */
export function lateDutyTable({
  state,
  incident: { since, outage },
  suspensions,
  notices,
  until,
  now,
}: IncidentRecord): Table {
  const date = dateOf(since)
  const noticeOf = ({ kind, subject }: Duty): IncidentRecord['notices'][number] | undefined =>
    kind === 'deliver-notice' ? notices.find(({ number }) => String(number) === subject) : undefined
  function isConcerned(duty: Duty): boolean {
    const { kind, subject, dueAt } = duty
    if (noticeOf(duty) || (dueAt !== null && dueAt >= since && dueAt <= until)) return true
    if (kind === 'end-outage') return subject === String(outage?.number)
    return (kind === 'resume-trading' || kind === 'extend-suspension') && suspensions.some(({ id }) => id === subject)
  }
  const rows = state.records.duties
    .onDates(addDays(date, -DUTY_DAYS), state.today)
    .filter((duty) => !WAITING_ON_OTHERS.has(duty.kind) && duty.status !== 'dropped' && isConcerned(duty))
    .map((duty) => ({
      ...distinct(state, duty, date),
      doneAt: duty.status === 'done' ? (lastDeliveryFor(state, duty) ?? duty.closedAt) : null,
    }))
    .filter(({ status, dueAt, doneAt }) => status === 'missed' || (dueAt ?? Infinity) < (doneAt ?? now))
  return table(
    rows,
    [
      column(LATE_DUTY_WORDS.duty, (duty) => tellDuty(duty).title),
      column(WORDS.basis, ({ rule, rulebook, values }) => cited(rule, rulebook, values.basis)),
      column(LATE_DUTY_WORDS.due, ({ dueAt }) => momentOn(date, dueAt)),
      column(LATE_DUTY_WORDS.done, ({ doneAt }) => momentOn(date, doneAt) ?? LATE_DUTY_WORDS.notDone),
    ],
    { title: LATE_DUTY_WORDS.late, empty: LATE_DUTY_WORDS.noneLate },
  )
}

import type { ReactNode } from 'react'
import { EventList, useT } from '#renderer/kit/index.ts'
import type { MemberFigures } from '#shared/api/imports.ts'
import type { VenueEvent } from '#shared/events/index.ts'
import type { ImportKind } from '#shared/files/reading.ts'
import { isBookkeeping } from '#shared/story/index.ts'
import { m, type Message } from '#shared/text/message.ts'
import { isLossOfCover, LostCover, UnsettledTrades } from '../members/index.ts'
import type { Line } from './plan.ts'
import { Totals } from './totals.tsx'

const SUMMARIES: Record<ImportKind, Message> = {
  limits: m(
    'Limits that change: {changed}. Unchanged: {same}.',
    'Limity, które się zmienią: {changed}. Bez zmian: {same}.',
  ),
  holdings: m(
    'Holdings that change: {changed}. Unchanged: {same}.',
    'Stany, które się zmienią: {changed}. Bez zmian: {same}.',
  ),
  members: m(
    'New members: {added}. Updated: {changed}. Unchanged: {same}.',
    'Nowi członkowie: {added}. Zmienione dane: {changed}. Bez zmian: {same}.',
  ),
  orders: m(
    '{added, plural, one {# order is} other {# orders are}} placed now, in the order shown.{changed, plural, =0 {} other { Changes and cancellations: #.}}',
    'Zlecenia zostaną złożone teraz, w pokazanej kolejności. Liczba zleceń: {added, number}.{changed, plural, =0 {} other { Modyfikacje i anulowania: #.}}',
  ),
  brokers: m(
    'New brokers: {added}. Updated: {changed}. Unchanged: {same}.',
    'Nowi maklerzy: {added}. Zmienione dane: {changed}. Bez zmian: {same}.',
  ),
  accounts: m(
    'New accounts: {added}. Of another kind: {changed}. Unchanged: {same}. No account is removed.',
    'Nowe konta: {added}. Zmieniony rodzaj: {changed}. Bez zmian: {same}. Żadne konto nie zostanie usunięte.',
  ),
  tge24: m('Days to record: {added}. Recorded already: {same}.', 'Doby do zapisania: {added}. Już zapisane: {same}.'),
}
const TEXT = {
  absent: m(
    'Not in the file, and so left as they are: {names}.',
    'Nie ma ich w pliku, więc pozostaną bez zmian: {names}.',
  ),
}

/** The table shows these already. */
const ROW_EVENTS = new Set<VenueEvent['type']>([
  'limit.set',
  'holding.set',
  'member.added',
  'member.classified',
  'order.placed',
  'broker.added',
  'broker.updated',
  'broker.made-supervisor',
  'member.accounts-set',
  'index.recorded',
])
const MOST_NAMED = 12

const named = (names: readonly string[]): string =>
  names.slice(0, MOST_NAMED).join(', ') + (names.length > MOST_NAMED ? ` (+${names.length - MOST_NAMED})` : '')

interface ConsequencesProps {
  kind: ImportKind
  lines: readonly Line[]
  figures: readonly MemberFigures[]
  events: readonly VenueEvent[]
}

export function Consequences({ kind, lines, figures, events }: ConsequencesProps): ReactNode {
  const t = useT()
  const count = (wanted: Line['change']): number => lines.filter(({ change }) => change === wanted).length
  const others = events.filter((event) => !ROW_EVENTS.has(event.type) && !isBookkeeping(event) && !isLossOfCover(event))

  const limits = events.filter((event) => event.type === 'limit.set')
  const holdings = events.filter((event) => event.type === 'holding.set')
  const touched = new Set([...limits, ...holdings].map(({ member }) => member))
  const given = new Set(holdings.map(({ member, instrument }) => `${member} ${instrument}`))
  const unsettled = figures.filter((held) => held.unsettled && touched.has(held.member)).map(({ member }) => member)
  const absent = figures.flatMap(({ member, limit, holdings: held }) => {
    if (kind === 'limits') return limit === '0.00' || touched.has(member) ? [] : [member]
    return kind === 'holdings'
      ? held.map(({ instrument }) => `${member} ${instrument}`).filter((pair) => !given.has(pair))
      : []
  })

  return (
    <>
      <p>
        {t(SUMMARIES[kind], { added: count('new'), changed: count('changed'), same: count('same') })}{' '}
        {absent.length > 0 && t(TEXT.absent, { names: named(absent) })}
      </p>
      <Totals lines={lines} figures={figures} />
      <LostCover events={events} />
      {unsettled.length > 0 && <UnsettledTrades names={named(unsettled)} />}
      {others.length > 0 && <EventList events={others} />}
    </>
  )
}

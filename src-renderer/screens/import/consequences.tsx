import type { ReactNode } from 'react'
import { Callout, EventList, RuleLink, useT } from '#renderer/kit/index.ts'
import type { MemberFigures } from '#shared/api/imports.ts'
import type { VenueEvent } from '#shared/events/index.ts'
import type { ImportKind } from '#shared/files/reading.ts'
import { isBookkeeping } from '#shared/story/index.ts'
import { m, type Message } from '#shared/text/message.ts'
import type { Line } from './plan.ts'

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
    '{added, plural, one {# order is} other {# orders are}} placed now, in the order of the rows.',
    'Zlecenia zostaną złożone teraz, w kolejności wierszy. Liczba zleceń: {added, number}.',
  ),
}
const TEXT = {
  absent: m(
    'Not in the file, and so left as they are: {names}.',
    'Nie ma ich w pliku, więc pozostaną bez zmian: {names}.',
  ),
  removed: m(
    '{count, plural, one {# order loses its cover and is} other {# orders lose their cover and are}} removed',
    '{count, plural, one {# zlecenie straci pokrycie i zostanie usunięte} few {# zlecenia stracą pokrycie i zostaną usunięte} many {# zleceń straci pokrycie i zostanie usuniętych} other {# zlecenia straci pokrycie}}',
  ),
  unsettledTitle: m('Some trades have not been handed over', 'Nie wszystkie transakcje przekazano Izbie'),
  unsettled: m(
    'The venue counts them on top of these figures. If the clearing house has counted them already, they will count twice. Members: {names}.',
    'Giełda doliczy je do tych danych. Jeśli Izba już je uwzględniła, zostaną policzone dwa razy. Członkowie: {names}.',
  ),
}

/** The table shows these already. */
const ROW_EVENTS = new Set<VenueEvent['type']>(['limit.set', 'holding.set', 'member.added', 'order.placed'])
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
  const removals = events.filter((event) => event.type === 'order.ended' && event.rule === 'COV-4')
  const isRemoval = new Set(removals)
  const others = events.filter((event) => !ROW_EVENTS.has(event.type) && !isBookkeeping(event) && !isRemoval.has(event))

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
      {removals.length > 0 && (
        <Callout tone="warning" title={t(TEXT.removed, { count: removals.length })} actions={<RuleLink rule="COV-4" />}>
          <EventList events={removals} />
        </Callout>
      )}
      {unsettled.length > 0 && (
        <Callout tone="warning" title={TEXT.unsettledTitle} actions={<RuleLink rule="COV-1" />}>
          {t(TEXT.unsettled, { names: named(unsettled) })}
        </Callout>
      )}
      {others.length > 0 && <EventList events={others} />}
    </>
  )
}

import type { ReactNode } from 'react'
import { Callout, EventList, RuleLink, useT } from '#renderer/kit/index.ts'
import type { VenueEvent } from '#shared/events/index.ts'
import { m } from '#shared/text/message.ts'

const TEXT = {
  removed: m(
    '{count, plural, one {# order loses its cover and is} other {# orders lose their cover and are}} removed',
    '{count, plural, one {# zlecenie straci pokrycie i zostanie usunięte} few {# zlecenia stracą pokrycie i zostaną usunięte} many {# zleceń straci pokrycie i zostanie usuniętych} other {# zlecenia straci pokrycie}}',
  ),
  unsettled: m('Some trades are not handed over yet', 'Nie wszystkie transakcje przekazano Izbie'),
  unsettledHint: m(
    'They are counted on top of a new figure. If the clearing house has included them already, they will count twice.',
    'Dolicza się je do nowej wartości. Jeśli Izba już je uwzględniła, zostaną policzone dwa razy.',
  ),
  members: m('Members: {names}.', 'Członkowie: {names}.'),
}

export const isLossOfCover = (event: VenueEvent): boolean => event.type === 'order.ended' && event.rule === 'COV-4'

/** The orders that new figures, typed or imported, would remove. */
export function LostCover({ events }: { events: readonly VenueEvent[] }): ReactNode {
  const t = useT()
  const removals = events.filter(isLossOfCover)
  return (
    removals.length > 0 && (
      <Callout tone="warning" title={t(TEXT.removed, { count: removals.length })}>
        <EventList events={removals} />
        <RuleLink rule="COV-4" />
      </Callout>
    )
  )
}

export function UnsettledTrades({ names }: { names?: string }): ReactNode {
  const t = useT()
  return (
    <Callout tone="warning" title={TEXT.unsettled}>
      {t(TEXT.unsettledHint)} {names && t(TEXT.members, { names })} <RuleLink rule="COV-1" />
    </Callout>
  )
}

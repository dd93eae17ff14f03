import type { ReactNode } from 'react'
import { Callout, RuleLink, useT } from '#renderer/kit/index.ts'
import type { VenueEvent } from '#shared/events/index.ts'
import { m } from '#shared/text/message.ts'
import { LeftOut } from './left-out.tsx'
import { NotifyConsequence } from './notify-dialog.tsx'

const TEXT = {
  late: m(
    'What is reported after 15 minutes cannot be cancelled, and is left out of the daily settlement price.',
    'Transakcji zgłoszonej po 15 minutach nie można anulować; pomija się ją w dziennym kursie rozliczeniowym.',
  ),
}

const hasLateTrades = (events: VenueEvent[]): boolean =>
  events.some(
    (event) => (event.type === 'case.opened' || event.type === 'case.corrected') && event.request.lateTrades.length > 0,
  )

interface RequestConsequenceProps {
  events: VenueEvent[]
  leftOut: readonly number[]
  /** Leaves out the request's own sentence, which would name an error that nobody has ticked. */
  hasPlaceholderError?: boolean
}

export function RequestConsequence({ events, leftOut, hasPlaceholderError }: RequestConsequenceProps): ReactNode {
  const t = useT()
  return (
    <>
      <LeftOut trades={leftOut} />
      {hasLateTrades(events) && (
        <Callout tone="warning">
          {t(TEXT.late)} <RuleLink rule="ERR-2" />
        </Callout>
      )}
      <NotifyConsequence events={hasPlaceholderError ? events.filter(({ type }) => type !== 'case.opened') : events} />
    </>
  )
}

import type { ReactNode } from 'react'
import { Callout, RuleLink, useFigures } from '#renderer/kit/index.ts'
import type { VenueEvent } from '#shared/events/index.ts'
import { m } from '#shared/text/message.ts'
import { dateOf, type IsoDate } from '#shared/time.ts'
import { LeftOut } from './left-out.tsx'
import { NotifyConsequence } from './notify-dialog.tsx'

const TEXT = {
  late: m(
    'What is reported after {requestTime}{amended} cannot be cancelled, and is left out of the daily settlement price.',
    'Transakcji zgłoszonej po upływie {requestTime}{amended} nie można anulować; pomija się ją w dziennym kursie rozliczeniowym.',
  ),
}

/** The day of a request that is late for some trade. */
function dateIfLate(events: VenueEvent[]): IsoDate | undefined {
  const request = events.find((event) => event.type === 'case.opened' || event.type === 'case.corrected')?.request
  return request?.lateTrades.length ? dateOf(request.receivedAt) : undefined
}

interface RequestConsequenceProps {
  events: VenueEvent[]
  leftOut: readonly number[]
  /** Leaves out the request's own sentence, which would name an error that nobody has ticked. */
  hasPlaceholderError?: boolean
}

export function RequestConsequence({ events, leftOut, hasPlaceholderError }: RequestConsequenceProps): ReactNode {
  const lateOn = dateIfLate(events)
  const figures = useFigures(lateOn)
  return (
    <>
      <LeftOut trades={leftOut} />
      {lateOn && (
        <Callout tone="warning">
          {figures(TEXT.late)} <RuleLink rule="ERR-2" date={lateOn} />
        </Callout>
      )}
      <NotifyConsequence events={hasPlaceholderError ? events.filter(({ type }) => type !== 'case.opened') : events} />
    </>
  )
}

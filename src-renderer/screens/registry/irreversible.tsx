import type { ReactNode } from 'react'
import { Callout, EventList, useT, type Words } from '#renderer/kit/index.ts'
import type { VenueEvent } from '#shared/events/index.ts'

/** A consequence that no later command can take back. */
export function Irreversible({ events, says }: { events: VenueEvent[]; says: Words }): ReactNode {
  return (
    <>
      <EventList events={events} />
      <Callout tone="warning">{useT()(says)}</Callout>
    </>
  )
}

import type { ComponentType } from 'react'
import type { Message } from '#shared/text/message.ts'
import type { Mode } from '#shared/vocabulary.ts'

/** The default export of any `screens/NAME/venue-tab*.tsx`: a tab of the Venue screen. */
export interface VenueTab {
  /** In the route: `#/venue?tab=ID`. */
  id: string
  label: Message
  /** Lower comes first. The screen's own are 10 (the exchange) and 20 (people). */
  order: number
  /** Shown only in this kind of venue. */
  mode?: Mode
  component: ComponentType
}

export const defineVenueTab = (tab: VenueTab): VenueTab => tab

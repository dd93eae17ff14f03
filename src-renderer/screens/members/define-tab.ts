import type { ComponentType } from 'react'
import type { Member } from '#shared/records/venue.ts'
import type { Message } from '#shared/text/message.ts'

/** The default export of any `screens/NAME/member-tab*.tsx`: a tab on each member's page. */
export interface MemberTab {
  /** In the route: `#/members/ALFA?tab=ID`. */
  id: string
  label: Message
  /** Lower comes first. The page's own are 10 (cover), 20 (orders), 30 (trades) and 90 (details). */
  order: number
  /** Without it, every member has the tab. */
  isFor?: (member: Member) => boolean
  component: ComponentType<{ member: string }>
}

export const defineMemberTab = (tab: MemberTab): MemberTab => tab
